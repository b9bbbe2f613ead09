using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Constraints;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.Options;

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
                return makesUrl ? IfPredictable(endpoint.RoutePattern, tried, services) : null;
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

    private static SettledRoute? IfPredictable(RoutePattern route, List<RoutePattern> tried, IServiceProvider services)
    {
        var policies = PoliciesOf(route, services.GetRequiredService<ParameterPolicyFactory>());
        var options = services.GetRequiredService<IOptions<RouteOptions>>().Value;
        return policies.All(ofKey => ofKey.All(ReadsOnlyItsValue)) ? new(route, policies, tried, options) : null;
    }

    private static ILookup<string, IParameterPolicy> PoliciesOf(RoutePattern route, ParameterPolicyFactory factory) =>
        route
            .ParameterPolicies.SelectMany(
                entry => entry.Value,
                (entry, reference) => (entry.Key, Policy: factory.Create(route.GetParameter(entry.Key), reference))
            )
            .ToLookup(entry => entry.Key, entry => entry.Policy, StringComparer.OrdinalIgnoreCase);

    // An app's own constraint or transformer may read other values, the request or the clock.
    private static bool ReadsOnlyItsValue(IParameterPolicy? policy) =>
        policy switch
        {
            OptionalRouteConstraint optional => IsRoutings(optional) && ReadsOnlyItsValue(optional.InnerConstraint),
            CompositeRouteConstraint composite => IsRoutings(composite) && composite.Constraints.All(ReadsOnlyItsValue),
            _ => policy is IRouteConstraint
                && (IsRoutings(policy) || policy.GetType() == typeof(KnownRouteValueConstraint)),
        };

    private static bool IsRoutings(object service) => service.GetType().Assembly == typeof(RouteOptions).Assembly;
}
