namespace HtmxTagHelpers;

/// <summary>Tells our script whom a response and its token are for. Client/features/tokens/owners.ts reads it.</summary>
internal sealed class TokenNote(HttpContext http)
{
    private const string Header = "HX-Token-Note";

    /// <summary>The token's signature, which is enough to know it again.</summary>
    private const int TailLetters = 16;

    // Taken now: the page's own scheme has set the user, and an error page may set another.
    private readonly Dictionary<string, string?> _parts = new()
    {
        ["user"] = UserDigest.Of(http.User),
        ["schemes"] = UserSchemes.Of(http),
        ["tokenUrl"] = TokenEndpoint.UrlFor(http.Request),
        ["isOwnSignIn"] = OwnSignIn.HasMade(http) ? "true" : null,
    };

    public static void Add(HttpContext http, string token)
    {
        var note = For(http);
        note?._parts.TryAdd("tail", token[Math.Max(0, token.Length - TailLetters)..]);
    }

    /// <summary>The script asks once after each sign-in, since content with no token would not say whose it is.</summary>
    public static void AddIfAsked(HttpContext http)
    {
        if (ScriptHeader.AsksForUser(http.Request) && !SharedCaches.MayStore(http))
        {
            For(http);
        }
    }

    private static TokenNote? For(HttpContext http)
    {
        if (http.Feature<TokenNote>() is null && !http.Response.HasStarted && http.Request.IsFromOwnScript())
        {
            // Sent last, because error handlers clear the headers.
            http.Response.OnStarting(http.AddFeature(new TokenNote(http)).SendAsync);
        }

        return http.Feature<TokenNote>();
    }

    private Task SendAsync()
    {
        _parts["stamp"] = TokenStamp.Of(http);
        http.Response.Headers[Header] = QueryString.Create(_parts.Where(part => part.Value is not null)).Value![1..];
        return Task.CompletedTask;
    }
}
