namespace HtmxTagHelpers.Testing;

/// <summary>What a tab, or all tabs, keep of state. For each path base it is one user's.</summary>
internal sealed class StateStore
{
    private const int MostKeys = 50;

    private readonly Dictionary<string, (string User, OrderedDictionary<string, string> Entries)> _byPath = [];

    public string? Read(string user, string path, string key) => EntriesOf(user, path)?.GetValueOrDefault(key);

    public void Remove(string user, string path, string key) => EntriesOf(user, path)?.Remove(key);

    public void Add(string user, string path, string key, string fields)
    {
        var entries = EntriesOf(user, path) ?? [];
        if (entries.Count == MostKeys)
        {
            throw new HtmxTestException(
                $"A browser would drop the state '{entries.GetAt(0).Key}' for '{key}', because it keeps {MostKeys} keys. "
                    + "Use fewer keys."
            );
        }

        entries.Add(key, fields);
        _byPath[path] = (user, entries);
    }

    private OrderedDictionary<string, string>? EntriesOf(string user, string path) =>
        _byPath.TryGetValue(path, out var stored) && stored.User == user ? stored.Entries : null;
}
