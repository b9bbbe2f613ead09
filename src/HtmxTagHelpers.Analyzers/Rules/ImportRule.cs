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

        var attribute = element.Attributes.Find(candidate => !candidate.HasDataPrefix && Names.IsOurs(candidate.Name))
            ?? (element.Verbs.Any(verb => verb.Raw.Length == 0) ? element.Action : null);
        if (
            (attribute is not null || element.Tag is "htmx-scripts" or "htmx-fragment")
            && !view.Project.ChangesTagHelpers
        )
        {
            view.HasReportedImport = true;
            view.Warn(
                Rule.MissingImport,
                attribute?.NameSpan ?? element.Span,
                $"{attribute?.Written ?? $"<{element.Tag}>"} has no effect in this view. Add '@addTagHelper *, HtmxTagHelpers' to a _ViewImports.cshtml in its folder or above."
            );
        }
    }
}
