using Microsoft.AspNetCore.OutputCaching;
using Keys = HtmxTagHelpers.HtmxRequestHeaders.Keys;

namespace HtmxTagHelpers;

/// <summary>
/// The output cache ignores <c>Vary</c>. This base policy switches no caching on; it only keeps
/// answers apart.
/// </summary>
internal sealed class HtmxCachePolicy : IOutputCachePolicy
{
    public ValueTask CacheRequestAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        var request = context.HttpContext.Request;
        var lazyName = Uri.EscapeDataString(request.LazyFragment() ?? "");
        context.CacheVaryByRules.VaryByValues["htmx"] =
            $"{request.Kind()} {request.FromHtmx()} {request.Has(Keys.Boosted)} {request.FromDialog()} {lazyName}";
        return ValueTask.CompletedTask;
    }

    public ValueTask ServeFromCacheAsync(OutputCacheContext context, CancellationToken cancellation) =>
        ValueTask.CompletedTask;

    public ValueTask ServeResponseAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        if (DependsOnUnkeyedHeader(context))
        {
            context.AllowCacheStorage = false;
        }

        return ValueTask.CompletedTask;
    }

    // An answer that depends on a header which is not in the key would be served to the wrong requests.
    private static bool DependsOnUnkeyedHeader(OutputCacheContext context)
    {
        var request = context.HttpContext.Request;
        var unkeyed = VaryHeader
            .NamesOf(context.HttpContext)
            .Except([.. RequestKinds.Headers, DialogRequest.Header])
            .Except<string?>(context.CacheVaryByRules.HeaderNames, StringComparer.OrdinalIgnoreCase);
        return unkeyed.Any(name => request.FromHtmx() || request.Headers.ContainsKey(name!));
    }
}
