using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;

namespace HtmxTagHelpers;

/// <summary>Applies <see cref="HtmxRequestAttribute"/> to pages and minimal APIs. MVC does it for controllers.</summary>
internal sealed class HtmxRequestPolicy : MatcherPolicy, IEndpointSelectorPolicy
{
    public override int Order => 0;

    public bool AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints) =>
        endpoints.Any(endpoint => RuleOf(endpoint) is not null);

    public Task ApplyAsync(HttpContext httpContext, CandidateSet candidates)
    {
        (int Score, int Specificity)? best = null;
        for (var i = 0; i < candidates.Count; i++)
        {
            if (candidates.IsValidCandidate(i) && RuleOf(candidates[i].Endpoint) is { } rule)
            {
                if (!rule.Accepts(httpContext.Request))
                {
                    candidates.SetValidity(i, false);
                }
                else if (
                    best is null
                    || (candidates[i].Score == best.Value.Score && rule.Specificity > best.Value.Specificity)
                )
                {
                    best = (candidates[i].Score, rule.Specificity);
                }
            }
        }

        // Among endpoints that routing ranks alike, the most specific one wins.
        for (var i = 0; best is { } winner && i < candidates.Count; i++)
        {
            if (
                candidates.IsValidCandidate(i)
                && candidates[i].Score == winner.Score
                && (RuleOf(candidates[i].Endpoint)?.Specificity ?? 0) < winner.Specificity
            )
            {
                candidates.SetValidity(i, false);
            }
        }

        return Task.CompletedTask;
    }

    private static HtmxRequestAttribute? RuleOf(Endpoint endpoint) =>
        endpoint.Metadata.GetMetadata<ControllerActionDescriptor>() is null
            ? endpoint.Metadata.GetMetadata<HtmxRequestAttribute>()
            : null;
}
