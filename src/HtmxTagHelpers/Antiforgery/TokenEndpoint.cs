using System.Text.Json;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authorization;

namespace HtmxTagHelpers;

/// <summary>Gives our script a token for the current user, so that pages need not hold one.</summary>
internal static class TokenEndpoint
{
    public const string Path = "/_htmx/antiforgery";

    // An endpoint and no middleware: the token is bound to the user, so it must be made after authentication.
    private static readonly Endpoint Endpoint = new(
        WriteTokenAsync,
        new(new AllowAnonymousAttribute()),
        "htmx antiforgery token"
    );

    /// <summary>Routing leaves a request alone that has an endpoint, so the app has nothing to map.</summary>
    public static void Claim(HttpContext http)
    {
        // The path base has not been taken off yet. Another origin cannot send the script's header unasked.
        var request = http.Request;
        if (
            request.Path.Value?.EndsWith(Path, StringComparison.Ordinal) == true
            && HttpMethods.IsGet(request.Method)
            && request.Has(HtmxRequestHeaders.Keys.Script)
        )
        {
            http.SetEndpoint(Endpoint);
        }
    }

    /// <summary>Even where the app's CORS policy would let another origin send the script's header and read the answer.</summary>
    public static bool IsFromOwnScript(this HttpRequest request) =>
        request.Has(HtmxRequestHeaders.Keys.Script) && request.Headers["Sec-Fetch-Site"] is [] or ["same-origin", ..];

    private static Task WriteTokenAsync(HttpContext http)
    {
        if (!http.Request.IsFromOwnScript())
        {
            http.Response.StatusCode = StatusCodes.Status403Forbidden;
            return Task.CompletedTask;
        }

        var token = http.RequestServices.GetRequiredService<IAntiforgery>().GetAndStoreTokens(http).RequestToken;
        http.Response.ContentType = "application/json; charset=utf-8";
        return http.Response.WriteAsync($"\"{JsonEncodedText.Encode(token ?? "")}\"");
    }
}
