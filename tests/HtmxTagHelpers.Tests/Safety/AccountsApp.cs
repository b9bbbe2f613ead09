using System.Globalization;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers.Tests;

/// <summary>A part of <see cref="AccountsApp"/> with a cookie scheme of its own, whose cookie has the scheme's name.</summary>
internal sealed record Area(string Scheme, string Prefix)
{
    public static Area Shop { get; } = new("Shop", "");

    public static Area Staff { get; } = new("Staff", "/staff");

    public static Area[] All { get; } = [Shop, Staff];

    public static Area Of(HttpContext http) => http.Request.Path.StartsWithSegments(Staff.Prefix) ? Staff : Shop;

    public override string ToString() => Scheme;
}

/// <summary>How the staff's endpoints come by their scheme.</summary>
internal enum StaffScheme
{
    NamedByAttribute,
    NamedByPolicy,
    ForwardedByPath,
}

/// <summary>An app with two areas and sessions that can be revoked. It also answers below the path bases /en and /de.</summary>
internal static class AccountsApp
{
    public const string AntiforgeryCookie = "antiforgery";

    private const string Session = "session";
    private const string ByPath = "ByPath";
    private const string WithoutLibrary = "without the library";

    public static Site On(HtmxVersion version, StaffScheme staff) =>
        Site.Variant($"accounts {staff}", version, services => AddServices(services, staff), "environment=Production");

    private static void AddServices(IServiceCollection services, StaffScheme staff)
    {
        services.AddHtmxLive();
        services.AddAntiforgery(NameCookie);
        services.AddKeyedSingleton(WithoutLibrary, (provider, _) => PlainAntiforgery(provider));
        services.Configure<RazorPagesOptions>(pages => pages.Conventions.AddPageRoute("/Lab", "staff/Lab/{*rest}"));
        services
            .AddAuthorizationBuilder()
            .AddPolicy("Staff", policy =>
                policy.AddAuthenticationSchemes(Area.Staff.Scheme).RequireAuthenticatedUser()
            );

        var schemes = services
            .AddAuthentication(staff == StaffScheme.ForwardedByPath ? ByPath : Area.Shop.Scheme)
            .AddPolicyScheme(ByPath, null, scheme => scheme.ForwardDefaultSelector = http => Area.Of(http).Scheme);
        foreach (var area in Area.All)
        {
            schemes.AddCookie(area.Scheme, cookie =>
                (cookie.Cookie.Name, cookie.Events.OnValidatePrincipal) = (area.Scheme, RejectRevokedAsync)
            );
        }

        services.AddSingleton<OwnPipeline>(app =>
        {
            app.UsePathBase("/en").UsePathBase("/de").UseStaticFiles();
            app.UseRouting().UseAuthentication().UseAuthorization().UseAntiforgery();
            MapEndpoints(app, staff);
        });
    }

    private static void MapEndpoints(WebApplication app, StaffScheme staff)
    {
        app.MapHtmxLive();
        app.MapGet("/favicon.ico", Results.NoContent).ShortCircuit();

        var open = app.MapGroup("").AllowAnonymous();
        ((IEndpointConventionBuilder)open).Add(endpoint => NameStaffScheme((RouteEndpointBuilder)endpoint, staff));
        open.MapRazorPages();
        foreach (var area in Area.All)
        {
            open.MapPost($"{area.Prefix}/become", BecomeAsync);
            open.MapPost($"{area.Prefix}/save", SaveAsync);
            open.MapGet($"{area.Prefix}/poll", () => Results.Content("<i></i>", "text/html"));
        }
    }

    private static void NameStaffScheme(RouteEndpointBuilder endpoint, StaffScheme staff)
    {
        if (staff != StaffScheme.ForwardedByPath && endpoint.RoutePattern.RawText.Contains("staff/"))
        {
            endpoint.Metadata.Add(
                staff == StaffScheme.NamedByPolicy
                    ? new AuthorizeAttribute("Staff")
                    : new AuthorizeAttribute { AuthenticationSchemes = Area.Staff.Scheme }
            );
        }
    }

    // As Identity's SecurityStampValidator does.
    private static async Task RejectRevokedAsync(CookieValidatePrincipalContext context)
    {
        if (!Ledger.Of(context.HttpContext).IsLive(context.Properties.Items[Session]))
        {
            context.RejectPrincipal();
            await context.HttpContext.SignOutAsync(context.Scheme.Name);
        }
    }

    // It checks no token, so that each sign-in of a history takes place.
    private static async Task BecomeAsync(HttpContext http)
    {
        var (ledger, area) = (Ledger.Of(http), Area.Of(http));
        string person = (await http.Request.ReadFormAsync())["person"];
        await (
            person == People.Nobody
                ? http.SignOutAsync(area.Scheme)
                : http.SignInAsync(
                    area.Scheme,
                    People.Principal(person, ledger.Shape, area.Scheme),
                    new() { Items = { [Session] = ledger.StartSession(area) } }
                )
        );
        if (http.Request.Query["next"] is [{ } next])
        {
            http.Response.Redirect(next);
        }
    }

    private static async Task SaveAsync(HttpContext http)
    {
        var ledger = Ledger.Of(http);
        var isAccepted = await http.RequestServices.GetRequiredService<IAntiforgery>().IsRequestValidAsync(http);
        var form = await http.Request.ReadFormAsync();
        var rendering = ledger.RenderingOf(int.Parse(form["rendering"], CultureInfo.InvariantCulture));

        ledger.Saves.Enqueue(
            new(rendering, People.NameOf(http.User), isAccepted, await WouldAcceptAsync(http, rendering.Token))
        );
        http.Response.StatusCode = isAccepted ? StatusCodes.Status204NoContent : StatusCodes.Status400BadRequest;
    }

    /// <summary>Asks the framework about a request with the same cookies and user, but with this token.</summary>
    private static Task<bool> WouldAcceptAsync(HttpContext http, string token)
    {
        var twin = new DefaultHttpContext { User = http.User, Request = { Method = HttpMethods.Post } };
        twin.Request.Headers.Cookie = http.Request.Headers.Cookie;
        twin.Request.Headers["RequestVerificationToken"] = token;
        return http.RequestServices.GetRequiredKeyedService<IAntiforgery>(WithoutLibrary).IsRequestValidAsync(twin);
    }

    private static IAntiforgery PlainAntiforgery(IServiceProvider app) =>
        new ServiceCollection()
            .AddLogging()
            .AddSingleton(app.GetRequiredService<IDataProtectionProvider>())
            .AddAntiforgery(NameCookie)
            .BuildServiceProvider()
            .GetRequiredService<IAntiforgery>();

    private static void NameCookie(AntiforgeryOptions options) => options.Cookie.Name = AntiforgeryCookie;
}
