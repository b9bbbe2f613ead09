using System.Security.Claims;

namespace HtmxTagHelpers;

/// <summary>Whose state it is.</summary>
/// <param name="Stored">The name that the stored format holds.</param>
/// <param name="Exact">Tells apart those who share that name, such as the admins of two tenants.</param>
internal sealed record StateUser(string Stored, string Exact)
{
    public static StateUser Of(ClaimsPrincipal? user) => new(UserDigest.Short(user), UserDigest.Of(user));

    /// <summary>As our script notes it in its cookie.</summary>
    public override string ToString() => $"{Stored}.{Exact}";
}
