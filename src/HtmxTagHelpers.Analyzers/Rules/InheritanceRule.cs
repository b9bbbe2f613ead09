namespace HtmxTagHelpers.Analyzers;

/// <summary>An attribute that only descendants could use, which htmx 4 does not hand on.</summary>
internal static class InheritanceRule
{
    public static void Check(View view, Element element, HtmlAttribute attribute)
    {
        if (view.Project.Version != 4 || !Names.Inheritable.Contains(attribute.Name))
        {
            return;
        }

        if (element.Has($"{attribute.Name}:inherited") || MayUseItself(element) || view.Project.InheritsImplicitly)
        {
            return;
        }

        view.Warn(
            Rule.Inheritance,
            attribute.NameSpan,
            $"The element sends no request, and htmx 4 does not hand {attribute.Written} on to its descendants. "
                + $"Add {attribute.Written}:inherited with the same value, "
                + $"and keep {attribute.Written}, which htmx 2 needs."
        );
    }

    // Links and forms may be boosted, and the other attributes make requests or take responses in ways of their own.
    private static bool MayUseItself(Element element) =>
        element.HasCode
        || element.Tag is "a" or "form" or "template"
        || element.Tag.Contains("-")
        || !element.Attributes.TrueForAll(IsPassive);

    private static bool IsPassive(HtmlAttribute attribute) =>
        Names.Inheritable.Contains(attribute.BaseName)
        || attribute.Name.HasPrefix("hx-target-")
        || attribute.Name.HasPrefix("hx-on")
        || attribute.Name is "hx-ext" or "hx-history-elt";
}
