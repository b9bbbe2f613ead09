using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace HtmxTagHelpers;

// The framework's HTML helpers read htmlAttributes as a dictionary if it is one, and by its properties otherwise.
public sealed partial class HtmxAttributes : IDictionary<string, object>
{
    ICollection<string> IDictionary<string, object>.Keys => Entries.Keys;

    ICollection<object> IDictionary<string, object>.Values => Entries.Values;

    int ICollection<KeyValuePair<string, object>>.Count => Entries.Count;

    bool ICollection<KeyValuePair<string, object>>.IsReadOnly => true;

    // Not kept: a field would add to every step of every set.
    private IDictionary<string, object> Entries =>
        Render(new Dictionary<string, object>(StringComparer.OrdinalIgnoreCase), CopyAsText).AsReadOnly();

    object IDictionary<string, object>.this[string key]
    {
        get => Entries[key];
        set => Entries[key] = value;
    }

    bool IDictionary<string, object>.ContainsKey(string key) => Entries.ContainsKey(key);

    bool IDictionary<string, object>.TryGetValue(string key, [MaybeNullWhen(false)] out object value) =>
        Entries.TryGetValue(key, out value);

    // Html.CheckBox removes 'checked' whether it is there or not.
    bool IDictionary<string, object>.Remove(string key) => Entries.ContainsKey(key) && Entries.Remove(key);

    void IDictionary<string, object>.Add(string key, object value) => Entries.Add(key, value);

    void ICollection<KeyValuePair<string, object>>.Add(KeyValuePair<string, object> item) => Entries.Add(item);

    void ICollection<KeyValuePair<string, object>>.Clear() => Entries.Clear();

    bool ICollection<KeyValuePair<string, object>>.Remove(KeyValuePair<string, object> item) => Entries.Remove(item);

    bool ICollection<KeyValuePair<string, object>>.Contains(KeyValuePair<string, object> item) =>
        Entries.Contains(item);

    void ICollection<KeyValuePair<string, object>>.CopyTo(KeyValuePair<string, object>[] array, int arrayIndex) =>
        Entries.CopyTo(array, arrayIndex);

    IEnumerator<KeyValuePair<string, object>> IEnumerable<KeyValuePair<string, object>>.GetEnumerator() =>
        Entries.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => Entries.GetEnumerator();

    private static void CopyAsText(AttributeWriter attributes, Dictionary<string, object> entries)
    {
        foreach (var (name, value, _) in attributes.Entries)
        {
            entries[name] = AttributeWriter.TextOf(value);
        }
    }
}
