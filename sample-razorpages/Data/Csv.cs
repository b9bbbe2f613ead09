using System.Text;

namespace Contacts;

public static class Csv
{
    // A spreadsheet runs a cell that starts with one of these, even in quotes. Some take the full-width forms too.
    private const string FormulaStarts = "=+-@＝＋－＠";

    public static byte[] Of(IEnumerable<Contact> contacts)
    {
        var text = new StringBuilder(Line("Name", "Email", "District"));
        foreach (var contact in contacts)
        {
            text.Append(Line(contact.Name, contact.Email, contact.District.ToString()));
        }

        // Without the byte-order mark, Excel reads the file in the system's code page.
        return [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text.ToString())];
    }

    private static string Line(params string[] cells) => string.Join(',', cells.Select(Cell)) + "\r\n";

    private static string Cell(string text)
    {
        var mayRun = text.TrimStart() is [var first, ..] && FormulaStarts.Contains(first);
        var asText = mayRun ? "'" + text : text;
        return $"\"{asText.Replace("\"", "\"\"")}\"";
    }
}
