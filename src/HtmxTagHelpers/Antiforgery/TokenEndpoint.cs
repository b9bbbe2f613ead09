using System.Text.Json;
using Microsoft.AspNetCore.Http.Features;

namespace HtmxTagHelpers;

/// <summary>
/// Gives our script a token for the current user, so that pages need not hold one. It does not allow anonymous
/// requests: that would also let them through to the app's middleware, such as a branch of <c>app.Map</c>. Where a
/// fallback policy turns a visitor away, the token takes the place of the challenge.
/// </summary>
internal static class TokenEndpoint
{
    public const string Path = "/_htmx/antiforgery";

    // An endpoint and no middleware: the token is bound to the user, so it must be made after authentication.
    private static readonly Endpoint Endpoint = new(AnswerAsync, null, "htmx antiforgery token");

    /// <summary>Routing leaves a request alone that has an endpoint, so the app has nothing to map.</summary>
    public static void Offer(HttpContext http)
    {
        // The path base has not been taken off yet. Another origin cannot send the script's header unasked.
        var request = http.Request;
        if (
            request.Path.Value?.EndsWith(Path, StringComparison.Ordinal) == true
            && HttpMethods.IsGet(request.Method)
            && request.RunsScript()
        )
        {
            http.SetFeature<IEndpointFeature>(new AtOwnPath(request) { Endpoint = http.GetEndpoint() });
        }
    }

    public static string UrlFor(HttpRequest request) => request.PathBase.Add(Path).ToUriComponent();

    public static bool IsAskedBy(HttpContext http) => http.GetEndpoint() == Endpoint;

    public static async Task AnswerAsync(HttpContext http)
    {
        // A policy with two schemes challenges twice.
        if (http.Response.HasStarted)
        {
            return;
        }

        if (!http.Request.IsFromOwnScript())
        {
            http.Response.StatusCode = StatusCodes.Status403Forbidden;
            return;
        }

        await UserSchemes.ApplyAsync(http, ScriptHeader.SchemesOf(http.Request));
        var token = ElementToken.Of(http).Value;

        // So that the script can tell a stamp that the policy hides from one that was never set.
        if (WaitingToasts.MayBeHidden(http) && TokenStamp.Of(http) is null)
        {
            TokenStamp.Renew(http);
        }

        // For an app that has replaced the antiforgery service after AddHtmx().
        TokenNote.Add(http, token);
        http.Response.ContentType = "application/json; charset=utf-8";
        await http.Response.WriteAsync($"\"{JsonEncodedText.Encode(token)}\"");
    }

    /// <summary>Ours is the endpoint only while the path is exactly ours: from where the app takes its base off.</summary>
    private sealed class AtOwnPath(HttpRequest request) : IEndpointFeature
    {
        public Endpoint? Endpoint
        {
            get => request.Path.Value == Path ? TokenEndpoint.Endpoint : field;
            set;
        }
    }
}
