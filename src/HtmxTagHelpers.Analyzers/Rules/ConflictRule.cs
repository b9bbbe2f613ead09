namespace HtmxTagHelpers.Analyzers;

/// <summary>Attributes that cannot stand together.</summary>
internal static class ConflictRule
{
    /// <summary>Gives whether the element is free of conflicts.</summary>
    public static bool Check(View view, Element element)
    {
        if (element.HasCode || element.OptsOut)
        {
            return true;
        }

        // Razor leaves out an attribute whose whole value is null, which is a way to choose between verbs.
        var verbs = element.Verbs.Where(verb => !verb.Raw.HasPrefix("@")).ToList();
        var conflict = TwoVerbs(verbs)
            ?? UrlBesideRoute(element, verbs)
            ?? NativeActionBesideRoute(element)
            ?? TwoKindsOfTarget(element)
            ?? ReservedPageValue(view, element);
        if (conflict is not null)
        {
            view.Warn(Rule.Conflict, conflict.At.NameSpan, conflict.Message);
        }

        return conflict is null;
    }

    private static Conflict? TwoVerbs(List<HtmlAttribute> verbs)
    {
        if (verbs.Count < 2)
        {
            return null;
        }

        return new(
            verbs[1],
            $"The element has two verbs, {verbs[0].Written} and {verbs[1].Written}, and htmx would guess. Keep one."
        );
    }

    private static Conflict? UrlBesideRoute(Element element, List<HtmlAttribute> verbs)
    {
        if (
            verbs.Find(verb => !string.IsNullOrWhiteSpace(verb.Raw)) is not { } url
            || element.RouteAttributes.FirstOrDefault() is not { } route
        )
        {
            return null;
        }

        return new(
            route,
            $"{route.Written} makes a URL, but {url.Written} already has one. "
                + "Leave the verb empty, or remove the route attributes."
        );
    }

    private static Conflict? NativeActionBesideRoute(Element element)
    {
        var mayBeOurs = element.Action is not null || element.Has("hx-attributes");
        if (mayBeOurs || !element.RouteAttributes.Any() || element.Ours("hx-action") is not { } action)
        {
            return null;
        }

        return new(
            action,
            "Without a verb attribute or hx-controller, hx-action is htmx 4's own URL and takes no route attributes. "
                + "Add hx-controller, or an empty verb such as hx-get."
        );
    }

    private static Conflict? TwoKindsOfTarget(Element element)
    {
        HtmlAttribute?[] kinds = [PageOf(element), ActionOf(element), element.Route("route")];
        var named = kinds.OfType<HtmlAttribute>().OrderBy(kind => kind.NameSpan.Start).ToList();
        if (named.Count < 2)
        {
            return null;
        }

        return new(
            named[1],
            $"{named[0].Written} and {named[1].Written} name different kinds of target. "
                + "Keep a page, an action or a route."
        );
    }

    private static Conflict? ReservedPageValue(View view, Element element)
    {
        if (element.Route("route-page") is not { } value || !LeadsToPage(view, element))
        {
            return null;
        }

        return new(
            value,
            "Routing reserves the name 'page' for the page's own path. "
                + $"Send the value with hx-vals-page, or give it another name, such as {value.Written}Number."
        );
    }

    private static bool LeadsToPage(View view, Element element)
    {
        if (PageOf(element) is not null)
        {
            return true;
        }

        var mayLeadElsewhere = (ActionOf(element) ?? element.Route("route") ?? element["hx-attributes"]) is not null;
        return !mayLeadElsewhere && view.Page is not null;
    }

    private static HtmlAttribute? PageOf(Element element) => element.Route("page") ?? element.Route("page-handler");

    private static HtmlAttribute? ActionOf(Element element) => element.Route("controller") ?? element.Route("action");

    private sealed class Conflict(HtmlAttribute at, string message)
    {
        public HtmlAttribute At => at;

        public string Message => message;
    }
}
