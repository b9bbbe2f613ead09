using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>Turns CSS selectors, and htmx's extended ones, into elements.</summary>
internal static partial class Selectors
{
    /// <summary>A plain selector's matches in a page, an element or a response.</summary>
    public static List<IElement> Within(IParentNode root, string selector) =>
        Checked(selector, () => root.QuerySelectorAll(selector).ToList());

    public static bool Matches(IElement element, string selector) => Checked(selector, () => element.Matches(selector));

    /// <summary>The matches of one of htmx's selectors. 'this' is <paramref name="owner"/>, or else the start.</summary>
    public static List<IElement> All(IElement start, string selector, IElement? owner = null)
    {
        var parts = Split(selector.StartsWith("global ", StringComparison.Ordinal) ? selector[7..] : selector);
        List<IElement> found = [];
        List<string> plain = [];
        foreach (var part in parts.Select(Unwrapped))
        {
            if (Checked(part, () => Relative(start, part, owner ?? start)) is { } relatives)
            {
                found.AddRange(relatives.OfType<IElement>());
            }
            else
            {
                plain.Add(part);
            }
        }

        return plain.Count == 0 ? found : [.. found, .. Within(start.Owner!, string.Join(',', plain))];
    }

    /// <summary>As <see cref="All"/>, where no match is a mistake. <paramref name="role"/> begins the message.</summary>
    public static List<IElement> Required(IElement start, string selector, string role, IElement? owner = null)
    {
        var found = XPaths.Is(selector) ? XPaths.InPage(start, selector) : All(start, selector, owner);
        return found.Count > 0 ? found : throw Missing(start, selector, role);
    }

    public static HtmxTestException Missing(IElement start, string selector, string role) =>
        new($"{role} '{selector}' of {start.StartTag()} matches nothing.{Markup.Near(start.ParentElement ?? start)}");

    public static string ById(string id) =>
        PlainId().IsMatch(id) ? $"#{id}" : $"[id=\"{id.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"]";

    /// <summary>Splits a list at the commas that stand outside brackets and quotes.</summary>
    public static IEnumerable<string> Split(string list) =>
        ListItem().Matches(list).Select(item => item.Value.Trim()).Where(item => item.Length > 0);

    private static IEnumerable<IElement?>? Relative(IElement start, string selector, IElement owner)
    {
        var document = start.Owner!;
        return selector.Split(' ', 2) switch
        {
            ["this"] => [owner],
            ["document" or "window" or "root"] => [document.DocumentElement],
            ["next" or "nextElementSibling"] => [start.NextElementSibling],
            ["previous" or "previousElementSibling"] => [start.PreviousElementSibling],
            ["closest", var css] => [start.SelfAndAncestors().FirstOrDefault(outer => outer.Matches(Unwrapped(css)))],
            ["find", var css] => [start.QuerySelector(Unwrapped(css))],
            ["findAll", var css] => start.QuerySelectorAll(Unwrapped(css)),
            ["next", var css] => [Beside(start, css, isAfter: true).FirstOrDefault()],
            ["previous", var css] => [Beside(start, css, isAfter: false).LastOrDefault()],
            _ => null,
        };
    }

    /// <summary>The matches before or after an element that neither hold it nor lie in it.</summary>
    private static IEnumerable<IElement> Beside(IElement start, string css, bool isAfter)
    {
        var all = start.Owner!.All.ToList();
        var side = isAfter ? all.SkipWhile(other => other != start).Skip(1) : all.TakeWhile(other => other != start);
        return side.Where(other => other.Matches(Unwrapped(css)) && !other.Contains(start) && !start.Contains(other));
    }

    private static string Unwrapped(string selector) =>
        selector.Trim() is ['<', .. var inner, '/', '>'] ? inner.Trim() : selector.Trim();

    private static T Checked<T>(string selector, Func<T> query)
    {
        try
        {
            return query();
        }
        catch (DomException error)
        {
            throw new HtmxTestException($"'{selector}' is no valid CSS selector.", error);
        }
    }

    [GeneratedRegex("""(?:\\.|"[^"]*"|'[^']*'|\[[^\]]*\]|\((?:[^()]|\([^()]*\))*\)|<[^<]*?/>|[^,])+""")]
    private static partial Regex ListItem();

    [GeneratedRegex("^[A-Za-z_][A-Za-z0-9_-]*$")]
    private static partial Regex PlainId();
}
