using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Net.Http.Headers;

namespace HtmxTagHelpers;

/// <summary>Caches that give one visitor's response to the next.</summary>
internal static class SharedCaches
{
    /// <summary>For a response with a token or a toast. The output cache does not read <c>Cache-Control</c>.</summary>
    public static void KeepOut(HttpContext http)
    {
        if (http.Feature<IOutputCacheFeature>() is { } cache && HtmxApp.Of(http).Options.ProtectCaches)
        {
            cache.Context.AllowCacheStorage = false;
        }
    }

    public static bool MayStore(HttpContext http) =>
        http.Feature<IOutputCacheFeature>()?.Context is { EnableOutputCaching: true, AllowCacheStorage: true }
        || (
            CacheControlHeaderValue.TryParse(http.Response.Headers.CacheControl.ToString(), out var control)
            && (control.Public || control.SharedMaxAge is not null)
        );
}
