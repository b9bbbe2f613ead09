namespace HtmxTagHelpers.Analyzers;

/// <summary>Every route of the project: those of pages, of actions and of minimal APIs.</summary>
internal sealed class RouteIndex
{
    private readonly Dictionary<Handler, List<Route>> _byAction = [];
    private readonly Dictionary<string, Route?> _byName;
    private readonly Mappings _mappings;

    public RouteIndex(Project project)
    {
        _mappings = project.Startup.Mappings;
        _byName = new(_mappings.Names, StringComparer.OrdinalIgnoreCase);
        _mappings.Endpoints.ForEach(Tree.Add);
        foreach (var page in project.Pages.ByName.SelectMany(namesakes => namesakes))
        {
            HasUnseen |= page.Routes.Count == 0;
            page.Routes.ForEach(Tree.Add);
        }

        foreach (var controller in project.Actions.All)
        {
            HasUnseen |= controller.IsBroken || controller.Area is null;
            foreach (var action in controller.Actions)
            {
                _byAction[action] = RoutesOf(controller, action);
                _byAction[action].ForEach(Tree.Add);
            }
        }
    }

    public RouteTree Tree { get; } = new();

    /// <summary>Whether a page or an action has a route that cannot be read.</summary>
    public bool HasUnseen { get; private set; }

    /// <summary>Each name, with its route if that leads to one handler.</summary>
    public IReadOnlyDictionary<string, Route?> ByName => _byName;

    public List<Route> Of(Handler action) => _byAction[action];

    public bool HasDefaultFor(string name) => _mappings.Conventional.Exists(route => route.Supplies(name));

    private List<Route> RoutesOf(Controller controller, Handler action)
    {
        if (AttributeRoutes.AreComputed(controller, action))
        {
            HasUnseen = true;
            return [];
        }

        List<Route> routes = [];
        foreach (var (template, handler, name) in AttributeRoutes.Of(controller, action))
        {
            routes.Add(new(template, [handler]));
            if (name is not null)
            {
                // Actions that share a template, for GET and for DELETE, may share its name.
                _byName[name] = _byName.ContainsKey(name) ? null : routes[routes.Count - 1];
            }
        }

        var conventional = _mappings.Conventional.Select(route =>
            route.For(controller.Area ?? "", controller.Name, action.Name)
        );
        return routes.Count > 0
            ? routes
            : [.. conventional.OfType<RouteTemplate>().Select(template => new Route(template, [action]))];
    }
}
