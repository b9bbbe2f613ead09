using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Constraints;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.Options;

namespace HtmxTagHelpers;

/// <summary>
/// The route that LinkGenerator takes for a link, where it would take the same one for any other values of the varying keys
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
        var (services, ambient) = (http.RequestServices, http.Request.RouteValues);
        var scheme = services.GetRequiredService<IEndpointAddressScheme<RouteValuesAddress>>();
        if (
            !IsRoutings(scheme)
            || !IsRoutings(services.GetRequiredService<LinkGenerator>())
            || !IsRoutings(catalog.Binders)
        )
        {
            return null;
        }

        // The candidates depend on target keys alone, and LinkGenerator takes the first that accepts the values.
        List<RoutePattern> tried = [];
        foreach (
            var endpoint in scheme
                .FindEndpoints(
                    new()
                    {
                        ExplicitValues = link.Values,
                        AmbientValues = ambient,
                        RouteName = link.Route,
                    }
                )
                .OfType<RouteEndpoint>()
        )
        {
            tried.Add(endpoint.RoutePattern);
            var binder = catalog.BinderFor(endpoint);
            if (binder.GetValues(ambient, link.Values) is not { } bound)
            {
                continue;
            }

            if (binder.TryProcessConstraints(http, bound.CombinedValues, out var failedKey, out var failed))
            {
                var policies = PoliciesOf(endpoint.RoutePattern, services.GetRequiredService<ParameterPolicyFactory>());
                return
                    policies.All(ofKey => ofKey.All(ReadsOnlyItsValue))
                    && binder.BindValues(bound.AcceptedValues) is not null
                    ? new(
                        endpoint.RoutePattern,
                        policies,
                        tried,
                        services.GetRequiredService<IOptions<RouteOptions>>().Value
                    )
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
