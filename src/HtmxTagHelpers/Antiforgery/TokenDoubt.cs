namespace HtmxTagHelpers;

/// <summary>Tells our script, in every tab, that the tokens which it has seen so far may no longer be good.</summary>
internal sealed class TokenDoubt
{
    private const string Cookie = "htmx-user";

    public static void Raise(HttpContext http)
    {
        if (!http.Response.HasStarted && http.Feature<TokenDoubt>() is null)
        {
            http.SetFeature(new TokenDoubt());
            ScriptCookie.Append(http, Cookie, Guid.NewGuid().ToString("N"));
        }
    }
}
