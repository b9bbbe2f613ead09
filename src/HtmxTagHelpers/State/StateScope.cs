using System.Security.Claims;

namespace HtmxTagHelpers;

/// <summary>Whose state a request deals with: the user's, in the app at this path base.</summary>
internal sealed class StateScope
{
    /// <summary>Our script notes in such a cookie whom the server last named, for all tabs to see.</summary>
    private const string UserCookiePrefix = "htmx-state-";
    private const string UserCookie = UserCookiePrefix + "users";

    private ClaimsPrincipal? _known;
    private StateUser _user = StateUser.Of(null);
    private bool _hasChanged;

    /// <summary>A path base matches in any case.</summary>
    public static string PathOf(HttpContext http) =>
        http.Request.PathBase.HasValue ? http.Request.PathBase.ToUriComponent().ToLowerInvariant() : "/";

    /// <summary>The user that the response leaves behind.</summary>
    public static StateUser UserOf(HttpContext http)
    {
        var scope = Of(http);
        if (!scope._hasChanged && scope._known != http.User)
        {
            scope._known = http.User;
            scope._user = StateUser.Of(http.User);
        }

        return scope._user;
    }

    /// <summary>For a sign-in or sign-out, which leaves <c>HttpContext.User</c> as it was.</summary>
    public static void ChangeUser(HttpContext http, ClaimsPrincipal? user)
    {
        var scope = Of(http);
        scope._hasChanged = true;
        scope._user = StateUser.Of(user);
    }

    /// <summary>Pages that are open for any other user then send no state until the server names a user again.</summary>
    public static void MarkOtherUsersStale(HttpContext http, ClaimsPrincipal? user)
    {
        if (http.Response.HasStarted)
        {
            return;
        }

        // A cross-site POST, as from an OpenID Connect provider, brings none of our cookies. Pages of 1.1.0 have one for each app.
        var cookies = http.Request.Cookies;
        var names = cookies.Keys.Where(name => name.StartsWith(UserCookiePrefix, StringComparison.Ordinal));
        var staying = StateUser.Of(user).ToString();
        foreach (var name in names.Union([UserCookie]).Where(name => !NamesOnly(cookies[name], staying)))
        {
            ScriptCookie.Append(http, name, "", TimeSpan.Zero);
        }
    }

    private static bool NamesOnly(string? cookie, string user) =>
        cookie?.Split('&').All(entry => entry.Split('=')[^1] == user) == true;

    private static StateScope Of(HttpContext http) => http.Feature<StateScope>() ?? http.AddFeature(new StateScope());
}
