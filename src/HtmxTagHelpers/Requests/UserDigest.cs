using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;

namespace HtmxTagHelpers;

/// <summary>Names a user to our script. Stored state holds both names, so they must stay the same in later releases.</summary>
internal static class UserDigest
{
    public const string Anonymous = "anonymous";

    private const int DigestBytes = 12;

    private static readonly string[] IdClaims = ["sub", ClaimTypes.NameIdentifier, ClaimTypes.Upn];

    /// <summary>The same for two users exactly if the framework's antiforgery takes them for one.</summary>
    public static string Of(ClaimsPrincipal? user)
    {
        if (user?.Identities.Where(identity => identity.IsAuthenticated).ToList() is not [var first, ..] identities)
        {
            return Anonymous;
        }

        IEnumerable<Claim> claims = identities.Select(IdOf).OfType<Claim>().FirstOrDefault() is { } id
            ? [id]
            : identities.SelectMany(identity => identity.Claims).OrderBy(claim => claim.Type, StringComparer.Ordinal);
        var parts = claims.SelectMany(claim => (string[])[claim.Type, claim.Value, claim.Issuer]);

        // With its length, no part can pass for two.
        return Hash(string.Concat(parts.DefaultIfEmpty(first.Name ?? "").Select(part => $"{part.Length}:{part}")));
    }

    /// <summary>By the id, or else the name. Namesakes share it, and it outlasts a claims transformation.</summary>
    public static string Short(ClaimsPrincipal? user)
    {
        if (user?.Identities.FirstOrDefault(identity => identity.IsAuthenticated) is not { } identity)
        {
            return Anonymous;
        }

        var id = IdClaims.Append(identity.NameClaimType).Select(identity.FindFirst).OfType<Claim>().FirstOrDefault();
        var claims = id is null ? identity.Claims : [id];
        return Hash(string.Join('\n', claims.Select(claim => $"{claim.Issuer}\n{claim.Value}")));
    }

    private static Claim? IdOf(ClaimsIdentity identity) =>
        IdClaims
            .Select(type => identity.FindFirst(claim => claim.Type == type))
            .FirstOrDefault(claim => claim is { Value.Length: > 0 });

    private static string Hash(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)).AsSpan(0, DigestBytes));
}
