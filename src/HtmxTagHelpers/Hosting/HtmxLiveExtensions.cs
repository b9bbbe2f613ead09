using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace HtmxTagHelpers;

/// <summary>Sets up <c>hx-subscribe</c>.</summary>
public static class HtmxLiveExtensions
{
    /// <summary>Adds <see cref="IHtmxPublisher"/> and SignalR, and the library's other services if they are missing.</summary>
    /// <returns>SignalR's builder, which takes a backplane for several servers.</returns>
    public static ISignalRServerBuilder AddHtmxLive(this IServiceCollection services)
    {
        ArgumentNullException.ThrowIfNull(services);
        services.AddHtmx();
        services.AddDataProtection();
        services.TryAddSingleton(TimeProvider.System);
        services.TryAddSingleton<Topics>();
        services.TryAddSingleton<HubAddress>();
        services.TryAddSingleton<IHtmxPublisher, HubPublisher>();
        return services.AddSignalR().AddHubOptions<HtmxLiveHub>(KeepClientsPace);
    }

    /// <summary>Maps the SignalR hub that subscribing pages connect to.</summary>
    /// <param name="endpoints">The app, or a route group.</param>
    /// <param name="path">A fixed path.</param>
    public static HubEndpointConventionBuilder MapHtmxLive(
        this IEndpointRouteBuilder endpoints,
        [StringSyntax("Route")] string path = "/_htmx/live"
    )
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (endpoints.ServiceProvider.GetService<Topics>() is null)
        {
            throw new HtmxException("MapHtmxLive() needs its services. Call builder.Services.AddHtmxLive() first.");
        }

        var hub = endpoints.MapHub<HtmxLiveHub>(path);
        hub.Add(PassThroughProxyBuffers);
        return hub;
    }

    // The browser's client pings every 15 seconds and gives up after 30, whatever the app has set for its own hubs.
    private static void KeepClientsPace(HubOptions<HtmxLiveHub> hub)
    {
        var ping = TimeSpan.FromSeconds(15);
        hub.KeepAliveInterval = hub.KeepAliveInterval is { Ticks: > 0 } own && own < ping ? own : ping;
        hub.ClientTimeoutInterval = hub.ClientTimeoutInterval > 2 * ping ? hub.ClientTimeoutInterval : 2 * ping;
    }

    // Where a proxy passes no WebSockets, SignalR falls back to server-sent events, which nginx would hold back.
    private static void PassThroughProxyBuffers(EndpointBuilder endpoint)
    {
        var next = endpoint.RequestDelegate!;
        endpoint.RequestDelegate = http =>
        {
            StreamedResponse.AskProxyNotToBuffer(http.Response);
            return next(http);
        };
    }
}
