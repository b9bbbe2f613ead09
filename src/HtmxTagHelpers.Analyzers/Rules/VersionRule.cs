using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>Hand-written markup that the project's htmx version ignores or misreads.</summary>
internal static class VersionRule
{
    private static readonly Regex Filter = new(@"\[[^\]]*\]");
    private static readonly Regex OwnEvent = new(@"(?<=^|,)\s*(?<name>htmx:[\w:-]+)");

    private static readonly (int Version, Regex Pattern, string Message)[] TriggerFaults =
    [
        (4, new(@"(?<=\s)queue:\w+"), "htmx 4 ignores 'queue:' in a trigger. Use hx-sync"),
        (
            4,
            new(@"(?<=\s)from:(closest|find|next|previous) (?!(once|changed|consume|delay:|throttle:|target:))[^\s,]+"),
            "htmx 4 never fires for an unquoted selector with a space. Write from:'closest form'"
        ),
        (
            4,
            new(@"(?<=\s)(from|target|root):[({]"),
            "htmx 4 throws on a selector in brackets, and leaves later elements dead. Put it in single quotes"
        ),
        (
            4,
            new(@"(?<=\bevery\s+)\d*\.\d+\w*"),
            "htmx 4 polls about 100 times a second for an interval with a decimal point. Write whole milliseconds"
        ),
        (
            2,
            new(@"(?<=\s)(from|target|root):['""<]"),
            "htmx 2 takes the quotes for part of the selector. Write from:(#a b) or from:closest form"
        ),
        (
            2,
            new(@"(?<=[^\s,]\s+)(?<!from:\w+\s+)(stop|prevent|halt|capture|passive|rootMargin:\S*)(?=[\s,]|$)"),
            "htmx 2 has no such trigger modifier. Use 'consume' for 'stop'"
        ),
    ];

    public static void Check(View view, Element element, HtmlAttribute attribute)
    {
        if (view.Project.Version is not { } version)
        {
            return;
        }

        if (
            (
                (version == 4 ? IgnoredByV4(view, element, attribute) : IgnoredByV2(element, attribute))
                ?? HandlerFault(version, attribute)
            ) is
            { } message
        )
        {
            view.Warn(Rule.Version, attribute.NameSpan, message);
        }
        else if (attribute.Name == "hx-trigger" && attribute.Literal is not null)
        {
            CheckTrigger(view, version, attribute);
        }
        else if (version == 4 && IsMeantForDescendants(element, attribute) && !view.Project.InheritsImplicitly)
        {
            view.Warn(
                Rule.Inheritance,
                attribute.NameSpan,
                $"The element sends no request, and htmx 4 does not hand {attribute.Written} on to its descendants. Write {attribute.Written}:inherited."
            );
        }
    }

    private static string? IgnoredByV4(View view, Element element, HtmlAttribute attribute) =>
        (attribute.Name, attribute.Literal) switch
        {
            ("hx-disabled-elt", _) when element["hx-disable"] is null =>
                "htmx 4 ignores hx-disabled-elt. Use hx-disable.",
            ("hx-disable", "" or "true") when element["hx-ignore"] is null =>
                "In htmx 4, hx-disable disables elements during a request. Use hx-ignore to switch htmx off.",
            ("hx-request", _) when element["hx-config"] is null => "htmx 4 ignores hx-request. Use hx-config.",
            ("hx-params", _) => "htmx 4 ignores hx-params, and sends every value. Use Html.Hx().Params(…).",
            ("hx-vars", _) => "htmx 4 ignores hx-vars. Use hx-vals=\"js:{ … }\".",
            ("hx-ext", _) => "htmx 4 ignores hx-ext: an extension that is loaded is on everywhere. Remove it.",
            ("hx-inherit" or "hx-disinherit", _) =>
                $"htmx 4 ignores {attribute.Name}. Mark what descendants should get with :inherited.",
            ("hx-history", _) => "htmx 4 ignores hx-history: it stores no pages. Remove it.",
            ("hx-boost", "False" or "FALSE") => "htmx 4 boosts for anything but the lower-case word false.",
            ("sse-swap", not (null or "message")) =>
                "htmx 4 never swaps a named server-sent event. Send it without a name, or listen for it with hx-trigger.",
            ("hx-swap-oob", { } value) when value.Split(' ')[0].Count(sign => sign == ':') > 1 =>
                "htmx 4 loses an update whose selector holds a colon. Put a space after the first colon.",
            ("hx-swap-oob", _) when element.PreviousTag == "template" =>
                "htmx 4 does not apply an out-of-band element inside <template>. Use <hx-partial>, or Response.Htmx().Update.",
            _ when attribute.Name.StartsWith("hx-target-", StringComparison.Ordinal)
                    && !attribute.Name.EndsWith("-inherited", StringComparison.Ordinal)
                    && !view.Generated.UsesOurTagHelpers =>
                $"htmx 4 ignores {attribute.Written}. Add '@addTagHelper *, HtmxTagHelpers', which translates it.",
            _ => null,
        };

    private static string? IgnoredByV2(Element element, HtmlAttribute attribute) =>
        (attribute.Name, attribute.Literal) switch
        {
            ("hx-action", _) when element.Action is null && !element.HasCode && element["hx-attributes"] is null =>
                "htmx 2 ignores hx-action with a URL. Use hx-get, hx-post or another verb.",
            ("hx-query", _) => "htmx 2 ignores hx-query. Use hx-post.",
            ("hx-ignore", _) when element["hx-disable"] is null => "htmx 2 ignores hx-ignore. Use hx-disable.",
            ("hx-config", _) when element["hx-request"] is null => "htmx 2 ignores hx-config. Use hx-request.",
            ("hx-disable", not (null or "" or "true" or "hx-disable")) =>
                "In htmx 2, hx-disable switches htmx off for the element. Use hx-disabled-elt.",
            ("hx-boost", not (null or "true" or "false" or "unset")) =>
                "htmx 2 boosts only for the lower-case word true.",
            ("hx-on", _) => "htmx 2 ignores hx-on without an event in its name. Use hx-on:click and the like.",
            ("hx-sse:connect", _) when element["sse-connect"] is null =>
                "htmx 2 ignores hx-sse:connect. Use sse-connect.",
            ("hx-ws:connect", _) when element["ws-connect"] is null => "htmx 2 ignores hx-ws:connect. Use ws-connect.",
            ("hx-swap-oob", { } value)
                when value.Split(':') is { Length: > 1 } parts && parts[0].Trim().Contains(" ") =>
                "htmx 2 throws on a modifier in hx-swap-oob. Use Response.Htmx().Update.",
            _ when attribute.Name.StartsWith("hx-status:", StringComparison.Ordinal) =>
                $"htmx 2 ignores {attribute.Written}. Use hx-target-404 and the like, which work on both versions.",
            _ when attribute.Name != attribute.BaseName && element[attribute.BaseName] is null =>
                $"htmx 2 ignores {attribute.Written}. Add {attribute.BaseName}, which descendants inherit.",
            _ => null,
        };

    private static string? HandlerFault(int version, HtmlAttribute attribute)
    {
        if (attribute.Name.StartsWith("hx-on-", StringComparison.Ordinal))
        {
            return version == 4 ? "htmx 4 ignores hx-on- with a hyphen. Write hx-on: with a colon." : null;
        }

        var name = attribute.Name.StartsWith("hx-on:", StringComparison.Ordinal)
            ? attribute.Name.Substring("hx-on:".Length)
            : "";
        name = name.StartsWith(":", StringComparison.Ordinal) ? "htmx" + name : name;
        return HtmxEvents.IsMissingIn(version, name) ? HtmxEvents.WhyMissing(version, name) : null;
    }

    private static void CheckTrigger(View view, int version, HtmlAttribute attribute)
    {
        // A filter is JavaScript, which may hold anything.
        var text = Filter.Replace(attribute.Raw, filter => new string('_', filter.Length));
        foreach (var (_, pattern, message) in TriggerFaults.Where(fault => fault.Version == version))
        {
            if (pattern.Match(text) is { Success: true } match)
            {
                view.Warn(
                    Rule.Version,
                    attribute.Part(match.Index, match.Length),
                    $"{message}, or build the value with HxTrigger."
                );
            }
        }

        foreach (var name in OwnEvent.Matches(text).Cast<Match>().Select(match => match.Groups["name"]))
        {
            if (HtmxEvents.IsMissingIn(version, name.Value.TrimEnd('_')))
            {
                view.Warn(
                    Rule.Version,
                    attribute.Part(name.Index, name.Length),
                    HtmxEvents.WhyMissing(version, name.Value.TrimEnd('_'))
                );
            }
        }
    }

    // Links and forms may be boosted, and the other attributes make requests or take responses in ways of their own.
    private static bool IsMeantForDescendants(Element element, HtmlAttribute attribute) =>
        Names.Inheritable.Contains(attribute.Name)
        && element[$"{attribute.Name}:inherited"] is null
        && !element.HasCode
        && element.Tag is not ("a" or "form" or "template" or "hx-partial")
        && !element.Tag.Contains("-")
        && element.Attributes.TrueForAll(other =>
            Names.Inheritable.Contains(other.BaseName)
            || other.Name.StartsWith("hx-target-", StringComparison.Ordinal)
            || other.Name.StartsWith("hx-on", StringComparison.Ordinal)
            || other.Name is "hx-ext" or "hx-history-elt"
        );
}
