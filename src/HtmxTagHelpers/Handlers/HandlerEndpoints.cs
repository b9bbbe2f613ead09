using System.Reflection;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers;

/// <summary>Copies of a page's endpoint, one for each handler that has attributes for middleware.</summary>
internal sealed class HandlerEndpoints(Endpoint endpoint, CompiledPageActionDescriptor page)
{
    private readonly Dictionary<MethodInfo, Endpoint> _copies = page
        .HandlerMethods.Select(handler => handler.MethodInfo)
        .Distinct()
        .Select(HandlerMetadata.Of)
        .OfType<HandlerMetadata>()
        .ToDictionary(handler => handler.Method, handler => Copy(endpoint, page, handler));

    public CompiledPageActionDescriptor Page => page;

    public bool IsEmpty => _copies.Count == 0;

    public Endpoint? For(MethodInfo method) => _copies.GetValueOrDefault(method);

    private static Endpoint Copy(Endpoint endpoint, CompiledPageActionDescriptor page, HandlerMetadata handler)
    {
        // The last of a kind wins. An action's attributes stand before its descriptor: after those of its class, and
        // before conventions such as MapControllers().RequireRateLimiting().
        var items = endpoint.Metadata.ToList();
        items.InsertRange(
            items.LastIndexOf(page),
            handler.Attributes.Where(item => item is not IRequestSizeLimitMetadata)
        );

        // The page's own [RequestSizeLimit] is listed again after the descriptor, as a filter.
        items.AddRange(handler.Attributes.OfType<IRequestSizeLimitMetadata>());
        items.Add(handler);
        var isNamed = page.HandlerMethods.Any(one => one.MethodInfo == handler.Method && one.Name is not null);
        if (isNamed && handler.Attributes.Any(item => item is IAllowAnonymous))
        {
            items.Add(new OpenedHandler());
        }

        // A dynamic route leads to an endpoint without a pattern.
        var metadata = new EndpointMetadataCollection(items);
        return endpoint is RouteEndpoint { RequestDelegate: { } run } route
            ? new RouteEndpoint(run, route.RoutePattern, route.Order, metadata, route.DisplayName)
            : new Endpoint(endpoint.RequestDelegate, metadata, endpoint.DisplayName);
    }
}
