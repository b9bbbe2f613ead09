using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http.Connections;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.Options;

namespace HtmxTagHelpers;

/// <summary>Where the hub is mapped, with the prefix of any route group.</summary>
internal sealed class HubAddress(EndpointDataSource endpoints)
{
    private readonly Lazy<RoutePattern?> _route = new(() =>
        endpoints.Endpoints.OfType<RouteEndpoint>().FirstOrDefault(IsHub)?.RoutePattern
    );

    private int _hasWarned;

    public string? UrlIfMapped(HttpRequest request) =>
        _route.Value is { Parameters: [], RawText: { } path }
            ? request.PathBase.Add(new PathString("/" + path.Trim('/'))).ToUriComponent()
            : null;

    public string UrlFor(HttpRequest request) =>
        UrlIfMapped(request)
        ?? throw new HtmxException(
            _route.Value is { } route
                ? $"MapHtmxLive() is mapped to '{route.RawText}', whose parameters no page can fill in. Map it to a fixed path."
                : "hx-subscribe needs an endpoint. Call app.MapHtmxLive() at start-up."
        );

    /// <summary>The browser would only be told 401, again and again.</summary>
    public void WarnIfClosedTo(HttpContext http)
    {
        var isClosed =
            _hasWarned == 0
            && http.User.Identity?.IsAuthenticated != true
            && http.RequestServices.GetService<IOptions<AuthorizationOptions>>()?.Value.FallbackPolicy is not null
            && endpoints.Endpoints.OfType<RouteEndpoint>().FirstOrDefault(IsHub) is { Metadata: var metadata }
            && !metadata.Any(item => item is IAllowAnonymous or IAuthorizeData);
        if (isClosed && Interlocked.Exchange(ref _hasWarned, 1) == 0)
        {
            LiveLog.HubIsClosed(Log.For(http), http.Request.Path);
        }
    }

    private static bool IsHub(RouteEndpoint endpoint) =>
        endpoint.Metadata.GetMetadata<HubMetadata>()?.HubType == typeof(HtmxLiveHub)
        && endpoint.Metadata.GetMetadata<NegotiateMetadata>() is null;
}
