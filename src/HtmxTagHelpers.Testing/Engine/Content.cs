namespace HtmxTagHelpers.Testing;

/// <summary>The one place where a response's body goes into the page: main content, side parts and title.</summary>
internal sealed class Content(LoadedPage page)
{
    /// <summary>Call <see cref="Triggers.Process"/> afterwards, so that the new elements act.</summary>
    public void Apply(string text, Placement placement, IElement source)
    {
        var dialect = page.Dialect;
        if (placement.Swap.Style == "textContent" && !dialect.SwapsMainFirst)
        {
            placement.Target.TextContent = text;
            return;
        }

        XPaths.RequireExtension(page.Document, placement.Select);
        var body = new ResponseBody(text, dialect);
        var scriptFiles = body.Body is null ? Selectors.Within(body.Root, "script[src]") : [];
        var parts = body.TakeSideParts(placement.SelectOob);
        var hasMain = !body.IsBlank || !dialect.SkipsBlankContent(placement.Swap, parts);
        if (dialect.SwapsMainFirst)
        {
            var placed = parts.ConvertAll(part => (Part: part, Targets: TargetsOf(part, source)));
            ApplyMain(body, placement, hasMain);
            placed.ForEach(item => Apply(item.Part, item.Targets));
        }
        else
        {
            // Our script evaluates all paths before htmx swaps anything.
            var placed = parts.ConvertAll(part =>
                (Part: part, Targets: XPaths.Is(part.Target) ? TargetsOf(part, source) : null)
            );
            placed.ForEach(item => Apply(item.Part, item.Targets ?? TargetsOf(item.Part, source)));
            ApplyMain(body, placement, hasMain);
        }

        Selectors.Within(page.Document, "[data-htmx-blank]").ForEach(blank => blank.Remove());
        page.Omissions.NoteScripts(scriptFiles.Where(Markup.IsInPage));
        if (!string.IsNullOrEmpty(body.Title) && !placement.Swap.IgnoresTitle)
        {
            page.Document.Title = body.Title;
        }
    }

    private void Apply(SidePart part, List<IElement> targets)
    {
        // The last target gets the nodes themselves.
        foreach (var target in targets)
        {
            page.Safeguards.Swap(
                target,
                part.Swap,
                target == targets[^1] ? part.Content : part.Content.Select(node => node.Clone())
            );
        }
    }

    private static List<IElement> TargetsOf(SidePart part, IElement source) =>
        Selectors.Required(source, part.Target, part.IsUpdate ? "The update's target" : "The out-of-band target");

    private void ApplyMain(ResponseBody body, Placement placement, bool hasMain)
    {
        if (!hasMain)
        {
            return;
        }

        var swap = placement.Swap;
        if (
            placement.Target is IHtmlBodyElement
            && swap.IsOuter
            && placement.Select is null
            && body.Body is { } newBody
            && page.Dialect.SwapsMainFirst
        )
        {
            Swaps.CopyAttributes(newBody, placement.Target);
        }

        page.Safeguards.Swap(placement.Target, swap, body.Content(placement.Select));
    }
}
