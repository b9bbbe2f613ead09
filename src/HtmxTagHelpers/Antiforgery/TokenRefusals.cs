using Microsoft.AspNetCore.Antiforgery;
using Microsoft.Extensions.Options;

namespace HtmxTagHelpers;

/// <summary>
/// Wraps the framework's service, which every check of a token goes through. When it refuses a request of our script,
/// the response carries a token that it would take. So the script need never wait for one, and the token is for the
/// user of the endpoint's own authentication scheme.
/// </summary>
internal sealed class TokenRefusals(IAntiforgery inner, AntiforgeryOptions names) : IAntiforgery
{
    private const string NewTokenHeader = "HX-Token";
    private const string RepeatableHeader = "HX-Repeatable";

    public static void Decorate(IServiceCollection services)
    {
        var registration = services.AddAntiforgery().Registration<IAntiforgery>()!;
        services.Add(new(typeof(IAntiforgery), provider => Create(provider, registration), registration.Lifetime));
    }

    public AntiforgeryTokenSet GetAndStoreTokens(HttpContext httpContext)
    {
        // Parts that load side by side each give a new visitor a cookie. Only the last one's tokens stay good.
        var tokens = inner.GetAndStoreTokens(httpContext);
        var isCookieNew = tokens.CookieToken is not null;
        if (isCookieNew && httpContext.Request.FromHtmx() && httpContext.Request.IsFromOwnScript())
        {
            TokenDoubt.Raise(httpContext);
        }

        return tokens;
    }

    public AntiforgeryTokenSet GetTokens(HttpContext httpContext) => inner.GetTokens(httpContext);

    public void SetCookieTokenAndHeader(HttpContext httpContext) => inner.SetCookieTokenAndHeader(httpContext);

    public async Task<bool> IsRequestValidAsync(HttpContext httpContext)
    {
        PreferAppsToken(httpContext);
        var isValid = await inner.IsRequestValidAsync(httpContext);
        if (!isValid)
        {
            OfferNewToken(httpContext);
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
        catch (AntiforgeryValidationException error) when (!IsUnreadableBody(error))
        {
            OfferNewToken(httpContext);
            throw;
        }
    }

    private static IAntiforgery Create(IServiceProvider provider, ServiceDescriptor registration)
    {
        var service = registration.Create<IAntiforgery>(provider);
        return provider.GetRequiredService<HtmxApp>().Options.Antiforgery.InScript
            ? new TokenRefusals(service, provider.GetRequiredService<IOptions<AntiforgeryOptions>>().Value)
            : service;
    }

    private static bool IsUnreadableBody(Exception error) =>
        error.InnerException is IOException or InvalidDataException;

    // A listener that sets the header on htmx 2's XHR appends its token to the one that our script has added.
    private void PreferAppsToken(HttpContext http)
    {
        var request = http.Request;
        if (names.HeaderName is { } name && request.Headers[name] is [{ } tokens] && request.IsFromOwnScript())
        {
            var separator = tokens.LastIndexOf(", ", StringComparison.Ordinal);
            request.Headers[name] = separator < 0 ? tokens : tokens[(separator + 2)..];
        }
    }

    private void OfferNewToken(HttpContext http)
    {
        if (!http.Request.IsFromOwnScript() || http.Response.HasStarted)
        {
            return;
        }

        // Made now, for the user that was checked, but sent last, because error handlers clear the headers.
        var token = inner.GetTokens(http).RequestToken;
        http.Response.OnStarting(() =>
        {
            AddToRefusal(http, token);
            return Task.CompletedTask;
        });
    }

    private void AddToRefusal(HttpContext http, string? token)
    {
        // With any other status the app has gone on, and a second request would do its work twice.
        var response = http.Response;
        if (response.StatusCode is not (StatusCodes.Status400BadRequest or StatusCodes.Status403Forbidden))
        {
            return;
        }

        inner.SetCookieTokenAndHeader(http);
        response.Headers[NewTokenHeader] = token;
        if (http.Request.Has(RepeatableHeader))
        {
            // No success, but no error for the browser's console either. WebKit fails a 307 without a Location.
            response.StatusCode = StatusCodes.Status300MultipleChoices;
        }
    }
}
