namespace HtmxTagHelpers;

/// <summary>
/// A random value in a cookie. Our script, in every tab, takes a token for stale once this has changed or gone.
/// </summary>
internal sealed class TokenStamp
{
    private const string Cookie = "htmx-user";

    private string? _renewed;
    private bool _hasChangedUser;

    public static void Renew(HttpContext http)
    {
        var stamp = For(http);
        if (!http.Response.HasStarted && stamp._renewed is null)
        {
            stamp._renewed = Guid.NewGuid().ToString("N");
            ScriptCookie.Append(http, Cookie, stamp._renewed);
        }
    }

    public static void NoteUserChange(HttpContext http)
    {
        Renew(http);
        For(http)._hasChangedUser = true;
    }

    /// <summary>The stamp that this response's token goes with; null if the response has made it stale.</summary>
    public static string? Of(HttpContext http) =>
        For(http) is { _hasChangedUser: false } stamp ? stamp._renewed ?? http.Request.Cookies[Cookie] : null;

    private static TokenStamp For(HttpContext http) => http.Feature<TokenStamp>() ?? http.AddFeature(new TokenStamp());
}
