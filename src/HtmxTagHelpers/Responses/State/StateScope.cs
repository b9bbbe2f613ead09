using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;

namespace HtmxTagHelpers;

/// <summary>Whose state a request deals with: the user's, in the app at this path base.</summary>
internal sealed class StateScope
{
    /// <summary>Our script notes in such a cookie whom the server last named, for all tabs to see.</summary>
    private const string UserCookiePrefix = "htmx-state-";
    private const string Anonymous = "anonymous";
    private const int DigestBytes = 12;

    // Those by which the framework tells users apart for antiforgery.
    private static readonly string[] IdClaims = ["sub", ClaimTypes.NameIdentifier, ClaimTypes.Upn];

    private ClaimsPrincipal? _known;
    private string _user = Anonymous;
    private bool _hasChanged;

    /// <summary>A path base matches in any case.</summary>
    public static string PathOf(HttpContext http) =>
        http.Request.PathBase.HasValue ? http.Request.PathBase.ToUriComponent().ToLowerInvariant() : "/";

    /// <summary>A digest of the user's id. Stored state holds it, so it must stay the same in later releases.</summary>
    public static string UserOf(HttpContext http)
    {
        var scope = Of(http);
        if (!scope._hasChanged && scope._known != http.User)
        {
            scope._known = http.User;
            scope._user = Digest(http.User);
        }

        return scope._user;
    }

    /// <summary>For a sign-in or sign-out, which leaves <c>HttpContext.User</c> as it was.</summary>
    public static void ChangeUser(HttpContext http, ClaimsPrincipal? user)
    {
        var scope = Of(http);
        scope._hasChanged = true;
        scope._user = Digest(user);
        if (!http.Response.HasStarted && http.Feature<PendingResponse>() is { HasCommands: true } pending)
        {
            pending.Commands.GiveStateTo(scope._user);
        }
    }

    /// <summary>Pages that are open for any other user then send no state until the server names a user again.</summary>
    public static void DoubtAllBut(HttpContext http, ClaimsPrincipal? user)
    {
        foreach (var (name, noted) in http.Request.Cookies)
        {
            var namesOther = name.StartsWith(UserCookiePrefix, StringComparison.Ordinal) && noted != Digest(user);
            if (namesOther && !http.Response.HasStarted)
            {
                ScriptCookie.Append(http, name, "", TimeSpan.Zero);
            }
        }
    }

    private static StateScope Of(HttpContext http) => http.Feature<StateScope>() ?? http.AddFeature(new StateScope());

    private static string Digest(ClaimsPrincipal? user)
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
