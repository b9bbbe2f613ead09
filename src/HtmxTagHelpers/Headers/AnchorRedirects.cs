namespace HtmxTagHelpers;

/// <summary>A script never learns the anchor of a redirect that its request has followed, so the browser is sent there.</summary>
internal static class AnchorRedirects
{
    public static void Apply(HttpContext http) =>
        http.Response.OnStarting(() =>
        {
            var response = http.Response;
            var location = response.Headers.Location.ToString();
            var leadsToGet =
                response.StatusCode is >= StatusCodes.Status301MovedPermanently and <= StatusCodes.Status303SeeOther;

            // Unlike a redirect's, the header's URL would also be run if it were a script.
            if (leadsToGet && location is ['/', ..] && location.Contains('#', StringComparison.Ordinal))
            {
                response.StatusCode = StatusCodes.Status200OK;
                response.Headers.Location = default;
                response.Headers.CacheControl = "no-store";
                response.Headers[HxHeader.Redirect] = location;
                response.Headers[HxHeader.Load] = "true";
            }

            return Task.CompletedTask;
        });
}
