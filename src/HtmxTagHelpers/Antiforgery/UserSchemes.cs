using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;

namespace HtmxTagHelpers;

/// <summary>
/// Knows which authentication schemes gave a request its user. A page with
/// <c>[Authorize(AuthenticationSchemes = "Admin")]</c> needs tokens for that user, and not for the default scheme's.
/// </summary>
internal sealed class UserSchemes
{
    private const int MostSchemes = 8;

    private readonly List<(string Scheme, ClaimsPrincipal User)> _results = [];

    public static void Note(HttpContext http, string scheme, ClaimsPrincipal user) =>
        (http.Feature<UserSchemes>() ?? http.AddFeature(new UserSchemes()))._results.Add((scheme, user));

    /// <summary>The names, escaped and between commas; null where the default scheme will do.</summary>
    public static string? Of(HttpContext http)
    {
        var schemes = http.User.Identity is { IsAuthenticated: true } ? ThatGaveUser(http) : NamedByEndpoint(http);
        return string.Join(',', schemes.Distinct().Select(Uri.EscapeDataString)) is { Length: > 0 } names
            ? names
            : null;
    }

    /// <summary>Gives the request the user of these schemes, as an authorization policy does.</summary>
    public static async Task ApplyAsync(HttpContext http, string? names)
    {
        if (
            names is null
            || names == Of(http)
            || http.RequestServices.GetService<IAuthenticationSchemeProvider>() is not { } known
        )
        {
            return;
        }

        List<ClaimsIdentity> identities = [];
        foreach (var scheme in names.Split(',').Take(MostSchemes).Select(Uri.UnescapeDataString))
        {
            if (await known.GetSchemeAsync(scheme) is not null)
            {
                identities.AddRange((await http.AuthenticateAsync(scheme)).Principal?.Identities ?? []);
            }
        }

        http.User = new(identities.DefaultIfEmpty(new()));
    }

    // The last result, because a scheme that forwards to another ends after it.
    private static IEnumerable<string> ThatGaveUser(HttpContext http) =>
        http.Feature<UserSchemes>() is { _results: var results }
            ? http
                .User.Identities.Select(identity =>
                    results.FindLast(result => result.User.Identities.Contains(identity)).Scheme
                )
                .OfType<string>()
            : [];

    // For a visitor, who may yet sign in.
    private static IEnumerable<string> NamedByEndpoint(HttpContext http) =>
        (http.GetEndpoint()?.Metadata.GetOrderedMetadata<IAuthorizeData>() ?? []).SelectMany(rule =>
            rule.AuthenticationSchemes?.Split(
                ',',
                StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
            ) ?? []
        );
}
