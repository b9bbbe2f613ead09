using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>An app around <see cref="Work"/>, with the framework's middleware in the templates' order.</summary>
public sealed record WorkApp
{
    public const string Private = "private content";

    public bool HandlesExceptions { get; init; }

    /// <summary>"execute", "redirect" or null.</summary>
    public string StatusPages { get; init; }

    public bool HasFallbackPolicy { get; init; }

    public string Base { get; init; } = "";

    public bool CachesPages { get; init; }

    public bool UsesSecondScheme { get; init; }

    private string Scheme => UsesSecondScheme ? "Admin" : "Cookies";

    public Site On(HtmxVersion version, params string[] settings) =>
        Site.Variant(ToString(), version, AddServices, ["environment=Production", .. settings]);

    public Site WithoutLibrary() => On(HtmxVersion.V2, "Site:AddHtmx=false");

    /// <summary>Opens a page with the markup, as a visitor or as a user.</summary>
    public async Task<Tab> Open(Site site, Func<IHtmlHelper, FormattableString> markup, string user = null)
    {
        var page = $"{Base}/Lab/{Guid.NewGuid():N}";
        var path = user is null ? page : $"{Base}/become?name={user}&next={page}";
        var tab = await site.Open(path, new Scenario { Markup = markup });
        tab.AllowErrorStatuses();

        // The answer with a new visitor's token sets cookies, which would follow those of a sign-in or sign-out.
        await tab.Settle();
        return tab;
    }

    /// <summary>Signs in or out as another tab would: with the same cookies, and without our script.</summary>
    public Task BecomeElsewhere(Tab tab, string user) =>
        tab.Run($"fetch('{Base}/become?name={user}').then(() => {{}})");

    /// <summary>Cookies end with no sign-out, and with no other word to our script.</summary>
    public Task Lose(Tab tab, string cookie) => tab.Run($"fetch('{Base}/lose?cookie={cookie}').then(() => {{}})");

    private void AddServices(IServiceCollection services)
    {
        services.AddAuthentication().AddCookie("Admin", cookie => cookie.Cookie.Name = "auth-admin");
        if (HasFallbackPolicy)
        {
            var wantsUser = new AuthorizationPolicyBuilder().RequireAuthenticatedUser().Build();
            services.AddAuthorizationBuilder().SetFallbackPolicy(wantsUser);
        }

        services.AddSingleton<OwnPipeline>(app =>
        {
            UseMiddleware(app);
            MapEndpoints(app);
        });
    }

    private void UseMiddleware(WebApplication app)
    {
        app.UsePathBase(Base);
        if (HandlesExceptions)
        {
            app.UseExceptionHandler("/Work/Error");
        }

        _ = StatusPages switch
        {
            "execute" => app.UseStatusCodePagesWithReExecute("/Work/Error"),
            "redirect" => app.UseStatusCodePagesWithRedirects("~/Work/Error"),
            _ => app,
        };
        app.UseStaticFiles();
        app.UseRouting();
        app.UseAuthentication();
        app.UseAuthorization();
        app.UseAntiforgery();
        app.UseOutputCache();
        app.Map("/admin", branch => branch.Run(http => http.Response.WriteAsync(Private)));
    }

    private void MapEndpoints(WebApplication app)
    {
        var open = app.MapGroup("").AllowAnonymous();
        if (UsesSecondScheme)
        {
            open.RequireAuthorization(new AuthorizeAttribute { AuthenticationSchemes = Scheme });
        }

        var pages = open.MapRazorPages();
        if (CachesPages)
        {
            pages.CacheOutput();
        }

        open.MapControllers();
        open.MapWork();
        open.Map("/become", BecomeAsync);
        open.MapGet("/lose", (HttpContext http, string cookie) =>
        {
            foreach (var name in http.Request.Cookies.Keys.Where(name => name.Contains(cookie)))
            {
                http.Response.Cookies.Delete(name, new() { Path = Base == "" ? "/" : Base });
            }

            // The end of the browser's session takes both.
            if (cookie == "Antiforgery")
            {
                http.Response.Cookies.Delete("htmx-user");
            }
        });
        app.MapGet("/private/{**rest}", () => Private);
    }

    private async Task BecomeAsync(HttpContext http)
    {
        var query = http.Request.Query;
        await (
            query["name"] is [{ Length: > 0 } name]
                ? http.SignInAsync(Scheme, new(new ClaimsIdentity([new(ClaimTypes.Name, name)], Scheme)))
                : http.SignOutAsync(Scheme)
        );
        if (query["next"] is [{ } next])
        {
            http.Response.Redirect(next);
        }
    }
}
