namespace HtmxTagHelpers.Analyzers;

/// <summary>A hand-written attribute that the project's htmx version ignores or misreads.</summary>
internal static class VersionRule
{
    public static void Check(View view, Element element, HtmlAttribute attribute)
    {
        if ((OfHtmx1(attribute) ?? VersionFault(view, element, attribute)) is { } message)
        {
            view.Warn(Rule.Version, attribute.NameSpan, message);
        }
    }

    // Neither version reads these, so the project need not name one.
    private static string? OfHtmx1(HtmlAttribute attribute) =>
        attribute.Name switch
        {
            "hx-sse" => "Only htmx 1 has hx-sse. Add the extension Sse, and use sse-connect and sse-swap.",
            "hx-ws" => "Only htmx 1 has hx-ws. Add the extension Ws, and use ws-connect and ws-send.",
            _ => null,
        };

    private static string? VersionFault(View view, Element element, HtmlAttribute attribute)
    {
        if (view.Project.Version is not { } version)
        {
            return null;
        }

        var ignored = version == 4 ? IgnoredByV4(view, element, attribute) : IgnoredByV2(element, attribute);
        return ignored ?? HandlerFault(version, attribute);
    }

    // An app may set HtmxVersion to 4 while it still runs htmx 2, so the advice must not break that.
    private static string? IgnoredByV4(View view, Element element, HtmlAttribute attribute) =>
        (attribute.Name, attribute.Literal) switch
        {
            ("hx-disabled-elt", _) when !element.Has("hx-disable") =>
                "htmx 4 ignores hx-disabled-elt. Use hx-disable. That switches htmx 2 off; "
                    + "Html.Hx().DisableDuringRequest() works on both.",
            ("hx-disable", "" or "true") when !element.Has("hx-ignore") =>
                "In htmx 4, hx-disable disables elements during a request. Use hx-ignore to switch htmx off, "
                    + "and keep hx-disable while you run htmx 2.",
            ("hx-request", _) when !element.Has("hx-config") =>
                "htmx 4 ignores hx-request. Use hx-config. Keep hx-request too, which htmx 2 needs.",
            ("hx-params", _) => "htmx 4 ignores hx-params, and sends every value. Use Html.Hx().Params(…).",
            ("hx-vars", _) => "htmx 4 ignores hx-vars. Use hx-vals=\"js:{ … }\".",
            ("hx-ext", _) => "htmx 4 ignores hx-ext: an extension that is loaded is on everywhere. Remove it. "
                + "On htmx 2, HtmxOptions.Extensions takes its place.",
            ("hx-inherit" or "hx-disinherit", _) =>
                $"htmx 4 ignores {attribute.Name}. Mark what descendants should get with :inherited.",
            ("hx-history", _) => "htmx 4 ignores hx-history: it stores no pages. Remove it. "
                + "Until you leave htmx 2, use Html.Hx().History(…).",
            ("hx-boost", "False" or "FALSE") => "htmx 4 boosts for anything but the lower-case word false.",
            ("sse-swap", not (null or "message")) => "htmx 4 never swaps a named server-sent event. "
                + "Send it without a name, or listen for it with hx-trigger.",
            ("hx-swap-oob", { } value) when HasColonInSelector(value) && XPathForm.In(value) is null =>
                "htmx 4 loses an update whose selector holds a colon. Put a space after the first colon.",
            ("hx-swap-oob", _) when element.PreviousTag == "template" =>
                "htmx 4 does not apply an out-of-band element inside <template>. "
                    + "Use <hx-partial>, or Response.Htmx().Update.",
            _ when IsStatusTarget(attribute.Name) && !view.Generated.UsesOurTagHelpers =>
                $"htmx 4 ignores {attribute.Written}. Add '@addTagHelper *, HtmxTagHelpers', which translates it.",
            _ => null,
        };

    private static string? IgnoredByV2(Element element, HtmlAttribute attribute) =>
        (attribute.Name, attribute.Literal) switch
        {
            ("hx-action", _) when element.Action is null && !element.HasCode && !element.Has("hx-attributes") =>
                "htmx 2 ignores hx-action with a URL. Use hx-get, hx-post or another verb.",
            ("hx-query", _) => "htmx 2 ignores hx-query. Use hx-post.",
            ("hx-ignore", _) when !element.Has("hx-disable") => "htmx 2 ignores hx-ignore. Use hx-disable.",
            ("hx-config", _) when !element.Has("hx-request") => "htmx 2 ignores hx-config. Use hx-request.",
            ("hx-disable", not (null or "" or "true" or "hx-disable")) =>
                "In htmx 2, hx-disable switches htmx off for the element. Use hx-disabled-elt.",
            ("hx-boost", not (null or "true" or "false" or "unset")) =>
                "htmx 2 boosts only for the lower-case word true.",
            ("hx-on", _) => "htmx 2 ignores hx-on without an event in its name. Use hx-on:click and the like.",
            ("hx-sse:connect", _) when !element.Has("sse-connect") => "htmx 2 ignores hx-sse:connect. Use sse-connect.",
            ("hx-ws:connect", _) when !element.Has("ws-connect") => "htmx 2 ignores hx-ws:connect. Use ws-connect.",
            ("hx-swap-oob", { } value) when HasModifier(value) =>
                "htmx 2 throws on a modifier in hx-swap-oob. Use Response.Htmx().Update.",
            _ when attribute.Name.HasPrefix("hx-status:") =>
                $"htmx 2 ignores {attribute.Written}. Use hx-target-404 and the like, which work on both versions.",
            _ when attribute.Name != attribute.BaseName && !element.Has(attribute.BaseName) =>
                $"htmx 2 ignores {attribute.Written}. Add {attribute.BaseName}, which descendants inherit.",
            _ => null,
        };

    private static string? HandlerFault(int version, HtmlAttribute attribute)
    {
        if (attribute.Name.HasPrefix("hx-on-"))
        {
            return version == 4 ? "htmx 4 ignores hx-on- with a hyphen. Write hx-on: with a colon." : null;
        }

        if (!attribute.Name.HasPrefix("hx-on:"))
        {
            return null;
        }

        // hx-on::load is short for hx-on:htmx:load.
        var written = attribute.Name.Substring("hx-on:".Length);
        var name = written.HasPrefix(":") ? "htmx" + written : written;
        return HtmxEvents.IsMissingIn(version, name) ? HtmxEvents.WhyMissing(version, name) : null;
    }

    private static bool IsStatusTarget(string name) => name.HasPrefix("hx-target-") && !name.HasSuffix("-inherited");

    private static bool HasColonInSelector(string swapOob) => swapOob.Split(' ')[0].Count(sign => sign == ':') > 1;

    private static bool HasModifier(string swapOob) =>
        swapOob.Contains(":") && swapOob.Split(':')[0].Trim().Contains(" ");
}
