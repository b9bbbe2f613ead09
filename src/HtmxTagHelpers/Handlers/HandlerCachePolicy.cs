using Microsoft.AspNetCore.OutputCaching;

namespace HtmxTagHelpers;

/// <summary>
/// Keeps the cached answers of a page's handlers apart. They share a path, and VaryByQueryKeys = ["id"] takes the
/// handler's name out of the key.
/// </summary>
internal sealed class HandlerCachePolicy : IOutputCachePolicy
{
    public ValueTask CacheRequestAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        if (HandlerMetadata.AppliedTo(context.HttpContext) is { } handler)
        {
            context.CacheVaryByRules.VaryByValues["htmx-handler"] = handler.Method.Name;
        }

        return ValueTask.CompletedTask;
    }

    public ValueTask ServeFromCacheAsync(OutputCacheContext context, CancellationToken cancellation) =>
        ValueTask.CompletedTask;

    public ValueTask ServeResponseAsync(OutputCacheContext context, CancellationToken cancellation) =>
        ValueTask.CompletedTask;
}
