using System.Collections;

namespace HtmxTagHelpers;

/// <summary>
/// What Razor binds for a prefix such as <c>hx-route-</c>. Most elements have one such attribute, which needs no hash
/// table.
/// </summary>
internal sealed class PrefixedValues : IDictionary<string, string?>
{
    private (string? Key, string? Value) _only;
    private Dictionary<string, string?>? _all;

    public ICollection<string> Keys => All.Keys;

    public ICollection<string?> Values => All.Values;

    public int Count => All.Count;

    public bool IsReadOnly => false;

    private IDictionary<string, string?> All => _all ??= AsDictionary();

    public string? this[string key]
    {
        get => _all is null && key == _only.Key ? _only.Value : All[key];
        set
        {
            if (_all is null && _only.Key is null)
            {
                _only = (key, value);
            }
            else
            {
                All[key] = value;
            }
        }
    }

    public void CopyTo(HtmxElement element, Action<HtmxElement, string, string?> add)
    {
        if (_all is not null)
        {
            foreach (var (key, value) in _all)
            {
                add(element, key, value);
            }
        }
        else if (_only.Key is not null)
        {
            add(element, _only.Key, _only.Value);
        }
    }

    public void Add(string key, string? value) => All.Add(key, value);

    public void Add(KeyValuePair<string, string?> item) => All.Add(item);

    public void Clear() => All.Clear();

    public bool Contains(KeyValuePair<string, string?> item) => All.Contains(item);

    public bool ContainsKey(string key) => All.ContainsKey(key);

    public void CopyTo(KeyValuePair<string, string?>[] array, int arrayIndex) => All.CopyTo(array, arrayIndex);

    public bool Remove(string key) => All.Remove(key);

    public bool Remove(KeyValuePair<string, string?> item) => All.Remove(item);

    public bool TryGetValue(string key, out string? value) => All.TryGetValue(key, out value);

    public IEnumerator<KeyValuePair<string, string?>> GetEnumerator() => All.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Dictionary<string, string?> AsDictionary() => _only.Key is null ? [] : new() { [_only.Key] = _only.Value };
}
