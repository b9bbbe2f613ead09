using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Constraints;
using Microsoft.AspNetCore.Routing.Patterns;

namespace HtmxTagHelpers;

/// <summary>The constraints and transformers of a route, and which of them can be predicted.</summary>
internal static class RoutePolicies
{
    public static ILookup<string, IParameterPolicy> PoliciesOf(RoutePattern route, ParameterPolicyFactory factory) =>
        route
            .ParameterPolicies.SelectMany(
                entry => entry.Value,
                (entry, reference) => (entry.Key, Policy: factory.Create(route.GetParameter(entry.Key), reference))
            )
            .ToLookup(entry => entry.Key, entry => entry.Policy, StringComparer.OrdinalIgnoreCase);

    // An app's own constraint may read other values, the request or the clock.
    public static bool ReadsOnlyItsValue(IParameterPolicy? policy) =>
        policy switch
        {
            OptionalRouteConstraint optional => IsRoutings(optional) && ReadsOnlyItsValue(optional.InnerConstraint),
            CompositeRouteConstraint composite => IsRoutings(composite) && composite.Constraints.All(ReadsOnlyItsValue),
            _ => policy is IRouteConstraint
                && (IsRoutings(policy) || policy.GetType() == typeof(KnownRouteValueConstraint)),
        };

    public static bool IsRoutings(object service) => service.GetType().Assembly == typeof(RouteOptions).Assembly;
}
