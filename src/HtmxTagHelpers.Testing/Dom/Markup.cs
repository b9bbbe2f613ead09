using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;

namespace HtmxTagHelpers.Testing;

/// <summary>Parses HTML, and quotes it in messages.</summary>
internal static partial class Markup
{
    private const int LongestQuote = 600;

    public static IHtmlDocument Parse(string html) => new HtmlParser(ParsedForms.Noting()).ParseDocument(html);

    public static string Collapse(string text) => WhiteSpace().Replace(text, " ").Trim(' ');

    public static bool IsInPage(this INode node) => node is IDocument || node.Parent?.IsInPage() == true;

    public static IEnumerable<IElement> SelfAndAncestors(this IElement? element)
    {
        for (; element is not null; element = element.ParentElement)
        {
            yield return element;
        }
    }

    /// <summary>With the text that a field holds now.</summary>
    public static string StartTag(this IElement element)
    {
        var values = element
            .Attributes.DistinctBy(stated => stated.Name)
            .ToDictionary(stated => stated.Name, stated => stated.Value);
        if (element is IHtmlInputElement input && Fields.TakesText(input) && input.Value != (input.DefaultValue ?? ""))
        {
            values["value"] = input.Value;
        }

        var attributes = values.Select(attribute => $" {attribute.Key}=\"{Cut(attribute.Value, 80)}\"");
        return $"<{element.LocalName}{string.Concat(attributes)}>";
    }

    /// <summary>The end of a message: the markup where the test should look.</summary>
    public static string Near(IElement? element) =>
        element is null ? "" : $"\nNearby markup: {Cut(Collapse(element.OuterHtml), LongestQuote)}";

    public static string Cut(string text, int length) => text.Length > length ? text[..length] + "…" : text;

    public static HtmxTestException NeedsScript(IElement element, string what) =>
        new($"{what} needs JavaScript, which the client does not run. Test {element.StartTag()} in a browser.")
        {
            NeedsScript = true,
        };

    [GeneratedRegex(@"[ \t\r\n\f]+")]
    private static partial Regex WhiteSpace();
}
