using Keys = HtmxTagHelpers.HtmxResponseHeaders.Keys;

namespace HtmxTagHelpers;

/// <summary>What holds for each answer to a dialog, whichever code has made it.</summary>
internal static class DialogResponse
{
    public static void Apply(HttpContext http)
    {
        VaryHeader.Add(http, DialogRequest.Header);
        http.Response.OnStarting(static response => Finish((HttpResponse)response), http.Response);
    }

    private static Task Finish(HttpResponse response)
    {
        // It has the page's URL, and not every cache heeds Vary.
        response.Headers.CacheControl = "no-store";

        // The address stays that of the page beneath, also where an element or a handler would push its own.
        response.Headers[Keys.PushUrl] = "false";
        response.Headers[Keys.ReplaceUrl] = "false";
        HandRedirectToScript(response);
        return Task.CompletedTask;
    }

    // If the request followed it, the next page would use up its TempData unseen.
    private static void HandRedirectToScript(HttpResponse response)
    {
        var request = response.HttpContext.Request;
        var leadsToGet =
            response.StatusCode is >= StatusCodes.Status301MovedPermanently and <= StatusCodes.Status303SeeOther;
        var own = new Uri($"http://own{OwnAddress.PathOf(request)}");

        // Unlike a redirect's, the header's URL would also be run if it were a script.
        if (
            leadsToGet
            && response.Headers.Location is [{ } location]
            && Uri.TryCreate(own, location, out var url)
            && url.Scheme is "http" or "https"
        )
        {
            response.StatusCode = StatusCodes.Status200OK;
            response.Headers.Location = default;

            // A relative one is relative to this request, and not to the tab's address.
            var isRelative = !location.StartsWith('/') && url.Host == own.Host;
            response.Headers[Keys.Redirect] = isRelative
                ? "/" + (url.PathAndQuery + url.Fragment).TrimStart('/')
                : location;
        }
    }
}
