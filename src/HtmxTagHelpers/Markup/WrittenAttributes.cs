using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace HtmxTagHelpers;

/// <summary>Reads the plain htmx attributes that stand on a tag helper element.</summary>
internal static class WrittenAttributes
{
    public const string StatusTargetPrefix = "hx-target-";

    // No property binds it, because Razor refuses a bound text attribute without a value.
    public const string KeepQueryName = "hx-keep-query";

    public const string SubscribeName = "hx-subscribe";

    public static void Read(HtmxElement element, string tagName)
    {
        var attributes = element.Attributes;
        string? verbName = null;
        for (var i = 0; i < attributes.Entries.Length; i++)
        {
            var attribute = attributes.Entries[i];
            var name = AttributeWriter.Unprefixed(attribute.Name);
            if (name.StartsWith(StatusTargetPrefix, StringComparison.OrdinalIgnoreCase))
            {
                CheckXPath(element, attribute);
                element.AddResponseTargets(StatusTarget(name[StatusTargetPrefix.Length..].ToString(), attribute));
                attributes.RemoveAt(i--);
            }
            else if (attribute.Name.Equals(KeepQueryName, StringComparison.OrdinalIgnoreCase))
            {
                element.KeptQuery = KeptQueryOf(attribute);
                attributes.RemoveAt(i--);
            }
            else if (attribute.Name.Equals(SubscribeName, StringComparison.OrdinalIgnoreCase))
            {
                element.Topics.Add(AttributeWriter.TextOf(attribute.Value));
                attributes.RemoveAt(i--);
            }
            else if (VerbOf(name) is var verb and not Verbs.None)
            {
                if (verbName is not null)
                {
                    throw new HtmxException(
                        $"The element has two verbs, {verbName} and {attribute.Name}, and htmx would guess. Keep one."
                    );
                }

                verbName = attribute.Name;
                element.SetVerb(verb);
                var url = AttributeWriter.TextOf(attribute.Value);
                if (!string.IsNullOrWhiteSpace(url))
                {
                    element.SetUrl(url, isWritten: true);
                }
            }
            else if (name is "hx-target" or "hx-select" or "hx-swap-oob")
            {
                CheckXPath(element, attribute);
            }
            else if (TryReadForScript(element, tagName, attribute))
            {
                attributes.RemoveAt(i--);
            }
        }
    }

    /// <summary>The element with its htmx attributes, so that an error shows which one of the view it is.</summary>
    public static string Describe(TagHelperContext context)
    {
        var attributes = context
            .AllAttributes.Where(attribute =>
                IsHtmx(AttributeWriter.Unprefixed(attribute.Name)) || AspRoute.IsName(attribute.Name)
            )
            .Select(attribute =>
                ShowsValue(attribute)
                    ? $" {attribute.Name}=\"{AttributeWriter.TextOf(attribute.Value)}\""
                    : $" {attribute.Name}"
            );
        return $"<{context.TagName}{string.Concat(attributes)}>";
    }

    /// <summary>Reads one of the attributes that our script acts on under another name.</summary>
    private static bool TryReadForScript(HtmxElement element, string tagName, AttributeWriter.Entry attribute)
    {
        if (attribute.Name.Equals(Uploads.ProgressName, StringComparison.OrdinalIgnoreCase))
        {
            Uploads.WriteProgress(element, AttributeWriter.TextOf(attribute.Value), element.IsForm);
            return true;
        }

        if (attribute.Name.Equals(Uploads.LimitName, StringComparison.OrdinalIgnoreCase))
        {
            var type = element.Attributes.GetExact("type");
            Uploads.WriteLimit(element, Uploads.ReadLimit(tagName, type, AttributeWriter.TextOf(attribute.Value)));
            return true;
        }

        if (attribute.Name.Equals(IncludedState.Name, StringComparison.OrdinalIgnoreCase))
        {
            element.StateKeys = IncludedState.Read(AttributeWriter.TextOf(attribute.Value));
            return true;
        }

        return FormAttributes.TryRead(element, attribute);
    }

    private static void CheckXPath(HtmxElement element, AttributeWriter.Entry attribute)
    {
        // Most elements have a target, so it is not decoded for nothing.
        var mayBeXPath = attribute.Value?.ToString()?.Contains(XPathForm.Prefix, StringComparison.Ordinal) == true;
        var selector = mayBeXPath ? XPathForm.In(AttributeWriter.TextOf(attribute.Value)) : null;
        if (selector is not null && XPathForm.Fault(element.Context.App.Readable(selector)) is { } fault)
        {
            throw new HtmxException(fault);
        }
    }

    private static bool IsHtmx(ReadOnlySpan<char> name) => name.StartsWith("hx-", StringComparison.OrdinalIgnoreCase);

    private static Verbs VerbOf(ReadOnlySpan<char> name) =>
        IsHtmx(name) ? VerbsExtensions.FromMethod(name[3..]) : Verbs.None;

    private static KeptQuery? KeptQueryOf(AttributeWriter.Entry attribute)
    {
        // Razor writes a true value as the attribute's own name.
        var text = AttributeWriter.TextOf(attribute.Value);
        if (text == attribute.Name || text == "true")
        {
            return new([]);
        }

        return text == "false"
            ? null
            : new(text.Split([',', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
    }

    // Values and headers are users' data, which does not belong in a log.
    private static bool ShowsValue(TagHelperAttribute attribute) =>
        attribute.Value is string or HtmlString
        && attribute.ValueStyle != HtmlAttributeValueStyle.Minimized
        && !attribute.Name.Contains("hx-vals", StringComparison.OrdinalIgnoreCase)
        && !attribute.Name.Contains("hx-headers", StringComparison.OrdinalIgnoreCase);

    private static ResponseTargetSet StatusTarget(string pattern, AttributeWriter.Entry attribute)
    {
        if (StatusPattern.Normalize(pattern) is null)
        {
            throw new HtmxException(StatusPattern.WhyNot(pattern));
        }

        var selector = AttributeWriter.TextOf(attribute.Value);
        if (string.IsNullOrWhiteSpace(selector))
        {
            throw new HtmxException($"{attribute.Name} is empty. Give it a selector.");
        }

        return ResponseTargets.Status(pattern, selector);
    }
}
