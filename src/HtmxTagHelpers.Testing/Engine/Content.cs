namespace HtmxTagHelpers.Testing;

/// <summary>The one place where a response's body goes into the page: main content, side parts and title.</summary>
internal sealed class Content(LoadedPage page)
{
    /// <summary>Call <see cref="Triggers.Process"/> afterwards, so that the new elements act.</summary>
    public void Apply(string text, Landing landing, IElement source)
    {
        var dialect = page.Dialect;
        if (landing.Swap.Style == "textContent" && !dialect.SwapsMainFirst)
        {
            landing.Target.TextContent = text;
            return;
        }

        XPaths.RequireExtension(page.Document, landing.Select);
        var body = new ResponseBody(text, dialect);
        var scriptFiles = body.Body is null ? Selectors.Within(body.Root, "script[src]") : [];
        var parts = body.TakeSideParts(landing.SelectOob);
        var hasMain = !body.IsBlank || !dialect.SkipsBlankContent(landing.Swap, parts);
        if (dialect.SwapsMainFirst)
        {
            var placed = parts.ConvertAll(part => (Part: part, Targets: TargetsOf(part, source)));
            ApplyMain(body, landing, hasMain);
            placed.ForEach(item => Apply(item.Part, item.Targets));
        }
        else
        {
            // Our script evaluates all paths before htmx swaps anything.
            var placed = parts.ConvertAll(part =>
                (Part: part, Targets: XPaths.Is(part.Target) ? TargetsOf(part, source) : null)
            );
            placed.ForEach(item => Apply(item.Part, item.Targets ?? TargetsOf(item.Part, source)));
            ApplyMain(body, landing, hasMain);
        }

        Selectors.Within(page.Document, "[data-htmx-blank]").ForEach(blank => blank.Remove());
        page.Omissions.NoteScripts(scriptFiles.Where(Markup.IsInPage));
        if (!string.IsNullOrEmpty(body.Title) && !landing.Swap.IgnoresTitle)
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

    private void ApplyMain(ResponseBody body, Landing landing, bool hasMain)
    {
        if (!hasMain)
        {
            return;
        }

        var swap = landing.Swap;
        if (
            landing.Target is IHtmlBodyElement
            && swap.IsOuter
            && landing.Select is null
            && body.Body is { } newBody
            && page.Dialect.SwapsMainFirst
        )
        {
            Swaps.CopyAttributes(newBody, landing.Target);
        }

        page.Safeguards.Swap(landing.Target, swap, body.Content(landing.Select));
    }
}
