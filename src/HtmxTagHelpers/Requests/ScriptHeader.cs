namespace HtmxTagHelpers;

/// <summary>Reads <c>HX-Script: true;tab=…;user=…</c>, which Client/features/tokens/script_header.ts writes.</summary>
internal static class ScriptHeader
{
    private const int TabLetters = 32;

    public static bool RunsScript(this HttpRequest request) =>
        request.Headers[HtmxRequestHeaders.Keys.Script] is [{ } value, ..]
        && value.StartsWith("true", StringComparison.OrdinalIgnoreCase);

    /// <summary>Even where the app's CORS policy would let another origin send the header and read the answer.</summary>
    public static bool IsFromOwnScript(this HttpRequest request) =>
        request.RunsScript() && request.Headers["Sec-Fetch-Site"] is [] or ["same-origin", ..];

    /// <summary>A random name of the document that has sent the request.</summary>
    public static string? TabOf(HttpRequest request) =>
        Part(request, ";tab=") is { Length: TabLetters } tab && tab.All(char.IsAsciiHexDigit) ? tab : null;

    /// <summary>Whom the element that has sent the request was rendered for. It serves messages, and grants nothing.</summary>
    public static string? UserOf(HttpRequest request) => Part(request, ";user=");

    /// <summary>The authentication schemes that a token is asked for.</summary>
    public static string? SchemesOf(HttpRequest request) => Part(request, ";schemes=");

    /// <summary>Whether the script wants to know whom the response is for.</summary>
    public static bool AsksForUser(HttpRequest request) =>
        request.Headers[HtmxRequestHeaders.Keys.Script] is [{ } value, ..]
        && value.Contains(";asks=user", StringComparison.Ordinal);

    private static string? Part(HttpRequest request, string start) =>
        request.IsFromOwnScript() && request.Headers[HtmxRequestHeaders.Keys.Script][0]!.Split(start) is [_, var rest]
            ? rest.Split(';')[0]
            : null;
}
