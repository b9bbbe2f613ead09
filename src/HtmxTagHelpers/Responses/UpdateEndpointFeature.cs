using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers;

/// <summary>
/// Puts <see cref="UpdateAppender"/> directly around the endpoint that routing chooses for an htmx request. Only there is it
/// inside compression and caching, whatever the order of the app's middleware. A matcher policy would slow all requests.
/// </summary>
internal sealed class UpdateEndpointFeature : IEndpointFeature
{
    private static readonly ConditionalWeakTable<RouteEndpoint, RouteEndpoint> Wrapped = [];

    public Endpoint? Endpoint
    {
        get;
        set =>
            field = value is RouteEndpoint { RequestDelegate: { Target: not Runner } } endpoint
                ? Wrapped.GetValue(endpoint, Wrap)
                : value;
    }

    public static void Install(HttpContext http) =>
        http.SetFeature<IEndpointFeature>(new UpdateEndpointFeature { Endpoint = http.GetEndpoint() });

    private static RouteEndpoint Wrap(RouteEndpoint endpoint) =>
        new(
            new Runner(endpoint.RequestDelegate!).RunAsync,
            endpoint.RoutePattern,
            endpoint.Order,
            endpoint.Metadata,
            endpoint.DisplayName
        );

    private sealed class Runner(RequestDelegate endpoint)
    {
        public Task RunAsync(HttpContext http) => UpdateAppender.RunAsync(http, endpoint);
    }
}
