using Microsoft.AspNetCore.Antiforgery;
using Microsoft.Extensions.Options;

namespace HtmxTagHelpers;

/// <summary>
/// Wraps the framework's service, to learn when a token is made or refused. It never changes what the service decides.
/// </summary>
internal sealed class WatchedAntiforgery(IAntiforgery inner, AntiforgeryOptions names, HtmxOptions options)
    : IAntiforgery
{
    public static void Decorate(IServiceCollection services)
    {
        var registration = services.AddAntiforgery().Registration<IAntiforgery>()!;
        services.Add(new(typeof(IAntiforgery), provider => Create(provider, registration), registration.Lifetime));
    }

    public AntiforgeryTokenSet GetAndStoreTokens(HttpContext httpContext)
    {
        var cookies = httpContext.Response.Headers.SetCookie.Count;
        var tokens = inner.GetAndStoreTokens(httpContext);
        TellOfNewCookie(httpContext, cookies);
        return Noted(httpContext, tokens);
    }

    public AntiforgeryTokenSet GetTokens(HttpContext httpContext) => Noted(httpContext, inner.GetTokens(httpContext));

    public void SetCookieTokenAndHeader(HttpContext httpContext)
    {
        var cookies = httpContext.Response.Headers.SetCookie.Count;
        inner.SetCookieTokenAndHeader(httpContext);
        TellOfNewCookie(httpContext, cookies);
    }

    public async Task<bool> IsRequestValidAsync(HttpContext httpContext)
    {
        PreferAppsToken(httpContext);
        var isValid = await inner.IsRequestValidAsync(httpContext);
        if (!isValid && ServesScript(httpContext))
        {
            TokenRefusal.Report(httpContext);
        }

        return isValid;
    }

    public async Task ValidateRequestAsync(HttpContext httpContext)
    {
        PreferAppsToken(httpContext);
        try
        {
            await inner.ValidateRequestAsync(httpContext);
        }
        catch (AntiforgeryValidationException error) when (!IsUnreadableBody(error) && ServesScript(httpContext))
        {
            TokenRefusal.Report(httpContext);
            throw;
        }
    }

    private static WatchedAntiforgery Create(IServiceProvider provider, ServiceDescriptor registration) =>
        new(
            registration.Create<IAntiforgery>(provider),
            provider.GetRequiredService<IOptions<AntiforgeryOptions>>().Value,
            provider.GetRequiredService<HtmxApp>().Options
        );

    private static bool IsUnreadableBody(Exception error) =>
        error.InnerException is IOException or InvalidDataException;

    private bool ServesScript(HttpContext http) => options.Antiforgery.InScript && http.Request.IsFromOwnScript();

    // A link from another site brings no SameSite=Strict cookie, so its page replaces the one that other tabs rely on.
    private void TellOfNewCookie(HttpContext http, int cookiesBefore)
    {
        if (options.Antiforgery.InScript && http.Response.Headers.SetCookie.Count > cookiesBefore)
        {
            TokenStamp.Renew(http);
        }
    }

    private AntiforgeryTokenSet Noted(HttpContext http, AntiforgeryTokenSet tokens)
    {
        SharedCaches.KeepOut(http);
        if (tokens.RequestToken is { } token && ServesScript(http))
        {
            TokenNote.Add(http, token);
        }

        return tokens;
    }

    // A listener that sets the header on htmx 2's XHR appends its token to the one that our script has added.
    private void PreferAppsToken(HttpContext http)
    {
        var request = http.Request;
        if (names.HeaderName is { } name && request.Headers[name] is [{ } tokens] && ServesScript(http))
        {
            var separator = tokens.LastIndexOf(", ", StringComparison.Ordinal);
            request.Headers[name] = separator < 0 ? tokens : tokens[(separator + 2)..];
        }
    }
}
