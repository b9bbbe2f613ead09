using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>A script in an attribute, and the event that runs it. It has no event if it runs when its element arrives.</summary>
internal sealed record Handler(string Attribute, string? Event, bool HearsWholePage = false);

/// <summary>Reads the scripts that stand in markup: inline handlers, hx-on, Alpine and hyperscript.</summary>
internal static partial class Handlers
{
    public static IEnumerable<Handler> Of(IElement element) =>
        element.Attributes.SelectMany(attribute => In(element, attribute.Name, attribute.Value));

    /// <summary>Not data, such as an import map, nor the framework's test of whether a CDN has answered.</summary>
    public static bool IsProgram(IElement script) =>
        script.LocalName == "script"
        && ProgramType().IsMatch(script.GetAttribute("type") ?? "")
        && !script.TextContent.Contains("||document.write(", StringComparison.Ordinal)
        && script.PreviousElementSibling?.GetAttribute("name") != "x-stylesheet-fallback-test";

    private static IEnumerable<Handler> In(IElement element, string name, string value)
    {
        if (Named().Match(name) is { Success: true, Groups: var parts })
        {
            var modifiers = parts["modifier"].Captures.Select(modifier => modifier.Value);
            var isWide = modifiers.Any(modifier => modifier is "window" or "document" or "outside" or "away");
            return [new(name, EventOf(parts["event"].Value), isWide)];
        }

        return name.Split('.')[0] switch
        {
            "hx-on" or "data-hx-on" => Listed().Matches(value).Select(match => Heard(name, match)),
            "_" or "script" or "data-script" => Hyperscript().Matches(value).Select(match => Heard(name, match)),
            "x-model" => [new(name, "input"), new(name, "change")],
            "x-init" or "x-effect" or "hx-live" => [new(name, null)],
            "x-show" or "x-if" or "x-for" or "x-text" or "x-html" => [new(name, null)],
            [':', ..] or ['x', '-', 'b', 'i', 'n', 'd', ..] => [new(name, null)],
            "sse-connect" or "ws-connect" or "hx-sse:connect" or "hx-ws:connect" => [new(name, null)],
            "data-bs-toggle" or "data-bs-dismiss" when value is not ("modal" or "tooltip") => [new(name, "click")],
            "data-action" when element.Closest("[data-controller]") is not null => Stimulus(element, name, value),
            _ => [],
        };
    }

    private static Handler Heard(string attribute, Match match) =>
        new(attribute, EventOf(match.Groups["event"].Value), match.Groups["from"].Success);

    private static string? EventOf(string written) =>
        written is "" or "load" ? null : HtmxShorthand().Replace(written, "htmx:");

    private static IEnumerable<Handler> Stimulus(IElement element, string attribute, string actions) =>
        actions
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(action => new Handler(
                attribute,
                action.Contains("->", StringComparison.Ordinal) ? action.Split("->")[0].Split('.', '@')[0]
                    : element is IHtmlFormElement ? "submit"
                    : element.Matches(Fields.Selector) && !Fields.IsButton(element) ? "input"
                    : "click",
                action.Contains('@')
            ));

    [GeneratedRegex(
        @"^(?:on(?<event>[a-z]+)|(?:data-)?hx-on[:-](?<event>.+)|(?:@|x-on:)(?<event>[^.]+)(?:\.(?<modifier>[^.]+))*)$"
    )]
    private static partial Regex Named();

    [GeneratedRegex("^(?:[:-]|htmx-)")]
    private static partial Regex HtmxShorthand();

    // htmx 4 has "click, keyup from:body -> …; …": an event starts a part or follows a comma, and an arrow is still to come.
    [GeneratedRegex(@"(?:^|[;,])\s*(?<event>[\w:.-]*\w)(?=[^;,]*(?<from>from:)|)(?=[^;]*->)")]
    private static partial Regex Listed();

    // As in "on click or keyup[key is 'a'] from body …", "init …" and "install …".
    [GeneratedRegex(
        @"\b(?:on|or)\s+(?:every\s+|first\s+)?(?<event>[\w:.-]+)(?:\(.*?\)|\[.*?\])*(?<from>\s+(?:from|elsewhere)\b)?|\b(?:init|install)\b"
    )]
    private static partial Regex Hyperscript();

    [GeneratedRegex(
        @"^\s*(?:module|text/hyperscript|(?:text|application)/(?:java|ecma)script)?\s*$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ProgramType();
}
