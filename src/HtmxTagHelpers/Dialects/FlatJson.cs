using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;

namespace HtmxTagHelpers;

/// <summary>
/// A JSON object of texts, written straight as an attribute's HTML. Nearly every <c>hx-vals</c> and <c>hx-headers</c> is
/// one, and building, writing and encoding a tree for it costs more than the element's URL.
/// </summary>
internal sealed class FlatJson(string html) : ReadyText(html)
{
    private const string Quote = "&quot;";

    /// <summary>Null where a value is no text, or a name may be in <paramref name="earlier"/> already.</summary>
    public static FlatJson? From(FlatJson? earlier, ReadOnlySpan<KeyValuePair<string, JsonField>> entries)
    {
        var start = earlier?.ToString() ?? "{}";
        var html = new DefaultInterpolatedStringHandler(0, 0, null, stackalloc char[256]);
        html.AppendFormatted(start.AsSpan(..^1));
        var isFirst = start.Length == 2;
        foreach (var (key, field) in NamedValues.LastOfEachName(entries))
        {
            var name = Escape(key);
            if (field.Text is null || (earlier is not null && MayHave(start, name)))
            {
                html.Clear();
                return null;
            }

            html.AppendLiteral(isFirst ? Quote : "," + Quote);
            html.AppendLiteral(name);
            html.AppendLiteral(Quote + ":" + Quote);
            html.AppendLiteral(Escape(field.Text));
            html.AppendLiteral(Quote);
            isFirst = false;
        }

        html.AppendLiteral("}");
        return new(html.ToStringAndClear());
    }

    // Beyond ASCII, the escaped forms of two cases differ.
    private static bool MayHave(string html, string name) =>
        name.Contains('\\') || html.Contains(name, StringComparison.OrdinalIgnoreCase);

    // What JSON's default encoder leaves needs no more escaping for HTML.
    private static string Escape(string text) => JavaScriptEncoder.Default.Encode(text);
}
