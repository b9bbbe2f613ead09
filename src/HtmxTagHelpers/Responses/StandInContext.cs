using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http.Features;

namespace HtmxTagHelpers;

/// <summary>Users' unit tests mock a response that has headers, but no context to keep the builder in.</summary>
internal static class StandInContext
{
    private static readonly ConditionalWeakTable<HttpResponse, HttpContext> StandIns = [];

    /// <summary>The response's own context if it is usable, and otherwise one with the same headers.</summary>
    public static HttpContext For(HttpResponse response) =>
        response.HttpContext is { Features: not null } own && own.Response == response
            ? own
            : StandIns.GetValue(response, Create);

    private static DefaultHttpContext Create(HttpResponse response)
    {
        var standIn = new DefaultHttpContext();
        standIn.Features.GetRequiredFeature<IHttpResponseFeature>().Headers = response.Headers;
        if (response.HttpContext?.Request?.Headers is { } requestHeaders)
        {
            standIn.Features.GetRequiredFeature<IHttpRequestFeature>().Headers = requestHeaders;
        }

        return standIn;
    }
}
