using System.Net;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace HtmxTagHelpers;

/// <summary>
/// Reads and writes one element's htmx attributes as plain text, by their <c>hx-</c> names,
/// whether or not they carry the <c>data-</c> prefix.
/// </summary>
internal sealed class AttributeWriter(Dialect dialect)
{
    private const string DataPrefix = "data-";
    private const int LongestJoined = 64;
    private readonly List<Entry> _entries = [];
    private RecentJson? _recentJson;

    public ReadOnlySpan<Entry> Entries => CollectionsMarshal.AsSpan(_entries);

    public static ReadOnlySpan<char> Unprefixed(string name) =>
        name is ['d' or 'D', ..] && name.StartsWith(DataPrefix, StringComparison.OrdinalIgnoreCase)
            ? name.AsSpan(DataPrefix.Length)
            : name;

    /// <summary>The text that the browser would read. Razor hands over written attributes already encoded.</summary>
    public static string TextOf(object? value) =>
        value switch
        {
            null => "",
            HtmlString html => WebUtility.HtmlDecode(html.Value ?? ""),
            IHtmlContent content => WebUtility.HtmlDecode(HtmlText.Render(content)),
            _ => value.ToString() ?? "",
        };

    public void Clear() => _entries.Clear();

    public void RemoveAt(int index) => _entries.RemoveAt(index);

    public string? Get(string name) => IndexOf(name) is >= 0 and var index ? TextOf(_entries[index].Value) : null;

    public string? Take(string name)
    {
        var text = Get(name);
        if (text is not null)
        {
            RemoveAt(IndexOf(name));
        }

        return text;
    }

    /// <summary>Sets an htmx attribute to plain text, or to <see cref="ReadyText"/>.</summary>
    public void Set(string name, object value)
    {
        var index = IndexOf(name);
        var keepsWrittenName = index >= 0 && dialect.Prefix.Length == 0;
        Put(index, keepsWrittenName ? _entries[index].Name : dialect.Prefix + name, value);
    }

    public string? GetExact(string name) =>
        IndexOfExact(name) is >= 0 and var index ? TextOf(_entries[index].Value) : null;

    public void RemoveExact(string name)
    {
        if (IndexOfExact(name) is >= 0 and var index)
        {
            RemoveAt(index);
        }
    }

    /// <summary>Sets an attribute that is not htmx's, and so takes no prefix.</summary>
    public void SetExact(string name, string value) => Put(IndexOfExact(name), name, value);

    public void Append(string name, string separator, string text) =>
        Set(name, Get(name) is { Length: > 0 } earlier ? earlier + separator + text : text);

    /// <summary>Whether the element has a JSON attribute that <see cref="MergeJson"/> would keep.</summary>
    private bool HasJson(string name)
    {
        foreach (ref readonly var entry in Entries)
        {
            var other = Unprefixed(entry.Name);
            var endsThere = other.Length == name.Length || (other.Length > name.Length && other[name.Length] == ':');
            if (endsThere && other.StartsWith(name, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    // In htmx 4 the plain attribute hides its suffixed forms on the same element.
    public string? GetJson(string name) => Get(name) ?? Get(name + ":inherited") ?? Get(name + ":append");

    public void MergeJson(string name, params ReadOnlySpan<KeyValuePair<string, JsonField>> entries) =>
        Set(name, (object?)AsFlatJson(name, entries) ?? JsonAttribute.Merge(name, GetJson(name), entries));

    public void ReadFrom(TagHelperAttributeList attributes)
    {
        for (var i = 0; i < attributes.Count; i++)
        {
            var attribute = attributes[i];
            _entries.Add(new(attribute.Name, attribute.Value, attribute));
        }
    }

    public void WriteTo(TagHelperAttributeList attributes)
    {
        attributes.Clear();
        foreach (ref readonly var entry in Entries)
        {
            attributes.Add(entry.Written ?? new(entry.Name, ForRazor(entry.Value)));
        }
    }

    /// <summary>Razor spends about as long on each piece that it is given, so short ones are joined first.</summary>
    public IHtmlContentBuilder WriteTo(IHtmlContentBuilder builder)
    {
        Span<char> buffer = stackalloc char[192];
        var joined = new DefaultInterpolatedStringHandler(0, 0, null, buffer);
        for (var i = 0; i < _entries.Count; i++)
        {
            var (name, value, _) = _entries[i];
            joined.AppendLiteral(i == 0 ? "" : "\" ");
            joined.AppendLiteral(name);
            joined.AppendLiteral("=\"");

            var html = value is string text ? ReadyText.HtmlOf(text) : value!.ToString();
            if (html is { Length: <= LongestJoined })
            {
                joined.AppendLiteral(html);
                continue;
            }

            builder.AppendHtml(joined.ToStringAndClear());
            joined = new(0, 0, null, buffer);
            if (html is null)
            {
                builder.Append((string)value);
            }
            else
            {
                builder.AppendHtml(html);
            }
        }

        joined.AppendLiteral(_entries.Count > 0 ? "\"" : "");
        return builder.AppendHtml(joined.ToStringAndClear());
    }

    private FlatJson? AsFlatJson(string name, ReadOnlySpan<KeyValuePair<string, JsonField>> entries)
    {
        FlatJson? earlier = null;
        if (HasJson(name))
        {
            earlier = IndexOf(name) is >= 0 and var index ? _entries[index].Value as FlatJson : null;
            if (earlier is null)
            {
                return null;
            }
        }

        return entries is [{ Key: var key, Value.Text: { } text }]
            ? (_recentJson ??= new()).Join(earlier, key, text)
            : FlatJson.From(earlier, entries);
    }

    private static object? ForRazor(object? value) =>
        value is string text && ReadyText.HtmlOf(text) is { } html ? new ReadyText(html) : value;

    private void Put(int index, string name, object value)
    {
        var entry = new Entry(name, value, null);
        if (index < 0)
        {
            _entries.Add(entry);
        }
        else
        {
            _entries[index] = entry;
        }
    }

    private int IndexOf(string name)
    {
        var entries = Entries;
        for (var i = 0; i < entries.Length; i++)
        {
            var other = Unprefixed(entries[i].Name);
            if (other.Length == name.Length && other.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return i;
            }
        }

        return -1;
    }

    private int IndexOfExact(string name) =>
        _entries.FindIndex(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <param name="Name">The name as it will stand.</param>
    /// <param name="Value">Plain text, or content that is already encoded.</param>
    /// <param name="Written">The view's own attribute, with its quotes, as long as it is unchanged.</param>
    internal readonly record struct Entry(string Name, object? Value, TagHelperAttribute? Written);
}
