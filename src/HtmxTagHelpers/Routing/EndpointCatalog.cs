using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Template;
using Microsoft.AspNetCore.StaticAssets;

namespace HtmxTagHelpers;

/// <summary>An app's endpoints, by the names that views use for them.</summary>
internal sealed class EndpointCatalog
{
    // Keyed by the app's own list, which routing replaces when endpoints change. It needs no AddHtmx().
    private static readonly ConditionalWeakTable<IReadOnlyList<Endpoint>, EndpointCatalog> Catalogs = [];

    private readonly ConcurrentDictionary<RouteEndpoint, TemplateBinder> _binders = new();
    private readonly Dictionary<string, List<Destination>> _byTemplate = new(StringComparer.OrdinalIgnoreCase);

    private EndpointCatalog(IReadOnlyList<Endpoint> endpoints, IServiceProvider services)
    {
        Policies = services.GetRequiredService<ParameterPolicyFactory>();
        Binders = services.GetRequiredService<TemplateBinderFactory>();
        foreach (var endpoint in endpoints.OfType<RouteEndpoint>())
        {
            TargetKeys.UnionWith(endpoint.RoutePattern.RequiredValues.Keys);
            if (endpoint.Metadata.GetMetadata<StaticAssetDescriptor>() is { } asset)
            {
                if (asset.Properties.FirstOrDefault(property => property.Name == "label") is { } label)
                {
                    FingerprintedAssets[label.Value] = asset.Route;
                }
            }
            else
            {
                Add(new Destination(endpoint, this));
            }
        }
    }

    public TemplateBinderFactory Binders { get; }

    public ParameterPolicyFactory Policies { get; }

    /// <summary>The route values that choose an endpoint or a handler, and are no mere data.</summary>
    public HashSet<string> TargetKeys { get; } =
        new(["area", "controller", "action", "page", "handler"], StringComparer.OrdinalIgnoreCase);

    public Dictionary<TargetName, List<Destination>> Targets { get; } = [];

    public Dictionary<string, List<Destination>> Routes { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Names of routes such as <c>{controller}/{action}</c>, which lead to no single endpoint.</summary>
    public HashSet<string> ConventionalRoutes { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The routes that <c>MapStaticAssets</c> serves with a fingerprint, by the file's plain path.</summary>
    public Dictionary<string, string> FingerprintedAssets { get; } = new(StringComparer.OrdinalIgnoreCase);

    public static EndpointCatalog Of(IServiceProvider services)
    {
        var endpoints = services.GetRequiredService<EndpointDataSource>().Endpoints;
        return Catalogs.GetOrAdd(endpoints, static (list, provider) => new(list, provider), services);
    }

    public TemplateBinder BinderFor(RouteEndpoint endpoint) =>
        _binders.GetOrAdd(endpoint, static (key, binders) => binders.Create(key.RoutePattern), Binders);

    public Rivals? RivalsOf(Destination destination) =>
        Rivals.Of(
            destination.Action is { } action ? Targets[TargetName.Of(action)] : [destination],
            _byTemplate.Values.SelectMany(sharing => sharing)
        );

    /// <summary>The action that a route such as <c>{controller}/{action=Index}</c> takes for a controller.</summary>
    public string? DefaultActionOf(string? controller)
    {
        foreach (var (target, destinations) in Targets)
        {
            var isOfController =
                !target.IsPage && string.Equals(target.Controller, controller, StringComparison.OrdinalIgnoreCase);
            if (isOfController && destinations.Exists(destination => destination.DefaultsTo(target.Name)))
            {
                return target.Name;
            }
        }

        return null;
    }

    /// <summary>The endpoints that answer at the same addresses as this one, itself among them.</summary>
    public List<Destination> AtAddressOf(Endpoint? current)
    {
        if (current is not RouteEndpoint { RoutePattern: { RawText: { } template } })
        {
            return [];
        }

        // All actions of a conventional route share its template.
        var action = current.Metadata.GetMetadata<ActionDescriptor>();
        bool SharesAddress(Destination other) =>
            other.Action is not { AttributeRouteInfo: null }
            || (action is not null && TargetName.Of(other.Action).Equals(TargetName.Of(action)));

        return _byTemplate.GetValueOrDefault(template.Trim('/'), []).FindAll(SharesAddress);
    }

    private static void Append<TKey>(Dictionary<TKey, List<Destination>> index, TKey key, Destination destination)
        where TKey : notnull
    {
        if (!index.TryGetValue(key, out var list))
        {
            index[key] = list = [];
        }

        list.Add(destination);
    }

    private void Add(Destination destination)
    {
        var metadata = destination.Endpoint.Metadata;
        var routeName = metadata.GetMetadata<IRouteNameMetadata>()?.RouteName;
        if (metadata.GetMetadata<ISuppressMatchingMetadata>()?.SuppressMatching == true && destination.Action is null)
        {
            if (routeName is not null)
            {
                ConventionalRoutes.Add(routeName);
            }

            return;
        }

        Append(_byTemplate, destination.Template?.Trim('/') ?? "", destination);
        if (destination.Action is { } action)
        {
            Append(Targets, TargetName.Of(action), destination);
        }

        string?[] names = [routeName, metadata.GetMetadata<IEndpointNameMetadata>()?.EndpointName];
        foreach (var name in names.OfType<string>().Distinct())
        {
            Append(Routes, name, destination);
        }
    }
}
