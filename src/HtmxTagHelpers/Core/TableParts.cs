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
        if (!html.AsSpan().TrimStart().StartsWith("<input", StringComparison.OrdinalIgnoreCase))
        {
            return html;
        }

        var start = InputsBeforeTableTag().Match(html);
        return start.Success && start.Groups["input"].Captures.All(input => Hidden().IsMatch(input.Value))
            ? string.Concat(start.Groups["tag"].ValueSpan, start.Groups["inputs"].ValueSpan, html.AsSpan(start.Length))
            : html;
    }

    [GeneratedRegex(
        """\A(?<inputs>(?>\s*(?<input><input\s(?>"[^"]*"|'[^']*'|[^>"'])*>))+)\s*(?<tag><t(?:r|d|h|body)(?=[\s>])(?>"[^"]*"|'[^']*'|[^>"'])*>)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex InputsBeforeTableTag();

    [GeneratedRegex("""\stype=["']?hidden""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Hidden();
}
