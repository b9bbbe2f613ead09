using System.Security.Claims;

namespace HtmxTagHelpers.Tests;

/// <summary>The claim by which the framework's antiforgery tells two people apart. Their other claims are alike.</summary>
public enum ClaimShape
{
    Sub,
    NameIdentifier,
    Upn,
    NameOnly,
    NameAndTenant,
    EmptySub,
    TwoIdentities,
}

internal static class People
{
    public const string Ann = "ann";
    public const string Bob = "bob";
    public const string Nobody = "nobody";

    public static ClaimsPrincipal Principal(string person, ClaimShape shape, string scheme)
    {
        var admin = new Claim(ClaimTypes.Name, "admin");

        // Beside an id, other claims may change from one sign-in to the next.
        var nonce = new Claim("nonce", Guid.NewGuid().ToString());
        Claim[][] identities = shape switch
        {
            ClaimShape.Sub =>
            [
                [admin, nonce, new("sub", person)],
            ],
            ClaimShape.NameIdentifier =>
            [
                [admin, nonce, new(ClaimTypes.NameIdentifier, person)],
            ],
            ClaimShape.Upn =>
            [
                [admin, nonce, new(ClaimTypes.Upn, person)],
            ],
            ClaimShape.NameOnly =>
            [
                [new(ClaimTypes.Name, person)],
            ],
            ClaimShape.NameAndTenant =>
            [
                [admin, new("tenant", person)],
            ],
            ClaimShape.EmptySub =>
            [
                [new("sub", ""), new(ClaimTypes.Name, person)],
            ],
            _ =>
            [
                [admin, nonce],
                [new("sub", person)],
            ],
        };
        return new(identities.Select(claims => new ClaimsIdentity(claims, scheme)));
    }

    public static string NameOf(ClaimsPrincipal user) =>
        user.FindFirst(claim => claim.Value is Ann or Bob)?.Value ?? Nobody;
}
