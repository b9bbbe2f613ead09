using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>Tells from the markup alone whether a user could get at an element.</summary>
internal sealed partial class Reach(LoadedPage page)
{
    public void Require(IElement element)
    {
        if (Obstacle(element) is { } obstacle)
        {
            page.Omissions.Note(element, $"a user could not reach it, because {obstacle}");
        }
    }

    public bool Has(IElement element) => Obstacle(element) is null;

    private string? Obstacle(IElement element)
    {
        foreach (var outer in element.SelfAndAncestors())
        {
            if (StateOf(outer, element) is { } state)
            {
                return $"{(outer == element ? "it" : outer.StartTag())} is {state}";
            }
        }

        return page.Modals.Top is { } modal && !modal.Contains(element)
            ? $"it lies behind the open modal {modal.StartTag()}"
            : null;
    }

    private string? StateOf(IElement outer, IElement element)
    {
        if (outer.HasAttribute("inert"))
        {
            return "inert";
        }

        // Bootstrap overrides the inline style of a modal that it shows.
        if (outer.LocalName == "dialog" || outer.HasAttribute("popover") || Modals.IsBootstraps(outer))
        {
            return page.Modals.IsOpen(outer) ? null : "closed";
        }

        if (
            outer.HasAttribute("hidden")
            || Fields.TypeOf(outer) == "hidden"
            || Hiding().IsMatch(outer.GetAttribute("style") ?? "")
        )
        {
            return "hidden";
        }

        var isFolded =
            outer is IHtmlDetailsElement { IsOpen: false }
            && outer != element
            && outer.Children.FirstOrDefault(child => child.LocalName == "summary")?.Contains(element) != true;
        return isFolded ? "closed" : null;
    }

    [GeneratedRegex(@"(?:^|;)\s*(?:display\s*:\s*none|visibility\s*:\s*hidden)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Hiding();
}
