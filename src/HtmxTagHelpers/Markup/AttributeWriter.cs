using System.Globalization;
using System.Net;
using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace HtmxTagHelpers;

/// <summary>
/// Reads and writes one element's htmx attributes as plain text, by their <c>hx-</c> names,
/// whether or not they carry the <c>data-</c> prefix.
/// </summary>
internal sealed class AttributeWriter(TagHelperAttributeList attributes, Dialect dialect) : IHtmlContent
{
    private const string DataPrefix = "data-";

    public TagHelperAttributeList All => attributes;

    public static ReadOnlySpan<char> Unprefixed(string name) =>
        name.StartsWith(DataPrefix, StringComparison.OrdinalIgnoreCase) ? name.AsSpan(DataPrefix.Length) : name;

    /// <summary>The text that the browser would read. Razor hands over written attributes already encoded.</summary>
    public static string TextOf(TagHelperAttribute attribute) => attribute.Value switch
    {
        null => "",
        HtmlString html => WebUtility.HtmlDecode(html.Value ?? ""),
        IHtmlContent content => WebUtility.HtmlDecode(Render(content)),
        var value => value.ToString() ?? "",
    };

    public string? Get(string name) => IndexOf(name) is >= 0 and var index ? TextOf(attributes[index]) : null;

    public string? Take(string name)
    {
        var text = Get(name);
        if (text is not null)
        {
            attributes.RemoveAt(IndexOf(name));
        }

        return text;
    }

    /// <summary>Sets plain text, or content that is already encoded.</summary>
    public void Set(string name, object value)
    {
        if (value is string text && text.AsSpan().ContainsAnyInRange('\x80', '\x9f'))
        {
            // A browser reads the references for these characters as Windows-1252, so they must stand as they are.
            value = new HtmlString(string.Concat(text.EnumerateRunes().Select(rune =>
                rune.Value is >= 0x80 and <= 0x9f ? rune.ToString() : HtmlEncoder.Default.Encode(rune.ToString()))));
        }

        var index = IndexOf(name);
        if (index < 0)
        {
            attributes.Add(dialect.Prefix + name, value);
        }
        else
        {
            attributes[index] = new(dialect.Prefix.Length > 0 ? dialect.Prefix + name : attributes[index].Name, value);
        }
    }

    public void Append(string name, string separator, string text) => Set(name, Get(name) is { Length: > 0 } earlier ? earlier + separator + text : text);

    /// <summary>Whether the element has a JSON attribute that <see cref="MergeJson"/> would keep.</summary>
    public bool HasJson(string name)
    {
        for (var i = 0; i < attributes.Count; i++)
        {
            if (Unprefixed(attributes[i].Name).StartsWith(name, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    public void MergeJson(string name, IEnumerable<KeyValuePair<string, JsonNode>> entries)
    {
        // In htmx 4 the plain attribute hides its suffixed forms on the same element.
        var written = Get(name) ?? Get(name + ":inherited") ?? Get(name + ":append");
        Set(name, JsonAttribute.Merge(name, written, entries));
    }

    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        for (var i = 0; i < attributes.Count; i++)
        {
            writer.Write(i > 0 ? " " : "");
            attributes[i].WriteTo(writer, encoder);
        }
    }

    public override string ToString() => Render(this);

    private static string Render(IHtmlContent content)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        content.WriteTo(text, HtmlEncoder.Default);
        return text.ToString();
    }

    private int IndexOf(string name)
    {
        for (var i = 0; i < attributes.Count; i++)
        {
            if (Unprefixed(attributes[i].Name).Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return i;
            }
        }

        return -1;
    }
}
