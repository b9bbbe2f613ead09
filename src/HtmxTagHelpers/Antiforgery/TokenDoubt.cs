using System.Security.Claims;

namespace HtmxTagHelpers;

/// <summary>Tells our script, in every tab, that the tokens which it has seen so far may no longer be good.</summary>
internal sealed class TokenDoubt
{
    /// <summary>A random value. A token is trusted for as long as it stays the same.</summary>
    private const string StampCookie = "htmx-user";

    /// <summary>The tab whose request signed in or out last, and the user that it left behind.</summary>
    private const string SignInCookie = "htmx-sign-in";

    private string? _newStamp;
    private bool _hasChangedUser;
    private bool _hasSignedIn;

    public static void Raise(HttpContext http)
    {
        var doubt = Of(http);
        if (!http.Response.HasStarted && doubt._newStamp is null)
        {
            doubt._newStamp = Guid.NewGuid().ToString("N");
            ScriptCookie.Append(http, StampCookie, doubt._newStamp);
        }
    }

    /// <param name="http">The request that signs in or out.</param>
    /// <param name="user">Null for a sign-out.</param>
    public static void NoteUserChange(HttpContext http, ClaimsPrincipal? user)
    {
        Raise(http);
        var doubt = Of(http);
        doubt._hasChangedUser = true;

        // Identity signs out of its external scheme in the same request as it signs the user in.
        if (http.Response.HasStarted || (user is null && doubt._hasSignedIn))
        {
            return;
        }

        doubt._hasSignedIn = user is not null;
        var signIn = SignInOf(http.Request, UserDigest.Of(user));
        ScriptCookie.Append(http, SignInCookie, signIn ?? "", signIn is null ? TimeSpan.Zero : null);
    }

    /// <summary>The stamp that this response's token goes with; null if the response has made it stale.</summary>
    public static string? StampOf(HttpContext http) =>
        Of(http) is { _hasChangedUser: false } doubt ? doubt._newStamp ?? http.Request.Cookies[StampCookie] : null;

    /// <summary>Whether a request of the tab that asks has made this user the current one.</summary>
    public static bool IsOwnSignIn(HttpRequest request, string user) =>
        SignInOf(request, user) is { } signIn && signIn == request.Cookies[SignInCookie];

    private static string? SignInOf(HttpRequest request, string user) =>
        ScriptHeader.TabOf(request) is { } tab ? $"{tab}.{user}" : null;

    private static TokenDoubt Of(HttpContext http) => http.Feature<TokenDoubt>() ?? http.AddFeature(new TokenDoubt());
}
