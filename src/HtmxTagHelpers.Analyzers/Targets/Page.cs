using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

internal sealed class Page(string area, string name, CompiledView view)
{
    private const string Index = "/Index";

    private static readonly Regex HandlerName = new(@"^On(?<verb>.\P{Lu}*)(?<name>.*)$");

    public string Area => area;

    public string Name => name;

    public CompiledView View => view;

    public INamedTypeSymbol? Model =>
        view.Type?.GetMembers("Model").OfType<IPropertySymbol>().FirstOrDefault()?.Type as INamedTypeSymbol;

    /// <summary>Null where they cannot be seen: a reference assembly has none of a page's members.</summary>
    public IReadOnlyList<Handler>? Handlers => field ??= view is { IsOwn: true, Type: { } type } ? Read(type) : null;

    /// <summary>Empty where they cannot be seen.</summary>
    public List<Route> Routes => field ??= view.Type is { } type ? ReadRoutes(type) : [];

    private static Handler? AsHandler(IMethodSymbol method, INamedTypeSymbol owner)
    {
        var match = HandlerName.Match(method.Name.WithoutSuffix("Async"));
        if (!match.Success || method.HasAttribute("NonHandlerAttribute"))
        {
            return null;
        }

        return new(match.Groups["name"].Value, method, [match.Groups["verb"].Value.ToUpperInvariant()], owner);
    }

    private List<Handler>? Read(INamedTypeSymbol page)
    {
        var model = Model;
        if (page.IsBroken() || model?.IsBroken() == true)
        {
            return null;
        }

        // Handlers in @functions count only if the model is no PageModel.
        var owner = model?.HasAttribute("PageModelAttribute") == true ? model : page;
        return [.. owner.OwnMethods().Select(method => AsHandler(method, owner)).OfType<Handler>()];
    }

    private List<Route> ReadRoutes(INamedTypeSymbol page)
    {
        var own =
            page.GetAttributes()
                .FirstOrDefault(attribute =>
                    attribute.Is("RazorCompiledItemMetadataAttribute") && attribute.FirstText() == "RouteTemplate"
                )
                ?.ConstructorArguments.Last()
                .Value as string;
        string[] paths = [name, name.WithoutSuffix(Index, StringComparison.OrdinalIgnoreCase)];
        var templates = paths.Select(path => RouteTemplate.Combine(area + path, own)).Distinct();
        return [.. templates.Select(template => new Route(RouteTemplate.Parse(template), Handlers) { Page = this })];
    }
}
