using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace HtmxTagHelpers;

/// <summary>
/// Reads the framework's route attributes, such as <c>asp-page</c>, for a verb that has no other target.
/// </summary>
internal static partial class AspRoute
{
    private const string Prefix = "asp-";
    private const string ValuePrefix = "asp-route-";
    private const string AllValuesName = "asp-all-route-data";

    private static readonly Dictionary<string, Action<Link, string>> Setters = new(StringComparer.OrdinalIgnoreCase)
    {
        ["asp-page"] = (link, text) => link.Page = text,
        ["asp-page-handler"] = (link, text) => link.Handler = text,
        ["asp-controller"] = (link, text) => link.Controller = NotEmpty(text),
        ["asp-action"] = (link, text) => link.Action = NotEmpty(text),
        ["asp-area"] = (link, text) => link.Area = text,
        ["asp-route"] = (link, text) => link.Route = NotEmpty(text),
        ["asp-fragment"] = (link, text) => link.Fragment = text,
        ["asp-host"] = (link, text) => link.Host = text,
        ["asp-protocol"] = (link, text) => link.Protocol = text,
    };

    public static bool IsName(string name) =>
        name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase)
        && (Setters.ContainsKey(name) || IsValueName(name) || IsAllValuesName(name));

    /// <summary>Gives whether the element has such attributes, and so takes its target from them.</summary>
    /// <param name="written">All attributes of the view, also those that the framework's tag helpers have
    /// bound.</param>
    /// <param name="element">The element to fill in.</param>
    public static bool TryRead(ReadOnlyTagHelperAttributeList written, HtmxElement element)
    {
        if (written.ContainsName("href") || written.ContainsName("action"))
        {
            return false;
        }

        var hasAny = false;
        for (var i = 0; i < written.Count; i++)
        {
            if (IsName(written[i].Name))
            {
                Read(written[i], element.Link);
                hasAny = true;

                // It is still there on an element that the framework's tag helpers do not handle.
                element.Attributes.Take(written[i].Name);
            }
        }

        return hasAny;
    }

    public static void Write(HtmxElement element)
    {
        try
        {
            element.Write();
        }
        catch (HtmxException error)
        {
            // The advice must name the framework's attributes: one of ours would take the place of them all.
            throw new HtmxException(OurPrefixOfRouteName().Replace(error.Message, Prefix), error.InnerException);
        }

        if (element.KeptQuery is not null && element.Attributes.Get(element.Verb.Attribute()) is { } url)
        {
            ShareUrl(element.Attributes, url);
        }
    }

    // The URL that the framework has written keeps the query too, so that a new tab shows the same.
    private static void ShareUrl(AttributeWriter attributes, string url)
    {
        foreach (var name in (ReadOnlySpan<string>)["href", "action", "formaction"])
        {
            if (attributes.GetExact(name) is not null)
            {
                attributes.SetExact(name, url);
            }
        }
    }

    private static void Read(TagHelperAttribute attribute, Link link)
    {
        if (IsAllValuesName(attribute.Name))
        {
            ReadAllValues(attribute.Value, link);
        }
        else if (IsValueName(attribute.Name))
        {
            link.Values[attribute.Name[ValuePrefix.Length..]] = AttributeWriter.TextOf(attribute.Value);
        }
        else
        {
            Setters[attribute.Name](link, AttributeWriter.TextOf(attribute.Value));
        }
    }

    private static void ReadAllValues(object? dictionary, Link link)
    {
        // As for the framework, the dictionary replaces the single values before it.
        link.Values.Clear();
        if (dictionary is null)
        {
            return;
        }

        if (dictionary is not IDictionary<string, string?> values)
        {
            throw new HtmxException(
                $"Razor hands {AllValuesName} over as text, "
                    + "because no tag helper of the framework handles this element. "
                    + "Use hx-all-route-data, and the hx- form of the other route attributes."
            );
        }

        foreach (var (name, value) in values)
        {
            link.Values[name] = value;
        }
    }

    private static bool IsValueName(string name) => name.StartsWith(ValuePrefix, StringComparison.OrdinalIgnoreCase);

    private static bool IsAllValuesName(string name) => name.Equals(AllValuesName, StringComparison.OrdinalIgnoreCase);

    private static string? NotEmpty(string text) => text.Length == 0 ? null : text;

    [GeneratedRegex(@"\bhx-(?=page|controller|action|area|route|host|protocol)")]
    private static partial Regex OurPrefixOfRouteName();
}
