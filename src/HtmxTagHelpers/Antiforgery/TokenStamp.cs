namespace HtmxTagHelpers;

/// <summary>
/// A random value in a cookie. Our script, in every tab, takes a token for stale once this has changed or gone.
/// </summary>
internal sealed class TokenStamp
{
    private const string Cookie = "htmx-user";

    private string? _renewed;
    private bool _hasChangedUser;

    /// <summary>The part before the dot changes only with the user.</summary>
    public static void Renew(HttpContext http, bool changesUser = false)
    {
        var stamp = For(http);
        if (!http.Response.HasStarted && (stamp._renewed is null || (changesUser && !stamp._hasChangedUser)))
        {
            var ofSignIn = changesUser ? Random() : http.Request.Cookies[Cookie]?.Split('.')[0];
            ScriptCookie.Append(http, Cookie, stamp._renewed = $"{ofSignIn}.{Random()}");
        }

        stamp._hasChangedUser |= changesUser;
    }

    /// <summary>The stamp that this response's token goes with; null if the response has made it stale.</summary>
    public static string? Of(HttpContext http) =>
        For(http) is { _hasChangedUser: false } stamp ? stamp._renewed ?? http.Request.Cookies[Cookie] : null;

    private static string Random() => Guid.NewGuid().ToString("N")[^12..];

    private static TokenStamp For(HttpContext http) => http.Feature<TokenStamp>() ?? http.AddFeature(new TokenStamp());
}
