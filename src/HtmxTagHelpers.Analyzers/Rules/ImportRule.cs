namespace HtmxTagHelpers.Analyzers;

/// <summary>Our attributes in a view where Razor has bound none of our tag helpers.</summary>
internal static class ImportRule
{
    public static void Check(View view, Element element)
    {
        if (view.HasReportedImport || element.OptsOut || view.Generated.UsesOurTagHelpers)
        {
            return;
        }

        var attribute = FirstOfOurs(element);
        var needsImport = attribute is not null || element.Tag is "htmx-scripts" or "htmx-fragment";
        if (!needsImport || view.Project.ChangesTagHelpers)
        {
            return;
        }

        view.HasReportedImport = true;
        var subject = attribute?.Written ?? $"<{element.Tag}>";
        var fault = attribute is { IsVerb: true } ? "does not get the URL of the asp-* attributes" : "has no effect";
        view.Warn(
            Rule.MissingImport,
            attribute?.NameSpan ?? element.Span,
            $"{subject} {fault} in this view. "
                + "Add '@addTagHelper *, HtmxTagHelpers' to a _ViewImports.cshtml in its folder or above."
        );
    }

    private static HtmlAttribute? FirstOfOurs(Element element)
    {
        var ours = element.Attributes.Find(attribute => !attribute.HasDataPrefix && Names.IsOurs(attribute.Name));
        if (ours is not null || element.EmptyVerb is null)
        {
            return ours;
        }

        return element.TakesAspRoute ? element.EmptyVerb : element.Action;
    }
}
