namespace HtmxTagHelpers.Testing;

/// <summary>An hx-swap value, as far as it decides what the page holds.</summary>
internal sealed record Swap(string Style)
{
    public bool IgnoresTitle { get; init; }

    /// <summary>Whether only the children of the content's first element go in; null leaves it to the place.</summary>
    public bool? Strips { get; init; }

    /// <summary>Whether empty content is swapped in even though updates came with it.</summary>
    public bool? SwapsEmpty { get; init; }

    public string? Target { get; init; }

    public bool IsOuter => Style.StartsWith("outer", StringComparison.Ordinal);

    public bool TakesAway => IsOuter || Style is "delete" or "textContent" or "innerHTML" or "innerMorph";

    public bool ShowsNothing => Style is "none" or "delete";
}

/// <summary>Puts content into the page.</summary>
internal static class Swaps
{
    public static void Apply(IElement target, Swap swap, IEnumerable<INode> content)
    {
        if (swap.Style == "none")
        {
            return;
        }

        var nodes = content.ToList();
        if (swap.Strips == true && nodes.OfType<IElement>().FirstOrDefault() is { } wrapper)
        {
            nodes = [.. ChildrenOf(wrapper)];
        }

        var preserved = Preserved(target.Owner!, nodes);
        Insert(target, swap.IsOuter && target is IHtmlBodyElement ? "innerHTML" : swap.Style, nodes);
        foreach (var (fresh, kept) in preserved.Where(pair => pair.Fresh.IsInPage()))
        {
            fresh.Parent!.ReplaceChild(kept, fresh);
        }
    }

    public static List<INode> ChildrenOf(INode node) =>
        [.. node is IHtmlTemplateElement template ? template.Content.ChildNodes : node.ChildNodes];

    public static void CopyAttributes(IElement source, IElement target)
    {
        target.Attributes.Select(attribute => attribute.Name).ToList().ForEach(name => target.RemoveAttribute(name));
        foreach (var attribute in source.Attributes)
        {
            target.Attributes.SetNamedItem(new Attr(attribute.Name, attribute.Value));
        }
    }

    private static void Insert(IElement target, string style, List<INode> nodes)
    {
        switch (style)
        {
            case "innerHTML" or "innerMorph":
                target.TextContent = "";
                InsertBefore(target, null, nodes);
                break;
            case "outerHTML" or "outerMorph":
                InsertBefore(target.Parent, target, nodes);
                target.Remove();
                break;
            case "outerSync" when nodes.OfType<IElement>().FirstOrDefault() is { } replacement:
                CopyAttributes(replacement, target);
                Insert(target, "innerHTML", ChildrenOf(replacement));
                break;
            case "textContent":
                target.TextContent = string.Concat(
                    nodes.Where(node => node is not IComment).Select(node => node.TextContent)
                );
                break;
            case "beforebegin":
                InsertBefore(target.Parent, target, nodes);
                break;
            case "afterbegin":
                InsertBefore(target, target.FirstChild, nodes);
                break;
            case "beforeend":
                InsertBefore(target, null, nodes);
                break;
            case "afterend":
                InsertBefore(target.Parent, target.NextSibling, nodes);
                break;
            case "delete":
                target.Remove();
                break;
            default:
                throw new HtmxTestException($"The swap style '{style}' cannot be applied to {target.StartTag()}.");
        }
    }

    private static void InsertBefore(INode? parent, INode? next, List<INode> nodes) =>
        nodes.ForEach(node => parent?.InsertBefore(node, next));

    private static List<(IElement Fresh, IElement Kept)> Preserved(IDocument document, List<INode> nodes) =>
        [
            .. from root in nodes.OfType<IElement>()
            from fresh in root.QuerySelectorAll("[id]").Prepend(root)
            where fresh.HasAttribute("hx-preserve") || fresh.HasAttribute("data-hx-preserve")
            let kept = document.GetElementById(fresh.Id ?? "")
            where kept is not null
            select (fresh, kept),
        ];
}
