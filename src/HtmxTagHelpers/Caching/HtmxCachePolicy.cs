using Microsoft.AspNetCore.OutputCaching;
using Keys = HtmxTagHelpers.HtmxRequestHeaders.Keys;

namespace HtmxTagHelpers;

/// <summary>The output cache ignores <c>Vary</c> and <c>no-store</c>. This base policy switches no caching on; it only keeps answers apart.</summary>
internal sealed class HtmxCachePolicy : IOutputCachePolicy
{
    // What the antiforgery service sets whenever it gives out a token; [ResponseCache] spells it differently.
    private const string TokenCacheControl = "no-cache, no-store";

    public ValueTask CacheRequestAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        var request = context.HttpContext.Request;
        context.CacheVaryByRules.VaryByValues["htmx"] =
            $"{request.Kind()} {request.FromHtmx()} {request.Has(Keys.Boosted)} {Uri.EscapeDataString(request.LazyFragment() ?? "")}";
        return ValueTask.CompletedTask;
    }

    public ValueTask ServeFromCacheAsync(OutputCacheContext context, CancellationToken cancellation) =>
        ValueTask.CompletedTask;

    public ValueTask ServeResponseAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        var http = context.HttpContext;
        var read = VaryHeader.NamesOf(http);

        // An answer that depends on a header which is not in the key would be served to the wrong requests.
        var unkeyed = read.Except(RequestKinds.Headers)
            .Except<string?>(context.CacheVaryByRules.HeaderNames, StringComparer.OrdinalIgnoreCase);
        if (
            http.Response.Headers.CacheControl == TokenCacheControl
            || unkeyed.Any(name => http.Request.FromHtmx() || http.Request.Headers.ContainsKey(name!))
        )
        {
            context.AllowCacheStorage = false;
        }

        return ValueTask.CompletedTask;
    }
}
