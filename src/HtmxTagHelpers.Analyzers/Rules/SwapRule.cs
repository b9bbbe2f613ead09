using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>The style and modifiers of a written hx-swap, for any version and for the project's.</summary>
internal static class SwapRule
{
    private static readonly string[] Styles =
    [
        "innerHTML",
        "outerHTML",
        "textContent",
        "beforebegin",
        "afterbegin",
        "beforeend",
        "afterend",
        "delete",
        "none",
    ];
    private static readonly string[] ExtensionStyles = ["morph", "morphdom", "multi", "upsert", "download", "json"];
    private static readonly string[] Modifiers =
    [
        "swap",
        "settle",
        "scroll",
        "show",
        "ignoreTitle",
        "transition",
        "focus-scroll",
    ];
    private static readonly string[] V4Modifiers =
    [
        "focusScroll",
        "showTarget",
        "scrollTarget",
        "strip",
        "swapEmpty",
        "target",
    ];

    private static readonly Dictionary<string, string> V4Styles = new()
    {
        ["innerMorph"] = "morph:innerHTML",
        ["outerMorph"] = "morph:outerHTML",
        ["outerSync"] = "outerHTML",
        ["before"] = "beforebegin",
        ["after"] = "afterend",
        ["prepend"] = "afterbegin",
        ["append"] = "beforeend",
    };

    private static readonly Regex Token = new("""(?<key>[^\s:,]+)(?:\s*:\s*(?<value>'[^']*'|"[^"]*"|<.*?/>|\S*))?""");
    private static readonly Regex Time = new(@"^[\d.]+(ms|s|m)?$");

    public static void Check(View view, HtmlAttribute attribute)
    {
        if (attribute.BaseName != "hx-swap" || attribute.Literal != attribute.Raw || attribute.Raw == "unset")
        {
            return;
        }

        var isFirst = true;
        foreach (Match token in Token.Matches(attribute.Raw))
        {
            var (key, value) = (
                token.Groups["key"].Value,
                token.Groups["value"].Success ? token.Groups["value"].Value : null
            );
            var isExtension = isFirst && ExtensionStyles.Contains(key);
            var fault =
                isExtension ? MorphFault(view, key, value)
                : isFirst && value is null ? StyleFault(view, key)
                : ModifierFault(view, key, value);
            if (fault is var (rule, message))
            {
                view.Warn(rule, attribute.Part(token.Index, token.Length), message);
            }

            // An extension's style can have modifiers of its own.
            if (
                isExtension
                || (isFirst && value is null && !Styles.Contains(key) && !V4Styles.ContainsKey(key) && fault is null)
            )
            {
                return;
            }

            isFirst = false;
        }
    }

    private static (Rule, string)? MorphFault(View view, string style, string? kind) =>
        style == "morph" && view.Project.Version == 4
            ? (
                Rule.Version,
                $"htmx 4 has no style 'morph'. Use '{(kind == "innerHTML" ? "innerMorph" : "outerMorph")}'."
            )
            : null;

    private static (Rule, string)? StyleFault(View view, string style)
    {
        if (Styles.Contains(style))
        {
            return null;
        }

        if (V4Styles.TryGetValue(style, out var inV2))
        {
            return view.Project.Version == 2
                ? (Rule.Version, $"htmx 2 has no style '{style}', and uses the default. Use '{inV2}'.")
                : null;
        }

        var nearest = Spelling.Nearest(style, Styles.Concat(V4Styles.Keys), known => known.StartsWith(
                style,
                StringComparison.OrdinalIgnoreCase
            )
                ? 7
            : known.Length > 6 ? 2
            : 1);
        return nearest is null && view.Project.HasOwnExtensions
            ? null
            : (
                Rule.Swap,
                $"There is no swap style '{style}'. "
                    + (
                        nearest is null
                            ? $"Use one of {string.Join(", ", Styles)}, or SwapStyle.Custom for an extension's."
                            : $"Did you mean '{nearest}'?"
                    )
            );
    }

    private static (Rule, string)? ModifierFault(View view, string key, string? value)
    {
        if (!Modifiers.Contains(key) && !V4Modifiers.Contains(key))
        {
            var hint = Spelling.Suggest(key, Modifiers.Concat(V4Modifiers));
            return hint.Length == 0 && view.Project.HasOwnExtensions
                ? null
                : (Rule.Swap, $"There is no swap modifier '{key}'.{hint}");
        }

        var text = value?.TrimEnd(',') ?? "true";
        var end = text.Substring(text.LastIndexOf(':') + 1);
        var expected = key switch
        {
            "swap" or "settle" when !Time.IsMatch(text) => "a time, such as 500ms or 1s",
            "scroll" or "show" when end is not ("top" or "bottom" or "none") => "top or bottom",
            "ignoreTitle"
            or "transition"
            or "focus-scroll"
            or "focusScroll"
            or "strip"
            or "swapEmpty" when text is not ("true" or "false") => "true or false",
            _ => null,
        };

        // After a comma, the versions read different things.
        return text.Contains(",") ? null
            : expected is not null ? (Rule.Swap, $"The modifier '{key}' takes {expected}, not '{value}'.")
            : VersionFault(view.Project.Version, key, text, end) is { } message
                ? (Rule.Version, $"{message}, or build the value with SwapStyle.")
            : null;
    }

    private static string? VersionFault(int? version, string key, string value, string end) =>
        (version, key) switch
        {
            (4, "focus-scroll") => "htmx 4 ignores 'focus-scroll'. Use 'focusScroll'",
            (4, "scroll" or "show") when end != value =>
                $"htmx 4 ignores '{key}:{value}'. Use '{key}:{end} {key}Target:{value.Substring(0, value.Length - end.Length - 1)}'",
            (2, "focusScroll") => "htmx 2 ignores 'focusScroll'. Use 'focus-scroll'",
            (2, "showTarget" or "scrollTarget") =>
                $"htmx 2 ignores '{key}'. Use '{key.WithoutSuffix("Target")}:{value}:top'",
            (2, _) when V4Modifiers.Contains(key) => $"htmx 2 ignores '{key}'. Remove it",
            _ => null,
        };
}
