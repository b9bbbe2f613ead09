using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers;

/// <summary>
/// Puts <see cref="InnermostStep"/> directly around the endpoint that is chosen for an htmx request, whatever the order
/// of the app's middleware. A matcher policy would slow all requests.
/// </summary>
internal sealed class EndpointWrapper : IEndpointFeature
{
    private static readonly ConditionalWeakTable<Endpoint, Endpoint> Wrapped = [];

    public Endpoint? Endpoint
    {
        get;
        set =>
            field = value is { RequestDelegate.Target: not Runner, RequestDelegate: not null }
                ? Wrapped.GetValue(value, Wrap)
                : value;
    }

    public static void Install(HttpContext http) =>
        http.SetFeature<IEndpointFeature>(new EndpointWrapper { Endpoint = http.GetEndpoint() });

    // A dynamic route leads to an endpoint without a pattern.
    private static Endpoint Wrap(Endpoint endpoint)
    {
        RequestDelegate run = new Runner(endpoint.RequestDelegate!).RunAsync;
        return endpoint is RouteEndpoint route
            ? new RouteEndpoint(run, route.RoutePattern, route.Order, route.Metadata, route.DisplayName)
            : new Endpoint(run, endpoint.Metadata, endpoint.DisplayName);
    }

    private sealed class Runner(RequestDelegate endpoint)
    {
        public Task RunAsync(HttpContext http) => InnermostStep.RunAsync(http, endpoint);
    }
}
