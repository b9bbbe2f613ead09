using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HtmxTagHelpers.Analyzers;

/// <summary>The routes that start-up code maps. Each method gives the change that it cannot follow, if any.</summary>
internal sealed class Mappings(RouteGroups groups)
{
    private const string DefaultPattern = "{controller=Home}/{action=Index}/{id?}";

    public List<Route> Endpoints { get; } = [];

    public List<ConventionalRoute> Conventional { get; } = [];

    /// <summary>Each name, with its route if that is known.</summary>
    public Dictionary<string, Route?> Names { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Change? Add(Call call) =>
        call.Name switch
        {
            "MapGroup" or "MapStaticAssets" => null,
            "MapRazorPages" or "MapControllers" => groups.PrefixOf(call.Receiver, call.Model) == ""
                ? null
                : Change.Paths,
            "MapControllerRoute" or "MapAreaControllerRoute" or "MapDefaultControllerRoute" => AddConventional(call),
            "MapGet" or "MapPost" or "MapPut" or "MapPatch" or "MapDelete" => AddEndpoint(
                call,
                [call.Name.Substring(3).ToUpperInvariant()]
            ),
            "Map" or "MapMethods" or "MapHub" or "MapHealthChecks" => AddEndpoint(call, []),

            // A fallback takes the paths that are left, and a dynamic route may take any.
            _ => Change.Endpoints,
        };

    public Change? AddName(Call call) => AddName(call.TextOf("endpointName"), route: null);

    private Change? AddName(string? name, Route? route)
    {
        if (name is null)
        {
            return Change.Names;
        }

        if (route is not null || !Names.ContainsKey(name))
        {
            Names[name] = route;
        }

        return null;
    }

    private Change? AddEndpoint(Call call, List<string> verbs)
    {
        if (call.TextOf("pattern") is not { } pattern || groups.PrefixOf(call.Receiver, call.Model) is not { } prefix)
        {
            return Change.Endpoints;
        }

        var handler = call["handler"] is { } given ? call.Model.GetSymbolInfo(given) : default;
        var method = handler.Symbol ?? (handler.CandidateSymbols.Length == 1 ? handler.CandidateSymbols[0] : null);
        var route = new Route(
            RouteTemplate.Parse($"{prefix}/{pattern}"),
            [new(pattern, method as IMethodSymbol, verbs)]
        );
        Endpoints.Add(route);
        for (var next = Call.Bind(call.Next, call.Model); next is not null; next = Call.Bind(next.Next, call.Model))
        {
            if (next.Name == "WithName")
            {
                AddName(next.TextOf("endpointName"), route);
            }
        }

        return null;
    }

    private Change? AddConventional(Call call)
    {
        var isDefault = call.Name == "MapDefaultControllerRoute";
        var pattern = isDefault ? DefaultPattern : call.TextOf("pattern");
        if (
            pattern is null
            || groups.PrefixOf(call.Receiver, call.Model) is not { } prefix
            || DefaultsOf(call) is not { } defaults
        )
        {
            return Change.Paths;
        }

        Conventional.Add(new(RouteTemplate.Parse($"{prefix}/{pattern}"), defaults, call.TextOf("areaName")));
        return AddName(isDefault ? "default" : call.TextOf("name"), route: null);
    }

    private static Dictionary<string, string>? DefaultsOf(Call call)
    {
        Dictionary<string, string> defaults = new(StringComparer.OrdinalIgnoreCase);
        var members = call["defaults"] is null or LiteralExpressionSyntax
            ? []
            : Expressions.MembersOf(call["defaults"]);
        foreach (var (name, value) in members ?? [])
        {
            if (call.Model.ConstantOf(value) is not { HasValue: true } constant)
            {
                return null;
            }

            defaults[name.Identifier.ValueText] = $"{constant.Value}";
        }

        var hasComputedArea = call["areaName"] is not null && call.TextOf("areaName") is null;
        return members is null || hasComputedArea ? null : defaults;
    }
}
