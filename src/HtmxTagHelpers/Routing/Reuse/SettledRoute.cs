using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.Options;
using static HtmxTagHelpers.RoutePolicies;

namespace HtmxTagHelpers;

/// <summary>
/// The route that LinkGenerator takes for a link, where it would take the same one for any other values of the varying
/// keys
/// that pass its constraints and are no default.
/// </summary>
internal sealed class SettledRoute(
    RoutePattern pattern,
    ILookup<string, IParameterPolicy> policies,
    List<RoutePattern> tried,
    RouteOptions options
)
{
    public RoutePattern Pattern => pattern;

    public bool IsLowercased => options.LowercaseUrls || options.LowercaseQueryStrings;

    public bool HasTransformer => policies.Any(ofKey => ofKey.Any(policy => policy is IOutboundParameterTransformer));

    public static SettledRoute? Find(HttpContext http, EndpointCatalog catalog, Link link, string[] varying)
    {
        var services = http.RequestServices;
        var scheme = services.GetRequiredService<IEndpointAddressScheme<RouteValuesAddress>>();
        var generator = services.GetRequiredService<LinkGenerator>();
        if (!IsRoutings(scheme) || !IsRoutings(generator) || !IsRoutings(catalog.Binders))
        {
            return null;
        }

        // The candidates depend on target keys alone, and LinkGenerator takes the first that accepts the values.
        var ambient = http.Request.RouteValues;
        var address = new RouteValuesAddress
        {
            ExplicitValues = link.Values,
            AmbientValues = ambient,
            RouteName = link.Route,
        };
        List<RoutePattern> tried = [];
        foreach (var endpoint in scheme.FindEndpoints(address).OfType<RouteEndpoint>())
        {
            tried.Add(endpoint.RoutePattern);
            var binder = catalog.BinderFor(endpoint);
            if (binder.GetValues(ambient, link.Values) is not { } bound)
            {
                continue;
            }

            if (binder.TryProcessConstraints(http, bound.CombinedValues, out var failedKey, out var failed))
            {
                var makesUrl = binder.BindValues(bound.AcceptedValues) is not null;
                return makesUrl
                    ? IfPredictable(endpoint.RoutePattern, tried, services, bound.CombinedValues, varying)
                    : null;
            }

            // Other values might pass, and then this route would compete.
            if (varying.Contains(failedKey, StringComparer.OrdinalIgnoreCase) || !ReadsOnlyItsValue(failed))
            {
                return null;
            }
        }

        return null;
    }

    public IRouteConstraint[] ConstraintsOf(string key) => [.. policies[key].Cast<IRouteConstraint>()];

    public object[] DefaultsOf(string key) =>
        [.. tried.Select(route => route.Defaults.GetValueOrDefault(key)).OfType<object>()];

    private static SettledRoute? IfPredictable(
        RoutePattern route,
        List<RoutePattern> tried,
        IServiceProvider services,
        RouteValueDictionary values,
        string[] varying
    )
    {
        bool IsPredictable(string key, IParameterPolicy policy) =>
            ReadsOnlyItsValue(policy)
            || (!varying.Contains(key, StringComparer.OrdinalIgnoreCase) && GivesOneSegment(policy, values[key]));

        var policies = PoliciesOf(route, services.GetRequiredService<ParameterPolicyFactory>());
        var options = services.GetRequiredService<IOptions<RouteOptions>>().Value;
        var isPredictable = policies.All(ofKey => ofKey.All(policy => IsPredictable(ofKey.Key, policy)));
        return isPredictable ? new(route, policies, tried, options) : null;
    }

    // A transformer is given nothing but its own value, which is the same in every row. The gaps are found by
    // counting segments.
    private static bool GivesOneSegment(IParameterPolicy policy, object? value) =>
        policy is IOutboundParameterTransformer transformer and not IRouteConstraint
        && value is string { Length: > 0 }
        && transformer.TransformOutbound(value) is { Length: > 0 } segment
        && !segment.Contains('/');
}
