using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;

namespace HtmxTagHelpers;

/// <summary>Names a user to our script. Stored state holds the name, so it must stay the same in later releases.</summary>
internal static class UserDigest
{
    public const string Anonymous = "anonymous";

    private const int DigestBytes = 12;

    // Those by which the framework tells users apart for antiforgery.
    private static readonly string[] IdClaims = ["sub", ClaimTypes.NameIdentifier, ClaimTypes.Upn];

    public static string Of(ClaimsPrincipal? user)
    {
        if (user?.Identities.FirstOrDefault(identity => identity.IsAuthenticated) is not { } identity)
        {
            return Anonymous;
        }

        var id = IdClaims.Append(identity.NameClaimType).Select(identity.FindFirst).OfType<Claim>().FirstOrDefault();
        var claims = id is null ? identity.Claims : [id];
        var text = string.Join('\n', claims.Select(claim => $"{claim.Issuer}\n{claim.Value}"));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)).AsSpan(0, DigestBytes));
    }
}
