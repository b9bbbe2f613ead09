using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.Extensions.Caching.Memory;

namespace HtmxTagHelpers;

/// <summary>
/// A default <c>OnPost</c> that ran by mistake mostly redirects, and the script sees no headers of a redirect. So its
/// mistakes wait for the same tab's request to the new path.
/// </summary>
internal sealed class RedirectedMistakes : IDisposable
{
    private static readonly MemoryCacheEntryOptions Briefly = new()
    {
        AbsoluteExpirationRelativeToNow = TimeSpan.FromSeconds(30),
        Size = 1,
    };

    private readonly MemoryCache _waiting = new(new MemoryCacheOptions { SizeLimit = 100 });

    public void Keep(HttpContext http, IReadOnlyList<Mistake> mistakes)
    {
        if (
            ScriptHeader.TabOf(http.Request) is { } tab
            && Uri.TryCreate(http.Request.GetEncodedUrl(), UriKind.Absolute, out var asked)
            && Uri.TryCreate(asked, http.Response.Headers.Location.ToString(), out var next)
        )
        {
            _waiting.Set((tab, PathString.FromUriComponent(next)), mistakes, Briefly);
        }
    }

    public IReadOnlyList<Mistake> Take(HttpRequest request)
    {
        if (ScriptHeader.TabOf(request) is not { } tab)
        {
            return [];
        }

        var key = (tab, request.PathBase + request.Path);
        var mistakes = _waiting.Get<IReadOnlyList<Mistake>>(key);
        _waiting.Remove(key);
        return mistakes ?? [];
    }

    public void Dispose() => _waiting.Dispose();
}
