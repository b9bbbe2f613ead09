namespace HtmxTagHelpers;

/// <summary>Collects the wanted fragments during one run of a view.</summary>
internal sealed class FragmentCapture(IEnumerable<string> wanted)
{
    private const int NamesInMessage = 50;
    private readonly Dictionary<string, string?> _html = wanted
        .Distinct()
        .ToDictionary(name => name, string? (_) => null);
    private readonly HashSet<string> _found = [];
    private readonly List<string> _seen = [];

    /// <summary>How many wanted fragments enclose what is being rendered.</summary>
    public int Depth { get; private set; }

    public bool HasAll => _found.Count == _html.Count;

    /// <summary>The name that a client has chosen, which only a lazy fragment answers to.</summary>
    public string? LazyName { get; init; }

    public string this[string name] => _html[name] ?? throw Unknown(name);

    /// <summary>Notes a fragment, and tells whether it is wanted; then <see cref="End"/> must follow.</summary>
    public bool Begin(string name, bool isLazy)
    {
        if (_seen.Count <= NamesInMessage && !_seen.Contains(name))
        {
            _seen.Add(name);
        }

        if (!_html.ContainsKey(name) || (name == LazyName && !isLazy))
        {
            return false;
        }

        if (!_found.Add(name))
        {
            throw new HtmxException(
                $"The fragment '{name}' appears more than once. Give each its own name, such as name=\"{name}-@item.Id\". {Seen()}"
            );
        }

        Depth++;
        return true;
    }

    public void End(string name, string html) => (_html[name], Depth) = (html, Depth - 1);

    private HtmxException Unknown(string name) =>
        new(
            _seen.Contains(name)
                ? $"hx-lazy asks for the fragment '{name}', which is not lazy. Add the attribute lazy to its <htmx-fragment>."
                : $"The view rendered no fragment '{name}'.{Spelling.Suggest(name, _seen)} {Seen()} One inside a false condition, a section or the layout is not reached."
        );

    private string Seen() =>
        _seen.Count == 0
            ? "No fragment was seen."
            : $"Fragments seen: {string.Join(", ", _seen.Take(NamesInMessage))}{(_seen.Count > NamesInMessage ? " and more" : "")}.";
}
