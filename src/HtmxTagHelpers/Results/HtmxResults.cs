using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace HtmxTagHelpers;

/// <summary>
/// Results that serve as <c>IActionResult</c> and as <c>IResult</c>. A request that is not from htmx gets plain HTTP.
/// </summary>
public static partial class HtmxResults
{
    /// <summary>Loads another page in the browser: <c>HX-Redirect</c> for htmx, else 303.</summary>
    public static HtmxResult Redirect(string url)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(url);
        return Navigate(htmx => htmx.Redirect(url), request => Urls.ForBrowser(url, request));
    }

    /// <summary>Like <see cref="Redirect"/>, for a path of this site only.</summary>
    /// <exception cref="HtmxException">The URL is not a local path.</exception>
    public static HtmxResult LocalRedirect(string url) => Redirect(Urls.RequireLocal(url));

    /// <summary>Goes to another page without a reload: <c>HX-Location</c> for htmx, else 303.</summary>
    public static HtmxResult Location(string path) => Location(new HtmxLocation { Path = path });

    /// <summary>Makes htmx send another request: <c>HX-Location</c> for htmx, else 303 to the same URL.</summary>
    public static HtmxResult Location(HtmxLocation location)
    {
        ArgumentNullException.ThrowIfNull(location);
        ArgumentException.ThrowIfNullOrWhiteSpace(location.Path);
        return Navigate(htmx => htmx.Location(location), location.UrlFor);
    }

    /// <summary>
    /// Reloads the page: <c>HX-Refresh</c> for htmx, else 303 to the local page that sent the request, or to the app's
    /// root.
    /// </summary>
    public static HtmxResult Refresh() =>
        Navigate(
            htmx => htmx.Refresh(),
            request => Urls.LocalForm(request.Headers.Referer, request) ?? Urls.ForBrowser("~/", request)
        );

    /// <summary>As MVC does for its own redirects: what the handler has read is for the next page too.</summary>
    private static void KeepTempData(HttpContext http) =>
        http.RequestServices?.GetService<ITempDataDictionaryFactory>()?.GetTempData(http).Keep();

    private static HtmxResult Navigate(Action<HtmxResponseHeaders> forHtmx, Func<HttpRequest, string> plainUrl) =>
        new(response =>
        {
            var request = response.HttpContext.Request;
            response.Htmx().WithVary();
            KeepTempData(response.HttpContext);
            if (request.ObeysHeaders())
            {
                forHtmx(response.Htmx());
            }
            else
            {
                response.Headers.Location = plainUrl(request);
                response.StatusCode = StatusCodes.Status303SeeOther;
            }
        })
        {
            Navigates = true,
        };
}
