namespace HtmxTagHelpers.Analyzers;

/// <summary>The page, handler, controller, action or endpoint must exist, and take the verb.</summary>
internal sealed class TargetRule(Link link)
{
    private readonly HandlerChoice _choice = new(link, Rule.UnknownTarget, Rule.WrongVerb);

    private Project Project => link.Project;

    public static void Check(Link link)
    {
        if (!link.Project.Startup.Makes(Change.Targets) && (link.Prefix is null || !link.Project.ChangesTagHelpers))
        {
            ValueRule.Check(link, new TargetRule(link).Resolve());
        }
    }

    private List<Reached> Resolve()
    {
        if (link.RouteName is { } route)
        {
            return route.Text is { Length: > 0 } name ? ResolveRoute(route, name) : [];
        }

        if ((link.Controller ?? link.Action) is not null)
        {
            return ResolveAction();
        }

        return link.IsToPage ? ResolvePage() : [];
    }

    private bool CanReach(string? area)
    {
        if (area is null)
        {
            return true;
        }

        if (link.Area is { } named)
        {
            return named.Text is null || area.IsSameAs(named.Text);
        }

        // A link stays in its area or leaves it. A partial may be rendered from any area.
        return link.HasRouteData || area.Length == 0 || link.Origin.Area is not { } own || area.IsSameAs(own);
    }

    // What the current area has hides its namesake outside.
    private List<T> Reachable<T>(IEnumerable<T> namesakes, Func<T, string?> areaOf)
    {
        var reachable = namesakes.Where(one => CanReach(areaOf(one))).ToList();
        var inArea = reachable.FindAll(one => areaOf(one)?.IsSameAs(link.Origin.Area) == true);
        return link is { Area: null, HasRouteData: false, TakesMethodName: true } && inArea.Count > 0
            ? inArea
            : reachable;
    }

    private List<Reached> ResolvePage()
    {
        if (link.Page is { Text: null } || PagePath.Resolve(link.Page?.Text, link.Origin.Page?.Name) is not { } name)
        {
            return [];
        }

        var all = Project.Pages.ByName;
        if (Reachable(all[name], page => page.Area) is { Count: > 0 } pages)
        {
            return _choice.OfPages(pages);
        }

        var others = all.Where(namesakes => namesakes.Any(page => CanReach(page.Area)))
            .Select(namesakes => namesakes.Key);
        return Missing(link.Page, $"There is no page '{name}'.", all[name].FirstOrDefault()?.Area, name, others);
    }

    private List<Reached> ResolveAction()
    {
        var index = Project.Actions;
        if (link.Controller is null && (link.Origin.Controller is null || link.HasRouteData))
        {
            // Any controller may be running, so only a name that none has is certainly wrong.
            return Project.IsApp && !index.HasBroken ? ResolveAmong(index.Anywhere, "No controller has an action") : [];
        }

        if ((link.Controller is null ? link.Origin.Controller!.Name : link.Controller.Text) is not { Length: > 0 } name)
        {
            return [];
        }

        var controllers = Reachable(index.Controllers[name], controller => controller.Area);
        if (controllers.Count == 0)
        {
            var (area, others) = (
                index.Controllers[name].FirstOrDefault()?.Area,
                index.Controllers.Select(known => known.Key)
            );
            return Missing(
                link.Controller,
                $"There is no controller '{name}'.",
                area,
                name.WithoutSuffix("Controller"),
                others
            );
        }

        var actions = controllers
            .SelectMany(controller => controller.Actions)
            .ToLookup(action => action.Name, StringComparer.OrdinalIgnoreCase);
        return controllers.Exists(controller => controller.IsBroken)
            ? []
            : ResolveAmong(actions, $"The controller '{name}' has no action");
    }

    private List<Reached> ResolveAmong(ILookup<string, Handler> actions, string lacks)
    {
        if (link.Action is not { Text: { Length: > 0 } name })
        {
            return [];
        }

        if (actions.Contains(name))
        {
            return _choice.ForVerb(
                $"The action '{name}'",
                [.. actions[name].Select(action => new Reached(action, Project.Routes.Of(action)))]
            );
        }

        var hint = Spelling.Suggest(name, actions.Select(namesakes => namesakes.Key));
        if (
            hint.Length == 0
            && link.Controller is null
            && Project.Actions.Anywhere[name].FirstOrDefault()?.Owner is { } other
        )
        {
            hint = $" For that of {other.Name}, name the controller too.";
        }

        link.Source.Warn(Rule.UnknownTarget, link.Action.Span, $"{lacks} '{name}'.{hint}");
        return [];
    }

    private List<Reached> ResolveRoute(Written written, string name)
    {
        var routes = Project.Routes;
        if (routes.ByName.TryGetValue(name, out var route))
        {
            return route?.Handlers is { } handlers
                ? _choice.ForVerb(
                    $"The endpoint '{name}'",
                    [.. handlers.Select(handler => new Reached(handler, [route]))]
                )
                : [];
        }

        var areAllKnown =
            Project.Startup.BuildsApp
            && !routes.HasUnseen
            && !Project.Startup.Makes(Change.Names, Change.Endpoints, Change.Paths);
        return areAllKnown
            ? Missing(written, $"There is no route or endpoint named '{name}'.", null, name, routes.ByName.Keys)
            : [];
    }

    private List<Reached> Missing(
        Written? written,
        string message,
        string? otherArea,
        string name,
        IEnumerable<string> others
    )
    {
        if (written is not null && Project.IsApp)
        {
            var hint =
                otherArea is null ? Spelling.Suggest(name, others)
                : link.Prefix is null ? $" It exists with the area \"{otherArea}\"."
                : $" It exists with {link.Prefix}area=\"{otherArea}\".";
            link.Source.Warn(Rule.UnknownTarget, written.Span, message + hint);
        }

        return [];
    }
}
