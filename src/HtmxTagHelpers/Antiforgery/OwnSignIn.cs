using System.Security.Claims;

namespace HtmxTagHelpers;

/// <summary>
/// Notes which tab's action has changed the user, and to whom. It is a cookie, so that it outlasts the redirect.
/// </summary>
internal sealed class OwnSignIn
{
    private const string Cookie = "htmx-sign-in";

    /// <param name="http">The request that signs in or out.</param>
    /// <param name="user">Null for a sign-out.</param>
    public static void Note(HttpContext http, ClaimsPrincipal? user)
    {
        // Identity signs out of its external scheme in the same request as it signs the user in.
        if (http.Response.HasStarted || (user is null && http.Feature<OwnSignIn>() is not null))
        {
            return;
        }

        // OnValidatePrincipal and middleware act before the handler, and a handler that renews Bob's cookie changes no user.
        var isAction = http.Feature<UpdateGate>() is { IsInstalled: true };
        if (user is not null)
        {
            http.AddFeature(new OwnSignIn());
        }

        if (!isAction || UserDigest.Of(user) != UserDigest.Of(http.User))
        {
            var value = isAction ? ValueFor(http.Request, user) : null;
            ScriptCookie.Append(http, Cookie, value ?? "", value is null ? TimeSpan.Zero : null);
        }
    }

    /// <summary>Whether an action in the tab that asks has made the request's user the current one.</summary>
    public static bool HasMade(HttpContext http) =>
        ValueFor(http.Request, http.User) is { } value && value == http.Request.Cookies[Cookie];

    private static string? ValueFor(HttpRequest request, ClaimsPrincipal? user) =>
        ScriptHeader.TabOf(request) is { } tab ? $"{tab}.{UserDigest.Short(user)}" : null;
}
