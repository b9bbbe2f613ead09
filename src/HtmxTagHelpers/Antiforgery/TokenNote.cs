namespace HtmxTagHelpers;

/// <summary>Tells our script whom a response's token is for, so that it replaces it only with one for the same user.</summary>
internal sealed class TokenNote(HttpContext http, string token)
{
    private const string Header = "HX-Token-Note";

    /// <summary>The token's signature, which is enough to know it again.</summary>
    private const int TailLetters = 16;

    // Taken now: the page's own scheme has set the user, and an error page may set another.
    private readonly string _user = UserDigest.Of(http.User);
    private readonly string? _schemes = UserSchemes.Of(http);

    public static void Add(HttpContext http, string token)
    {
        if (
            http.Feature<TokenNote>() is null
            && !http.Response.HasStarted
            && ScriptHeader.TabOf(http.Request) is not null
        )
        {
            // Sent last, because error handlers clear the headers.
            http.Response.OnStarting(http.AddFeature(new TokenNote(http, token)).SendAsync);
        }
    }

    private Task SendAsync()
    {
        KeyValuePair<string, string?>[] parts =
        [
            new("tail", token[Math.Max(0, token.Length - TailLetters)..]),
            new("user", _user),
            new("schemes", _schemes),
            new("stamp", TokenDoubt.StampOf(http)),
            new("isOwnSignIn", TokenDoubt.IsOwnSignIn(http.Request, _user) ? "true" : null),
        ];
        http.Response.Headers[Header] = QueryString.Create(parts.Where(part => part.Value is not null)).Value![1..];
        return Task.CompletedTask;
    }
}
