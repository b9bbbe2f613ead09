using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.TestSite;

public static class Accounts
{
    public static void AddAccounts(this IServiceCollection services, SiteSettings site)
    {
        var authentication = services
            .AddAuthentication("Cookies")
            .AddCookie(cookie =>
            {
                (cookie.Cookie.Name, cookie.LoginPath, cookie.AccessDeniedPath) = ("auth", "/Login", "/Login");
                cookie.ForwardChallenge = site.Provider is null ? null : "Provider";
            });
        if (site.Provider is not null)
        {
            authentication.AddOAuth("Provider", oauth =>
            {
                (oauth.ClientId, oauth.ClientSecret, oauth.CallbackPath) = ("site", "unused", "/signed-in");
                (oauth.AuthorizationEndpoint, oauth.TokenEndpoint) = (
                    $"{site.Provider}authorize",
                    $"{site.Provider}token"
                );
                (oauth.CorrelationCookie.SameSite, oauth.CorrelationCookie.SecurePolicy) = (
                    SameSiteMode.Lax,
                    CookieSecurePolicy.SameAsRequest
                );
                oauth.Events.OnCreatingTicket = ticket =>
                {
                    ticket.Identity.AddClaim(new(ClaimTypes.Name, "external"));
                    return Task.CompletedTask;
                };
            });
        }
    }

    public static void MapAccounts(this WebApplication app)
    {
        app.MapPost("/account/in", async (HttpContext http, [FromForm] string name, [FromForm] string next) =>
        {
            await http.SignInAsync(new(new ClaimsIdentity([new(ClaimTypes.Name, name)], "Cookies")));
            return Results.LocalRedirect(next);
        });
        app.MapPost("/account/out", async (HttpContext http, [FromForm] string next) =>
        {
            await http.SignOutAsync();
            return Results.LocalRedirect(next);
        });
        app.MapGet("/account/name", (ClaimsPrincipal user) => user.Identity.Name ?? "nobody");
        app.MapGet("/account/api", () => TypedResults.Ok(1)).RequireAuthorization();
        app.MapGet("/account/admin", () => "admin").RequireAuthorization(policy => policy.RequireRole("admin"));
    }
}
