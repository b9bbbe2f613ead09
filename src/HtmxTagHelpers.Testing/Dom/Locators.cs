using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>A test's selectors: CSS, text= and label=, chained with >>, by Playwright's rules.</summary>
internal static partial class Locators
{
    public static IElement Single(IDocument document, string selector)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(selector);
        List<IElement> scopes = [];
        foreach (var part in Part().Matches(selector).Select(match => match.Groups["part"].Value.Trim()))
        {
            var found = scopes.Count == 0 ? Find(document, part) : scopes.SelectMany(scope => Find(scope, part));
            scopes = found.Distinct().ToList() is [_, ..] matches
                ? matches
                : throw new HtmxTestException(
                    $"'{selector}' matches nothing.{Markup.Near(scopes.FirstOrDefault() ?? Nearest(document, part))}"
                );
        }

        var quotes = scopes.Take(5).Select(element => Markup.Cut(Markup.Collapse(element.OuterHtml), 200));
        return scopes is [var only]
            ? only
            : throw new HtmxTestException(
                $"'{selector}' matches {scopes.Count} elements. Narrow it down to one of:\n{string.Join('\n', quotes)}"
            );
    }

    private static IEnumerable<IElement> Find(IParentNode scope, string part)
    {
        if (ByWords().Match(part) is not { Success: true, Groups: var groups })
        {
            return Selectors.Within(scope, part);
        }

        var isExact = groups["exact"].Success;
        var words = Plain(isExact ? Escape().Replace(groups["exact"].Value, "$1") : groups["loose"].Value);
        bool Fits(string text) =>
            isExact ? Plain(text) == words : Plain(text).Contains(words, StringComparison.OrdinalIgnoreCase);

        var root = scope as IElement ?? ((IDocument)scope).Body!;
        var inner = Selectors.Within(root, "*");
        if (groups["kind"].Value == "label")
        {
            return inner.Where(element => LabelsOf(element).Any(Fits));
        }

        // Quoted words are one of the element's own texts. Loose ones mean the smallest element that has them.
        return inner
            .Prepend(root)
            .Where(element =>
                isExact
                    ? OwnTextsOf(element).Any(Fits)
                    : Fits(TextOf(element)) && !element.Children.Any(child => Fits(TextOf(child)))
            );
    }

    private static string Plain(string text) => Markup.Collapse(text.Replace('\u00a0', ' '));

    private static string TextOf(INode node) =>
        node switch
        {
            IText text => text.Data,
            IElement { LocalName: "script" or "style" or "noscript" } => "",
            IHtmlInputElement { Type: "submit" or "button" } button => button.Value,
            _ => string.Concat(node.ChildNodes.Select(TextOf)),
        };

    private static IEnumerable<string> OwnTextsOf(IElement element) =>
        element.Children.Length == 0 ? [TextOf(element)] : element.ChildNodes.OfType<IText>().Select(TextOf);

    private static IEnumerable<string> LabelsOf(IElement element)
    {
        var ids = element.GetAttribute("aria-labelledby")?.Split(' ') ?? [];
        if (ids.Select(element.Owner!.GetElementById).OfType<IElement>().ToList() is [_, ..] named)
        {
            return named.Select(TextOf);
        }

        return element.GetAttribute("aria-label") is { Length: > 0 } stated
            ? [stated]
            : Fields.LabelsOf(element).Select(TextOf);
    }

    /// <summary>What the longest start of the selector matches.</summary>
    private static IElement? Nearest(IDocument document, string selector)
    {
        var steps = ByWords().IsMatch(selector) ? [] : Step().Matches(selector).Select(step => step.Value).ToList();
        return Enumerable
            .Range(1, Math.Max(steps.Count - 1, 0))
            .Reverse()
            .Select(count => string.Join(' ', steps.Take(count)).TrimEnd('>', '+', '~', ',', ' '))
            .Select(document.QuerySelector)
            .FirstOrDefault(element => element is not null)
            ?? document.QuerySelector("main")
            ?? document.Body;
    }

    // In loose words a quote is a letter, as in text=Don't save.
    [GeneratedRegex(
        """\G(?<part>\s*(?:text|label)\s*=(?!\s*["']).*?|(?:\\.|"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|.)+?)(?:>>|$)""",
        RegexOptions.Singleline
    )]
    private static partial Regex Part();

    [GeneratedRegex(
        """^(?<kind>text|label)\s*=\s*(?:"(?<exact>.*)"|'(?<exact>.*)'|(?<loose>.+))$""",
        RegexOptions.Singleline
    )]
    private static partial Regex ByWords();

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();

    [GeneratedRegex("""(?:\\[0-9a-fA-F]{1,6} ?|\\.|\[[^\]]*\]|\((?:[^()]|\([^()]*\))*\)|\S)+""")]
    private static partial Regex Step();
}
