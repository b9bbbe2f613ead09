using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;

namespace HtmxTagHelpers;

/// <summary>
/// Puts <see cref="UpdateAppender"/> directly around the endpoint of an htmx request. Only there is it inside
/// compression and caching, whatever the order of the app's middleware.
/// </summary>
internal sealed class UpdatePolicy : MatcherPolicy, IEndpointSelectorPolicy
{
    private readonly ConditionalWeakTable<RouteEndpoint, RouteEndpoint> _wrapped = [];

    // After the policies that load pages and resolve dynamic endpoints.
    public override int Order => int.MaxValue;

    public bool AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints) => true;

    public Task ApplyAsync(HttpContext httpContext, CandidateSet candidates)
    {
        for (var i = 0; i < candidates.Count && httpContext.Request.FromHtmx(); i++)
        {
            if (candidates.IsValidCandidate(i) && candidates[i].Endpoint is RouteEndpoint { RequestDelegate: not null } endpoint)
            {
                candidates.ReplaceEndpoint(i, _wrapped.GetValue(endpoint, Wrap), candidates[i].Values);
            }
        }

        return Task.CompletedTask;
    }

    private static RouteEndpoint Wrap(RouteEndpoint endpoint) =>
        new(http => UpdateAppender.RunAsync(http, endpoint.RequestDelegate!), endpoint.RoutePattern, endpoint.Order, endpoint.Metadata, endpoint.DisplayName);
}
