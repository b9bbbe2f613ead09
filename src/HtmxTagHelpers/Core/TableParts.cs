using System.Text.RegularExpressions;

namespace HtmxTagHelpers;

/// <summary>
/// A browser decides by a part's first tag whether it belongs to a table. After a hidden input, such as Lines.Index, it
/// drops the tags of rows and cells.
/// </summary>
internal static partial class TableParts
{
    /// <summary>Moves leading hidden inputs into the row that follows them, where they are sent all the same.</summary>
    public static string WithTableTagFirst(string html)
    {
        var text = html.AsSpan().TrimStart();
        if (!text.StartsWith("<input", StringComparison.OrdinalIgnoreCase) && !text.StartsWith("<!--"))
        {
            return html;
        }

        var start = InputsBeforeTableTag().Match(html);
        return
            start.Groups["input"] is { Success: true } inputs
            && inputs.Captures.All(input => Hidden().IsMatch(input.Value))
            ? string.Concat(start.Groups["tag"].ValueSpan, start.Groups["inputs"].ValueSpan, html.AsSpan(start.Length))
            : html;
    }

    [GeneratedRegex(
        """\A(?<inputs>(?>\s*<!--.*?-->|\s*(?<input><input\s(?>"[^"]*"|'[^']*'|[^>"'])*>))+)\s*(?<tag><(?:t[rdh]|thead|tbody|tfoot|caption)(?=[\s>])(?>"[^"]*"|'[^']*'|[^>"'])*>)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline
    )]
    private static partial Regex InputsBeforeTableTag();

    [GeneratedRegex("""\stype=["']?hidden""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Hidden();
}
