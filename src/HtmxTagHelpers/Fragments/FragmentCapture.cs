namespace HtmxTagHelpers;

/// <summary>Collects the wanted fragments during one run of a view.</summary>
internal sealed class FragmentCapture(HttpContext http, IEnumerable<string> wanted)
{
    private const int NamesInMessage = 50;

    private const string CacheAdvice =
        "The view has a <cache> or <distributed-cache>, which does not run its content once it has stored it. "
        + "Put the <cache> inside the fragment, not around it.";

    private readonly CacheWatch _cacheWatch = new(http.RequestServices);
    private readonly HashSet<string> _wanted = [.. wanted];
    private readonly Dictionary<string, string> _found = [];
    private readonly List<string> _seen = [];
    private int _depth;

    /// <summary>The name that a client has chosen, which only a lazy fragment answers to.</summary>
    public string? LazyName { get; init; }

    /// <summary>What the view writes to outside all tag helpers.</summary>
    public TextWriter? TopWriter { get; private set; }

    public bool IsInWantedFragment => _depth > 0;

    public bool HasAll => _found.Count == _wanted.Count;

    public string LazyAdvice => _cacheWatch.HasSeenCache ? CacheAdvice : "Check its hx-lazy names.";

    public string this[string name] => _found.GetValueOrDefault(name) ?? throw Unknown(name);

    /// <summary>Runs the view, with nothing of it reaching the client, and gives its path.</summary>
    public async Task<string> RunAsync(Func<SilentRazor, Task<string>> runView)
    {
        var services = http.RequestServices;
        using var offscreen = new Offscreen(http);
        http.SetFeature(this);
        http.RequestServices = _cacheWatch;
        try
        {
            return await runView(new(services, view => TopWriter = view.Writer));
        }
        finally
        {
            http.RequestServices = services;
            http.SetFeature<FragmentCapture>(null);
        }
    }

    /// <summary>Whether what is written there may be kept for other requests, and so must be the page's own.</summary>
    public bool MayBeCached(TextWriter writer) => _cacheWatch.HasSeenCache && writer != TopWriter;

    /// <summary>Notes a fragment, and tells whether it is wanted; then <see cref="End"/> must follow.</summary>
    public bool Begin(string name, bool isLazy)
    {
        if (_seen.Count <= NamesInMessage && !_seen.Contains(name))
        {
            _seen.Add(name);
        }

        if (!_wanted.Contains(name) || (name == LazyName && !isLazy))
        {
            return false;
        }

        if (!_found.TryAdd(name, ""))
        {
            throw new HtmxException(
                $"The fragment '{name}' appears more than once. "
                    + $"Give each its own name, such as name=\"{name}-@item.Id\". {Seen()}"
            );
        }

        _depth++;
        return true;
    }

    public void End(string name, string html)
    {
        _found[name] = html;
        _depth--;
    }

    private HtmxException Unknown(string name)
    {
        if (_seen.Contains(name))
        {
            return new(
                $"hx-lazy asks for the fragment '{name}', which is not lazy. "
                    + "Add the attribute lazy to its <htmx-fragment>."
            );
        }

        var advice = _cacheWatch.HasSeenCache
            ? CacheAdvice
            : "One inside a false condition, a section or the layout is not reached.";
        return new($"The view rendered no fragment '{name}'.{Spelling.Suggest(name, _seen)} {Seen()} {advice}");
    }

    private string Seen()
    {
        if (_seen.Count == 0)
        {
            return "No fragment was seen.";
        }

        var more = _seen.Count > NamesInMessage ? " and more" : "";
        return $"Fragments seen: {string.Join(", ", _seen.Take(NamesInMessage))}{more}.";
    }
}
