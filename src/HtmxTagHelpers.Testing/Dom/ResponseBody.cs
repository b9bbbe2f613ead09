using System.Text.RegularExpressions;
using AngleSharp;

namespace HtmxTagHelpers.Testing;

/// <summary>An update or an out-of-band element.</summary>
internal sealed record SidePart(string Target, Swap Swap, List<INode> Content, bool IsUpdate)
{
    public HtmxReplyUpdate ToUpdate() => new(Target, Swap.Style, string.Concat(Content.Select(node => node.ToHtml())));
}

/// <summary>A response's HTML, parsed as htmx does: its title, its side parts, and the rest.</summary>
internal sealed partial class ResponseBody
{
    private const string OutOfBand = "[hx-swap-oob],[data-hx-swap-oob]";
    private readonly Dialect _dialect;

    public ResponseBody(string text, Dialect dialect)
    {
        _dialect = dialect;
        var html = EndTag().Replace(StartTag().Replace(text, "<template hx type=\"$1\"$2"), "</template>");
        var head = Head().Match(html);
        var rest = html.Remove(head.Index, head.Length);
        var isDocument = FirstTag().Match(rest).Groups[1].Value.ToLowerInvariant() is "html" or "body";

        Body = isDocument ? Markup.Parse(rest).Body : null;
        Root = Body
            ?? (IParentNode)
                ((IHtmlTemplateElement)Markup.Parse($"<body><template>{rest}</template>").Body!.FirstChild!).Content;
        Title = head.Success && (isDocument || dialect.TakesAnyTitle) ? Markup.Parse(head.Value).Title : null;
        if (string.IsNullOrEmpty(Title) && TitleElement() is { } title)
        {
            Title = title.TextContent;
            title.Remove();
        }
    }

    /// <summary>Null unless the response is a whole document.</summary>
    public IElement? Body { get; }

    public IParentNode Root { get; }

    public string? Title { get; }

    public bool IsBlank => Root.ChildElementCount == 0 && string.IsNullOrWhiteSpace(((INode)Root).TextContent);

    public List<INode> Content(string? select) =>
        select is null || (select == "body" && Body is not null)
            ? [.. ((INode)Root).ChildNodes]
            : [.. Selected(select)];

    /// <summary>Takes out what is meant for other places than the target.</summary>
    public List<SidePart> TakeSideParts(string? selectOob)
    {
        List<SidePart> parts = [];
        foreach (
            var item in selectOob?.Split(',').Select(item => item.Split(':', 2, StringSplitOptions.TrimEntries)) ?? []
        )
        {
            parts.AddRange(
                Selectors.Within(Root, item[0]).Select(element => TakeOutOfBand(element, item.ElementAtOrDefault(1)))
            );
        }

        parts.AddRange(TakeOutOfBand(Root));
        foreach (var template in Root.QuerySelectorAll("template").OfType<IHtmlTemplateElement>().ToList())
        {
            if (template.HasAttribute("hx"))
            {
                parts.AddRange(TakeUpdate(template));
            }
            else if (_dialect.FindsOutOfBandInTemplates && TakeOutOfBand(template.Content) is [_, ..] wrapped)
            {
                parts.AddRange(wrapped);
                template.Remove();
            }
        }

        return parts;
    }

    private List<IElement> Selected(string select) =>
        XPaths.Is(select) ? XPaths.InResponse(Root, select) : Selectors.Within(Root, select);

    private (Swap Swap, string? Selector) ParseOutOfBand(string? value)
    {
        // Our script takes an XPath out before htmx splits at a colon.
        var withPath = StyleAndXPath().Match(value ?? "");
        var rest = withPath.Success ? withPath.Groups[1].Value : value;
        var (swap, selector) = _dialect.ParseOutOfBand(rest is null or "" or "true" ? "outerHTML" : rest);
        return (swap, withPath.Success ? withPath.Groups[2].Value : selector);
    }

    private IElement? TitleElement() =>
        _dialect.TakesAnyTitle
            ? Root.QuerySelectorAll("title").FirstOrDefault(title => title is IHtmlTitleElement)
            : Root.Children.FirstOrDefault(child => child is IHtmlTitleElement);

    private List<SidePart> TakeOutOfBand(IParentNode root) =>
        Selectors
            .Within(root, OutOfBand)
            .ConvertAll(element => TakeOutOfBand(element, _dialect.Own(element, "swap-oob")));

    private SidePart TakeOutOfBand(IElement element, string? value)
    {
        element.RemoveAttribute("hx-swap-oob");
        element.RemoveAttribute("data-hx-swap-oob");
        element.Remove();

        var (swap, selector) = ParseOutOfBand(value);
        var target = selector ?? Selectors.ById(element.Id ?? "");
        var content = swap.Strips ?? !swap.IsOuter ? Swaps.ChildrenOf(element) : [element];
        return new(target, swap with { Strips = false }, content, IsUpdate: false);
    }

    private IEnumerable<SidePart> TakeUpdate(IHtmlTemplateElement template)
    {
        template.Remove();
        var target = _dialect.Own(template, "target") ?? (template.Id is { } id ? Selectors.ById(id) : null);
        return template.GetAttribute("type") == "partial" && target is not null
            ?
            [
                new(
                    target,
                    _dialect.ParseSwap(_dialect.Own(template, "swap")),
                    Swaps.ChildrenOf(template),
                    IsUpdate: true
                ),
            ]
            : [];
    }

    [GeneratedRegex(@"<hx-([a-z]+)(\s|>)", RegexOptions.IgnoreCase)]
    private static partial Regex StartTag();

    [GeneratedRegex(@"^([a-zA-Z:]*?):?\s*(!xpath:.*)", RegexOptions.Singleline)]
    private static partial Regex StyleAndXPath();

    [GeneratedRegex("</hx-[a-z]+>", RegexOptions.IgnoreCase)]
    private static partial Regex EndTag();

    [GeneratedRegex(@"<head(\s[^>]*)?>[\s\S]*?</head>", RegexOptions.IgnoreCase)]
    private static partial Regex Head();

    [GeneratedRegex(@"<([a-z][^/>\s]*)", RegexOptions.IgnoreCase)]
    private static partial Regex FirstTag();
}
