using Microsoft.AspNetCore.Http.Connections;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.SignalR;

namespace HtmxTagHelpers;

/// <summary>Where the hub is mapped, with the prefix of any route group.</summary>
internal sealed class HubAddress(EndpointDataSource endpoints)
{
    private string Path => field ??= FindPath();

    public string UrlFor(HttpRequest request) => request.PathBase.Add(new PathString(Path)).ToUriComponent();

    private static bool IsHub(RouteEndpoint endpoint) =>
        endpoint.Metadata.GetMetadata<HubMetadata>()?.HubType == typeof(HtmxLiveHub)
        && endpoint.Metadata.GetMetadata<NegotiateMetadata>() is null;

    private string FindPath()
    {
        var route = endpoints.Endpoints.OfType<RouteEndpoint>().FirstOrDefault(IsHub)?.RoutePattern
            ?? throw new HtmxException("hx-subscribe needs an endpoint. Call app.MapHtmxLive() at start-up.");
        if (route.Parameters.Count > 0)
        {
            throw new HtmxException(
                $"MapHtmxLive() is mapped to '{route.RawText}', whose parameters no page can fill in. "
                    + "Map it to a fixed path."
            );
        }

        return "/" + route.RawText!.Trim('/');
    }
}
