using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.RazorPages.Infrastructure;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;

namespace HtmxTagHelpers;

/// <summary>Gives a request for a page the endpoint that carries its handler's attributes.</summary>
internal sealed class HandlerMatcherPolicy(HtmxApp app) : MatcherPolicy, IEndpointSelectorPolicy
{
    // Authorization keeps a policy for each endpoint that it has seen, so the copies must be made only once.
    private readonly ConditionalWeakTable<Endpoint, HandlerEndpoints> _pages = [];

    // After the policies that turn a fallback, a dynamic route or an uncompiled page into the page itself.
    public override int Order => int.MaxValue;

    public bool AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints) =>
        app.Options.HandlerAttributes && (ContainsDynamicEndpoints(endpoints) || endpoints.Any(MayHaveAttributes));

    public Task ApplyAsync(HttpContext httpContext, CandidateSet candidates)
    {
        for (var i = 0; i < candidates.Count; i++)
        {
            if (
                candidates.IsValidCandidate(i)
                && HandlersOf(candidates[i].Endpoint) is { IsEmpty: false } handlers
                && Select(httpContext, handlers.Page, candidates[i].Values) is { } method
                && handlers.For(method) is { } endpoint
            )
            {
                candidates.ReplaceEndpoint(i, endpoint, candidates[i].Values);
            }
        }

        return Task.CompletedTask;
    }

    private static MethodInfo? Select(HttpContext http, CompiledPageActionDescriptor page, RouteValueDictionary? values)
    {
        var selector = http.RequestServices.GetRequiredService<IPageHandlerMethodSelector>();
        var context = new PageContext(new(http, new(values ?? []), page)) { ActionDescriptor = page };
        try
        {
            return selector.Select(context)?.MethodInfo;
        }
        catch (InvalidOperationException)
        {
            // OnGet beside OnGetAsync. The page throws it again if it wins the route, inside the app's error handling.
            return null;
        }
    }

    // A page that is compiled at run time shows its handlers only when a request comes.
    private bool MayHaveAttributes(Endpoint endpoint) =>
        HandlersOf(endpoint) is { } handlers
            ? !handlers.IsEmpty
            : endpoint.Metadata.GetMetadata<PageActionDescriptor>() is not null;

    private HandlerEndpoints? HandlersOf(Endpoint endpoint) =>
        endpoint.Metadata.GetMetadata<CompiledPageActionDescriptor>() is { } page
            ? _pages.GetOrAdd(endpoint, static (key, compiled) => new(key, compiled), page)
            : null;
}
