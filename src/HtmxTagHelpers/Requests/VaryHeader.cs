using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Microsoft.Net.Http.Headers;
using Keys = HtmxTagHelpers.HtmxRequestHeaders.Keys;

namespace HtmxTagHelpers;

/// <summary>
/// The request headers that the answer depends on. Each set exists once, so that reading a header allocates nothing.
/// </summary>
internal sealed class VaryHeader
{
    private static readonly string[] Known =
    [
        .. RequestKinds.Headers,
        Keys.Target,
        Keys.Trigger,
        Keys.Source,
        Keys.TriggerName,
        Keys.Prompt,
        Keys.CurrentUrl,
        DialogRequest.Header,
    ];
    private static readonly ConcurrentDictionary<int, VaryHeader> Sets = new();

    private readonly int _bits;
    private readonly string[] _names;
    private readonly string _text;

    private VaryHeader(int bits)
    {
        _bits = bits;
        _names = [.. Known.Where(name => (bits & BitOf(name)) != 0)];
        _text = string.Join(", ", _names);
    }

    public static IReadOnlyList<string> NamesOf(HttpContext http) => http.Feature<VaryHeader>()?._names ?? [];

    /// <summary>Code that reads a header may answer by it, so caches must know.</summary>
    public static void NoteRead(HttpContext? http, params ReadOnlySpan<string> names)
    {
        if (HasFeatures(http) && http.Feature<HtmxApp>() is { Options.ProtectCaches: true })
        {
            Add(http, names);
        }
    }

    public static void Add(HttpContext? http, params ReadOnlySpan<string> names)
    {
        if (!HasFeatures(http))
        {
            return;
        }

        var earlier = http.Feature<VaryHeader>()?._bits ?? 0;
        var bits = earlier;
        foreach (var name in names)
        {
            bits |= BitOf(name);
        }

        if (bits == earlier)
        {
            return;
        }

        http.SetFeature(Sets.GetOrAdd(bits, static set => new(set)));
        if (http.Response is not { HasStarted: false })
        {
            return;
        }

        // At once for caching middleware, and again at the end, because [ResponseCache] and others overwrite it.
        Apply(http);
        if (earlier == 0)
        {
            http.Response.OnStarting(
                static state =>
                {
                    Apply((HttpContext)state);
                    return Task.CompletedTask;
                },
                http
            );
        }
    }

    public static void Apply(HttpContext http)
    {
        var headers = http.Response.Headers;
        if (http.Feature<VaryHeader>() is not { } set || headers.Vary == set._text)
        {
            return;
        }

        if (headers.Vary.Count == 0)
        {
            headers.Vary = set._text;
        }
        else if (headers.GetCommaSeparatedValues(HeaderNames.Vary) is var present && !present.Contains("*"))
        {
            headers.Vary = string.Join(
                ", ",
                present.Concat(set._names.Except(present, StringComparer.OrdinalIgnoreCase))
            );
        }
    }

    // Users' unit tests mock a request that has neither.
    private static bool HasFeatures([NotNullWhen(true)] HttpContext? http) => http?.Features is not null;

    private static int BitOf(string name) =>
        Array.IndexOf(Known, name) is >= 0 and var index
            ? 1 << index
            : throw new ArgumentException(
                $"'{name}' would be left out of Vary. Add it to {nameof(Known)}.",
                nameof(name)
            );
}
