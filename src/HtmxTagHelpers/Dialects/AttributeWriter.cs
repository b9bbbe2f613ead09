using System.Net;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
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
    private readonly List<Entry> _entries = [];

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

    /// <summary>Sets an attribute that is not htmx's, and so takes no prefix.</summary>
    public void SetExact(string name, string value) => Put(IndexOfExact(name), name, value);

    public void Append(string name, string separator, string text) =>
        Set(name, Get(name) is { Length: > 0 } earlier ? earlier + separator + text : text);

    /// <summary>Whether the element has a JSON attribute that <see cref="MergeJson"/> would keep.</summary>
    public bool HasJson(string name)
    {
        foreach (ref readonly var entry in Entries)
        {
            if (Unprefixed(entry.Name).StartsWith(name, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    // In htmx 4 the plain attribute hides its suffixed forms on the same element.
    public string? GetJson(string name) => Get(name) ?? Get(name + ":inherited") ?? Get(name + ":append");

    public void MergeJson(string name, IReadOnlyList<KeyValuePair<string, JsonNode>> entries) =>
        Set(name, JsonAttribute.Merge(name, GetJson(name), entries));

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

    /// <summary>Gives the builder the pieces as they are, which takes no memory for joined text.</summary>
    public IHtmlContentBuilder WriteTo(IHtmlContentBuilder builder)
    {
        for (var i = 0; i < _entries.Count; i++)
        {
            var (name, value, _) = _entries[i];
            builder.AppendHtml(name).AppendHtml("=\"");
            var html = value is string text ? ReadyText.HtmlOf(text) : value!.ToString();
            if (html is null)
            {
                builder.Append((string)value);
            }
            else
            {
                builder.AppendHtml(html);
            }

            builder.AppendHtml(i < _entries.Count - 1 ? "\" " : "\"");
        }

        return builder;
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
            if (Unprefixed(entries[i].Name).Equals(name, StringComparison.OrdinalIgnoreCase))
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
