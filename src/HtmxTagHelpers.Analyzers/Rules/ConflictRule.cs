namespace HtmxTagHelpers.Analyzers;

/// <summary>Attributes that cannot stand together.</summary>
internal static class ConflictRule
{
    /// <summary>Gives whether the element is free of conflicts.</summary>
    public static bool Check(View view, Element element)
    {
        if (element.HasCode || element.OptsOut || Find(view, element) is not var (attribute, message))
        {
            return true;
        }

        view.Warn(Rule.Conflict, attribute.NameSpan, message);
        return false;
    }

    private static (HtmlAttribute, string)? Find(View view, Element element)
    {
        // Razor leaves out an attribute whose whole value is null, which is a way to choose between verbs.
        var verbs = element.Verbs.Where(verb => !verb.Raw.StartsWith("@", StringComparison.Ordinal)).ToList();
        if (verbs.Count > 1)
        {
            return (
                verbs[1],
                $"The element has two verbs, {verbs[0].Written} and {verbs[1].Written}, and htmx would guess. Keep one."
            );
        }

        if (element.RouteAttributes.FirstOrDefault() is not { } first)
        {
            return null;
        }

        if (verbs.Count == 1 && verbs[0].Raw.Length > 0)
        {
            return (
                first,
                $"{first.Written} makes a URL, but {verbs[0].Written} already has one. Leave the verb empty, or remove the route attributes."
            );
        }

        if (element.Action is null && element.Ours("hx-action") is { } action && element["hx-attributes"] is null)
        {
            return (
                action,
                "Without a verb attribute or hx-controller, hx-action is htmx 4's own URL and takes no route attributes. Add hx-controller, or an empty verb such as hx-get."
            );
        }

        HtmlAttribute?[] kinds =
        [
            element.Ours("hx-page") ?? element.Ours("hx-page-handler"),
            element.Ours("hx-controller") ?? element.Action,
            element.Ours("hx-route"),
        ];
        if (kinds.OfType<HtmlAttribute>().OrderBy(kind => kind.NameSpan.Start).ToList() is { Count: > 1 } named)
        {
            return (
                named[1],
                $"{named[0].Written} and {named[1].Written} name different kinds of target. Keep a page, an action or a route."
            );
        }

        return
            element.Ours("hx-route-page") is { } page
            && (
                kinds[0] is not null
                || (
                    (kinds[1] ?? kinds[2] ?? element["hx-attributes"]) is null
                    && view.Project.Pages.Of(view.Generated.Class) is not null
                )
            )
            ? (
                page,
                "Routing reserves the name 'page' for the page's own path. Send the value with hx-vals-page, or give it another name, such as hx-route-pageNumber."
            )
            : null;
    }
}
