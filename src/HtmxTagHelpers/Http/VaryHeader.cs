using Microsoft.Net.Http.Headers;

namespace HtmxTagHelpers;

/// <summary>The request headers that the answer depends on.</summary>
internal sealed class VaryHeader(HttpResponse response)
{
    private readonly List<string> _names = [];

    public IReadOnlyList<string> Names => _names;

    /// <summary>Code that reads a header may answer by it, so caches must know.</summary>
    public static void NoteRead(HttpContext http, params ReadOnlySpan<string> names)
    {
        if (HtmxContext.Of(http) is { App: { IsRegistered: true, Options.ProtectCaches: true } } context)
        {
            context.Vary.Add(names);
        }
    }

    public void Add(params ReadOnlySpan<string> names)
    {
        var known = _names.Count;
        foreach (var name in names)
        {
            if (!_names.Contains(name))
            {
                _names.Add(name);
            }
        }

        if (known == _names.Count || response.HasStarted)
        {
            return;
        }

        // At once for caching middleware, and again at the end, because [ResponseCache] and others overwrite the header.
        Apply();
        if (known == 0)
        {
            response.OnStarting(() =>
            {
                Apply();
                return Task.CompletedTask;
            });
        }
    }

    public void Apply()
    {
        var present = response.Headers.GetCommaSeparatedValues(HeaderNames.Vary);
        var missing = _names.Except(present, StringComparer.OrdinalIgnoreCase).ToList();
        if (missing.Count > 0 && !present.Contains("*"))
        {
            response.Headers.Vary = string.Join(", ", present.Concat(missing));
        }
    }
}
