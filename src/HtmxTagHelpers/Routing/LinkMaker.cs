using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers;

/// <summary>
/// Asks routing for the URL that <c>asp-</c> attributes would give, and checks that it leads somewhere.
/// </summary>
internal sealed class LinkMaker(HttpContext http, HtmxApp app, EndpointCatalog catalog)
{
    private readonly LinkGenerator _generator = http.RequestServices.GetRequiredService<LinkGenerator>();

    private bool IsOnPage => Ambient("controller") is null && Ambient("page") is not null;

    public Generated Generate(Link link, Verbs verb)
    {
        if (link.NamesSeveralKinds)
        {
            throw new HtmxException(
                "The element names more than one kind of target. "
                    + "Keep one of: hx-page and hx-page-handler; hx-controller and hx-action; hx-route."
            );
        }

        if (link.Area is not null)
        {
            link.Values["area"] = link.Area;
        }

        if (link.Route is { } route)
        {
            return ToRoute(link, route, verb);
        }

        var leadsToPage = link.NamesPage || (!link.NamesAction && IsOnPage);
        return leadsToPage ? ToPage(link, verb) : ToAction(link, verb);
    }

    private static Verbs Choose<TSubject>(List<Destination> destinations, Verbs verb, TSubject subject)
    {
        var accepted = Verbs.None;
        foreach (var destination in destinations)
        {
            accepted |= destination.Verbs;
        }

        return VerbChoice.TryChoose(accepted, verb, out var chosen)
            ? chosen
            : throw new HtmxException(VerbChoice.WhyNot($"The {subject}", accepted, verb));
    }

    private static Destination Taking(List<Destination> destinations, Verbs verb) =>
        destinations.First(one => one.Verbs.HasFlag(verb));

    private static Verbs ChooseHandler(Link link, PageHandlers handlers, Verbs verb)
    {
        var name = link.Values["handler"] as string;
        var handler = handlers.Select(name is "" ? null : name, verb);
        link.Values["handler"] = handler.Name;
        return handler.Verb;
    }

    // Under runtime compilation, a page is compiled only for a link that cannot be made without it.
    private PageHandlers? HandlersOf(Destination destination, Link link, Verbs verb)
    {
        if (destination.Handlers is { } known)
        {
            return known;
        }

        var mayNameMethod = link.Values["handler"] as string is ['O', 'n', >= 'A' and <= 'Z', ..];
        return mayNameMethod || verb == Verbs.None ? destination.LoadHandlers(http.RequestServices) : null;
    }

    private Generated ToPage(Link link, Verbs verb)
    {
        if (link.Values.ContainsKey("page"))
        {
            throw new HtmxException(
                "Routing reserves the name 'page' for the page's own path, so it cannot be a route value. "
                    + "Send it with hx-vals-page and bind it with [FromQuery], or give it another name, "
                    + "such as hx-route-pageNumber."
            );
        }

        var name = PagePath.Resolve(link.Page, Ambient("page"))
            ?? throw new HtmxException(
                "This view is not rendered by a page, so there is no current page to go by. "
                    + "Give hx-page a name that starts with '/'."
            );
        link.Values["page"] = name;
        link.Values["handler"] = string.IsNullOrEmpty(link.Handler) ? link.Values["handler"] : link.Handler;

        var (target, destinations) = Find(link, controller: null, name);
        verb = HandlersOf(destinations[0], link, verb) is { } handlers
            ? ChooseHandler(link, handlers, verb)
            : Choose(destinations, verb, target);

        // When the page's route refuses the values, a conventional route still makes a URL, with the page in its query.
        return PathByValues(link) is { } path && Urls.StartOfQueryValue(path, "page") < 0
            ? Finish(link, path, verb, destinations[0])
            : throw Refusal(link, destinations, target);
    }

    private Generated ToAction(Link link, Verbs verb)
    {
        var controller = link.Controller ?? link.Values["controller"] as string ?? Ambient("controller");
        var action = link.Action
            ?? link.Values["action"] as string
            ?? Ambient("action")
            ?? catalog.DefaultActionOf(controller);
        if (controller is null || action is null)
        {
            throw new HtmxException(
                "This view is not rendered by a controller, so there is no current action to go by. "
                    + "Give both hx-controller and hx-action, or hx-page, or hx-route."
            );
        }

        link.Values["controller"] = controller;
        link.Values["action"] = action;
        var (target, destinations) = Find(link, controller, action);
        var path = PathByValues(link) ?? throw Refusal(link, destinations, target);
        if (target.Area.Length > 0 && Urls.StartOfQueryValue(path, "area") >= 0)
        {
            throw new HtmxException(
                $"Routing gives the URL '{path}' for the {target}, which is not in that area. "
                    + "Map the area's route first, and check that it takes the route values."
            );
        }

        // When an attribute route refuses the values, a conventional route still makes a URL, which leads nowhere.
        var compared = destinations.Exists(static one => one.Action?.AttributeRouteInfo is not null)
            ? destinations
            : null;
        var reached = compared is null ? destinations : Reached(link, compared, path);
        if (reached.Count == 0)
        {
            throw Refusal(link, destinations, target);
        }

        verb = Choose(reached, verb, target);
        return Finish(link, path, verb, reached.Count == 1 ? reached[0] : Taking(reached, verb), compared);
    }

    private Generated ToRoute(Link link, string route, Verbs verb)
    {
        if (!catalog.Routes.TryGetValue(route, out var destinations))
        {
            throw new HtmxException(
                $"There is no route or endpoint named '{route}'.{Spelling.Suggest(route, catalog.Routes.Keys)} Name "
                    + "one with WithName(\"…\") or [Route(Name = \"…\")]."
            );
        }

        var subject = $"route '{route}'";
        if (HandlersOf(destinations[0], link, verb) is { } handlers)
        {
            verb = ChooseHandler(link, handlers, verb);
        }

        var path = PathByValues(link)
            ?? _generator.GetPathByName(http, route, link.Values, fragment: FragmentOf(link))
            ?? throw Refusal(link, destinations, subject);
        var compared = catalog.ConventionalRoutes.Contains(route)
            ? destinations.FindAll(destination => destination.IsNamedBy(link.Values))
            : null;
        if (compared is not null)
        {
            destinations = Reached(link, compared, path);
            if (destinations.Count == 0)
            {
                throw new HtmxException(
                    $"The {subject} gives the URL '{path}', which no action answers. "
                        + "Check hx-route-controller and hx-route-action."
                );
            }
        }

        return Finish(link, path, Choose(destinations, verb, subject), destinations[0], compared);
    }

    private (TargetName, List<Destination>) Find(Link link, string? controller, string name)
    {
        var namesArea = link.Values.TryGetValue("area", out var area);
        var target = new TargetName((namesArea ? area as string : Ambient("area")) ?? "", controller, name);
        if (catalog.Targets.TryGetValue(target, out var destinations))
        {
            // Routing prefers an attribute route outside the area to an area that is only ambient.
            if (!namesArea && target.Area.Length > 0 && catalog.Targets.ContainsKey(target with { Area = "" }))
            {
                link.Values["area"] = target.Area;
            }

            return (target, destinations);
        }

        var outside = target with { Area = "" };
        if (!namesArea && catalog.Targets.TryGetValue(outside, out destinations) && LeavesArea(link))
        {
            return (outside, destinations);
        }

        throw target.Unknown(catalog.Targets.Keys);
    }

    // Some routes leave the current area by themselves; only routing knows which.
    private bool LeavesArea(Link link)
    {
        var withoutArea = new RouteValueDictionary(link.Values) { ["area"] = "" };
        return PathByValues(link) is { } path
            && path == _generator.GetPathByRouteValues(http, null, withoutArea, fragment: FragmentOf(link));
    }

    /// <summary>
    /// The endpoints that the generated path leads to: overloads of one action can differ in route and verb.
    /// </summary>
    private List<Destination> Reached(Link link, List<Destination> destinations, string path)
    {
        var accepting = destinations.FindAll(destination => destination.Accepts(http, link.Values));
        if (destinations.Count == 1)
        {
            return accepting;
        }

        static string Bare(string url) =>
            Uri.UnescapeDataString(url.Split('?', '#')[0].TrimEnd('/')).ToLowerInvariant();
        var generated = Bare(path[http.Request.PathBase.ToUriComponent().Length..]);
        return accepting.FindAll(destination =>
            destination.PathFor(http, link.Values) is { } own && Bare(own) == generated
        );
    }

    private Generated Finish(
        Link link,
        string path,
        Verbs verb,
        Destination destination,
        List<Destination>? compared = null
    )
    {
        if (!app.IsRegistered && destination.NeedsServices(link.Values["handler"] as string))
        {
            app.RequireRegistration("The target's [HtmxRequest]");
        }

        var made = new ResolvedLink(path, verb, IsSameOrigin: true, IsMinimalApi: destination.Action is null)
        {
            Fault = destination.Misreads(http, path, link.Values)
                ? $"From the URL '{path}', the route '{destination.Template}' reads other values than were given. "
                    + "Send text in the query, or give each value a segment of its own."
                : OverloadFault(link, path, verb, destination, compared),

            // A plain GET is left alone: /docs/about may be meant to reach a page of its own.
            Rivals = verb == Verbs.Get && link.Values["handler"] is null ? null : destination.Rivals,
        };
        return new(made, compared);
    }

    // With an empty name, routing takes Delete() at "tags" for Delete(name) at "tags/{name}".
    private static string? OverloadFault(
        Link link,
        string path,
        Verbs verb,
        Destination reached,
        List<Destination>? overloads
    )
    {
        if (verb == Verbs.Get || overloads is not { Count: > 1 })
        {
            return null;
        }

        var lost = overloads
            .Where(other => other.Verbs.HasFlag(verb))
            .Select(other => other.ValueLostTo(reached, link.Values))
            .FirstOrDefault(name => name is not null);
        return lost is null
            ? null
            : $"The URL '{path}' would reach the overload at '{reached.Template}', which takes no '{lost}'. "
                + "Give the two methods different names.";
    }

    private static FragmentString FragmentOf(Link link) =>
        string.IsNullOrEmpty(link.Fragment) ? default : new("#" + link.Fragment);

    private string? PathByValues(Link link) =>
        _generator.GetPathByRouteValues(http, link.Route, link.Values, fragment: FragmentOf(link));

    private string? Ambient(string key) =>
        http.Request.RouteValues[key] as string is { Length: > 0 } value ? value : null;

    private HtmxException Refusal(Link link, List<Destination> destinations, object subject) =>
        new($"No URL can be made for the {subject}: {destinations[0].Refusal(http, link.Values)}");

    /// <param name="Link">The link, on this origin.</param>
    /// <param name="Compared">The endpoints among which the values have chosen the verb, if they had a say.</param>
    internal readonly record struct Generated(ResolvedLink Link, List<Destination>? Compared);
}
