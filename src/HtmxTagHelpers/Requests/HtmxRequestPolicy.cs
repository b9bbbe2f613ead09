using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;

namespace HtmxTagHelpers;

/// <summary>Applies <see cref="HtmxRequestAttribute"/> to pages, minimal APIs and dynamic routes.</summary>
internal sealed class HtmxRequestPolicy : MatcherPolicy, IEndpointSelectorPolicy
{
    public override int Order => 0;

    // A dynamic route, and a page that is compiled at run time, show their attributes only when a request comes.
    public bool AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints) =>
        ContainsDynamicEndpoints(endpoints)
        || endpoints.Any(endpoint => RuleOf(endpoint) is not null || IsUncompiledPage(endpoint));

    public Task ApplyAsync(HttpContext httpContext, CandidateSet candidates)
    {
        if (RejectUnfit(httpContext.Request, candidates) is { } best)
        {
            RejectLessSpecific(candidates, best);
        }

        return Task.CompletedTask;
    }

    /// <summary>
    /// Gives the best of the candidates that have a rule and fit; routing has put its own best first.
    /// </summary>
    private static Rank? RejectUnfit(HttpRequest request, CandidateSet candidates)
    {
        Rank? best = null;
        for (var i = 0; i < candidates.Count; i++)
        {
            if (!candidates.IsValidCandidate(i) || RuleOf(candidates[i].Endpoint) is not { } rule)
            {
                continue;
            }

            var rank = RankOf(candidates[i]);
            if (!rule.Accepts(request))
            {
                candidates.SetValidity(i, false);
            }
            else if (best is null || rank.Beats(best.Value))
            {
                best = rank;
            }
        }

        return best;
    }

    private static void RejectLessSpecific(CandidateSet candidates, Rank best)
    {
        for (var i = 0; i < candidates.Count; i++)
        {
            if (candidates.IsValidCandidate(i) && best.Beats(RankOf(candidates[i])))
            {
                candidates.SetValidity(i, false);
            }
        }
    }

    private static Rank RankOf(CandidateState candidate) =>
        new(candidate.Score, RuleOf(candidate.Endpoint)?.Specificity ?? 0);

    private static bool IsUncompiledPage(Endpoint endpoint) =>
        endpoint.Metadata.GetMetadata<PageActionDescriptor>() is not (null or CompiledPageActionDescriptor);

    // MVC applies the attribute itself to an action that has a route of its own.
    private static HtmxRequestAttribute? RuleOf(Endpoint endpoint) =>
        endpoint is RouteEndpoint && endpoint.Metadata.GetMetadata<ControllerActionDescriptor>() is not null
            ? null
            : endpoint.Metadata.GetMetadata<HtmxRequestAttribute>();

    private readonly record struct Rank(int Score, int Specificity)
    {
        /// <summary>Among endpoints that routing ranks alike, the most specific one wins.</summary>
        public bool Beats(Rank other) => Score == other.Score && Specificity > other.Specificity;
    }
}
