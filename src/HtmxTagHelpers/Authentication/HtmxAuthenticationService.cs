using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.Extensions.Options;
using Microsoft.Net.Http.Headers;

namespace HtmxTagHelpers;

/// <summary>Wraps the framework's service, which every scheme goes through, so that its redirects move the whole browser.</summary>
internal sealed class HtmxAuthenticationService(IAuthenticationService inner, HtmxOptions options)
    : IAuthenticationService
{
    public static void Decorate(IServiceCollection services)
    {
        // AddAuthentication() may come later; it then finds this registration and adds none of its own.
        var registered = services.Registration<IAuthenticationService>();
        var inner = registered
            ?? new ServiceCollection().AddAuthenticationCore().Registration<IAuthenticationService>()!;
        services.Add(
            new(
                typeof(IAuthenticationService),
                provider => Create(provider, inner, registered is null)!,
                inner.Lifetime
            )
        );
    }

    public Task<AuthenticateResult> AuthenticateAsync(HttpContext context, string? scheme) =>
        scheme is null ? inner.AuthenticateAsync(context, scheme) : UserSchemes.WatchAsync(context, scheme, inner);

    public async Task ChallengeAsync(HttpContext context, string? scheme, AuthenticationProperties? properties)
    {
        if (TokenEndpoint.IsAskedBy(context))
        {
            await TokenEndpoint.AnswerAsync(context);
            return;
        }

        await inner.ChallengeAsync(context, scheme, WithReturnUrl(context.Request, properties));
        MoveBrowser(context, StatusCodes.Status401Unauthorized);
    }

    public async Task ForbidAsync(HttpContext context, string? scheme, AuthenticationProperties? properties)
    {
        if (TokenEndpoint.IsAskedBy(context))
        {
            await TokenEndpoint.AnswerAsync(context);
            return;
        }

        await inner.ForbidAsync(context, scheme, WithReturnUrl(context.Request, properties));
        MoveBrowser(context, StatusCodes.Status403Forbidden);
    }

    public Task SignInAsync(
        HttpContext context,
        string? scheme,
        ClaimsPrincipal principal,
        AuthenticationProperties? properties
    )
    {
        MarkUserChange(context, principal);
        ChangeStatesUser(context, scheme, principal);
        return inner.SignInAsync(context, scheme, principal, properties);
    }

    public async Task SignOutAsync(HttpContext context, string? scheme, AuthenticationProperties? properties)
    {
        MarkUserChange(context, user: null);
        ChangeStatesUser(context, scheme, user: null);
        await inner.SignOutAsync(context, scheme, properties);

        // htmx cannot follow a redirect to an external provider's sign-out page.
        if (context.Response.Headers.Location is [{ } location] && !Urls.IsSameOrigin(location, context.Request))
        {
            MoveBrowser(context, StatusCodes.Status200OK);
        }
    }

    private static HtmxAuthenticationService? Create(IServiceProvider provider, ServiceDescriptor inner, bool isStandIn)
    {
        if (isStandIn && provider.GetService<IAuthenticationSchemeProvider>() is null)
        {
            // The app has no authentication, and must find it missing as it would without us.
            return null;
        }

        return new(inner.Create<IAuthenticationService>(provider), provider.GetRequiredService<HtmxApp>().Options);
    }

    private static void ChangeStatesUser(HttpContext http, string? scheme, ClaimsPrincipal? user)
    {
        StateScope.MarkOtherUsersStale(http, user);

        // Other schemes hold the steps of a sign-in, such as an external login or a second factor.
        var schemes = http.RequestServices?.GetService<IOptions<AuthenticationOptions>>()?.Value;
        var ofUser = schemes?.DefaultAuthenticateScheme ?? schemes?.DefaultScheme;
        var forwards =
            schemes?.Schemes.FirstOrDefault(known => known.Name == ofUser)?.HandlerType == typeof(PolicySchemeHandler);
        if (scheme is null || ofUser is null || scheme == ofUser || forwards)
        {
            StateScope.ChangeUser(http, user);
            PendingResponse.CommandsOf(http)?.GiveStateTo(StateScope.UserOf(http));
        }
    }

    private bool Handles(HttpRequest request) => options.RedirectOnSignIn && request.ObeysHeaders();

    private AuthenticationProperties? WithReturnUrl(HttpRequest request, AuthenticationProperties? properties)
    {
        // A boosted link was on its way to the request's own URL, which is the framework's default.
        if (!Handles(request) || request.IsNavigation() || properties?.RedirectUri is not null)
        {
            return properties;
        }

        var own = properties?.Clone() ?? new();
        own.RedirectUri = Urls.LocalForm(request.Headers[HtmxRequestHeaders.Keys.CurrentUrl], request)
            ?? Urls.ForBrowser("~/", request);
        return own;
    }

    private void MoveBrowser(HttpContext http, int status)
    {
        // For API endpoints the cookie scheme answers 401 or 403, but still names the location.
        var response = http.Response;
        if (Handles(http.Request) && !response.HasStarted && response.Headers.Location is [{ } location])
        {
            response.Htmx().Redirect(location);
            response.Headers.Remove(HeaderNames.Location);
            response.StatusCode = status;
            http.Feature<IStatusCodePagesFeature>()?.Enabled = false;
        }
    }

    private void MarkUserChange(HttpContext http, ClaimsPrincipal? user)
    {
        // By the stamp, a page out of the back/forward cache also knows that it must load anew.
        if (options.Antiforgery.InScript || options.Safeguards is { Enabled: true, Navigation: true })
        {
            TokenStamp.Renew(http, changesUser: true);
        }

        if (options.Antiforgery.InScript)
        {
            OwnSignIn.Note(http, user);
        }
    }
}
