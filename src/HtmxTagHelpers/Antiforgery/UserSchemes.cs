using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

namespace HtmxTagHelpers;

/// <summary>
/// Knows which authentication schemes gave a request its user, or would have. A page with
/// <c>[Authorize(AuthenticationSchemes = "Admin")]</c> needs tokens for that user, and not for the default scheme's.
/// </summary>
internal sealed class UserSchemes
{
    private const int MostSchemes = 8;

    private readonly List<Attempt> _attempts = [];

    public static async Task<AuthenticateResult> WatchAsync(
        HttpContext http,
        string scheme,
        IAuthenticationService service
    )
    {
        var attempts = (http.Feature<UserSchemes>() ?? http.AddFeature(new UserSchemes()))._attempts;
        var earlier = attempts.Count;
        var result = await service.AuthenticateAsync(http, scheme);

        // A ForwardDefaultSelector may go by the path, and would choose another scheme at the token's address.
        var isForwarded = attempts.Count > earlier && attempts[^1].User == result.Principal;
        var answering = isForwarded ? attempts[^1].Scheme : scheme;
        attempts.RemoveRange(earlier, attempts.Count - earlier);
        attempts.Add(new(scheme, answering, result.Principal));
        return result;
    }

    /// <summary>The names, escaped and between commas; null if none was asked.</summary>
    public static string? Of(HttpContext http)
    {
        var attempts = http.Feature<UserSchemes>()?._attempts ?? [];
        var deciding = http.User.Identity is { IsAuthenticated: true }
            ? http
                .User.Identities.Select(identity => attempts.Find(attempt => attempt.Gave(identity)))
                .OfType<Attempt>()
            : ForVisitor(http, attempts);
        var names = string.Join(',', deciding.Select(attempt => Uri.EscapeDataString(attempt.Scheme)).Distinct());
        return names is "" ? null : names;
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

        http.Feature<UserSchemes>()?._attempts.Clear();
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

    // UseAuthentication() asks the default scheme first. The schemes of a policy then take its place.
    private static List<Attempt> ForVisitor(HttpContext http, List<Attempt> attempts)
    {
        var options = http.RequestServices.GetService<IOptions<AuthenticationOptions>>()?.Value;
        var byDefault = options?.DefaultAuthenticateScheme ?? options?.DefaultScheme;
        var ofPolicy = attempts.Where((attempt, i) => attempt.User is null && (i > 0 || attempt.Asked != byDefault));
        return [.. ofPolicy.Any() ? ofPolicy : attempts.Take(1)];
    }

    /// <summary>The scheme that was asked, and the one that it forwarded to.</summary>
    private sealed record Attempt(string Asked, string Scheme, ClaimsPrincipal? User)
    {
        public bool Gave(ClaimsIdentity identity) => User?.Identities.Contains(identity) == true;
    }
}
