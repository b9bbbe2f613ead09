using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace HtmxTagHelpers;

/// <summary>Reads the plain htmx attributes that stand on a tag helper element.</summary>
internal static class WrittenAttributes
{
    public const string StatusTargetPrefix = "hx-target-";

    public static void Read(HtmxElement element)
    {
        var attributes = element.Attributes;
        string? verbName = null;
        for (var i = 0; i < attributes.Entries.Length; i++)
        {
            var attribute = attributes.Entries[i];
            var name = AttributeWriter.Unprefixed(attribute.Name);
            if (name.StartsWith(StatusTargetPrefix, StringComparison.OrdinalIgnoreCase))
            {
                element.AddResponseTargets(StatusTarget(name[StatusTargetPrefix.Length..].ToString(), attribute));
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
                if (AttributeWriter.TextOf(attribute.Value) is { Length: > 0 } url)
                {
                    element.SetUrl(url, isWritten: true);
                }
            }
        }
    }

    /// <summary>The element with its htmx attributes, so that an error shows which one of the view it is.</summary>
    public static string Describe(TagHelperContext context)
    {
        var attributes = context
            .AllAttributes.Where(attribute =>
                AttributeWriter.Unprefixed(attribute.Name).StartsWith("hx-", StringComparison.OrdinalIgnoreCase)
            )
            .Select(attribute =>
                ShowsValue(attribute)
                    ? $" {attribute.Name}=\"{AttributeWriter.TextOf(attribute.Value)}\""
                    : $" {attribute.Name}"
            );
        return $"<{context.TagName}{string.Concat(attributes)}>";
    }

    private static Verbs VerbOf(ReadOnlySpan<char> name) =>
        name.StartsWith("hx-", StringComparison.OrdinalIgnoreCase) ? VerbsExtensions.FromMethod(name[3..]) : Verbs.None;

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
