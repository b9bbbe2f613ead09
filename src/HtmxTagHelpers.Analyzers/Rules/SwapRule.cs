using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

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

    private static readonly string[] Switches =
    [
        "ignoreTitle",
        "transition",
        "focus-scroll",
        "focusScroll",
        "strip",
        "swapEmpty",
    ];

    /// <summary>Each with its counterpart in htmx 2.</summary>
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
            var key = token.Groups["key"].Value;
            var value = token.Groups["value"].Success ? token.Groups["value"].Value : null;
            var isStyle = isFirst && (value is null || ExtensionStyles.Contains(key));
            isFirst = false;

            // An extension's style can have modifiers of its own, so the rest is not read.
            if (isStyle && IsOfExtension(view, key))
            {
                Warn(view, attribute.Part(token), MorphFault(view, key, value));
                return;
            }

            Warn(view, attribute.Part(token), isStyle ? StyleFault(view, key) : ModifierFault(view, key, value));
        }
    }

    private static void Warn(View view, TextSpan span, (Rule, string)? fault)
    {
        if (fault is var (rule, message))
        {
            view.Warn(rule, span, message);
        }
    }

    private static bool IsOfExtension(View view, string style) =>
        ExtensionStyles.Contains(style) || (NearestStyle(style) is null && view.Project.HasOwnExtensions);

    private static string? NearestStyle(string style)
    {
        int AllowedEdits(string known)
        {
            var isCutShort = known.StartsWith(style, StringComparison.OrdinalIgnoreCase);
            var slips = known.Length > 6 ? 2 : 1;
            return isCutShort ? 7 : slips;
        }

        return Styles.Contains(style) ? style : Spelling.Nearest(style, Styles.Concat(V4Styles.Keys), AllowedEdits);
    }

    private static (Rule, string)? MorphFault(View view, string style, string? kind)
    {
        if (style != "morph" || view.Project.Version != 4)
        {
            return null;
        }

        var inV4 = kind == "innerHTML" ? "innerMorph" : "outerMorph";
        return (Rule.Version, $"htmx 4 has no style 'morph'. Use '{inV4}'.");
    }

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

        var fix = NearestStyle(style) is { } nearest
            ? $"Did you mean '{nearest}'?"
            : $"Use one of {string.Join(", ", Styles)}, or SwapStyle.Custom for an extension's.";
        return (Rule.Swap, $"There is no swap style '{style}'. {fix}");
    }

    private static (Rule, string)? ModifierFault(View view, string key, string? value)
    {
        if (!Modifiers.Contains(key) && !V4Modifiers.Contains(key))
        {
            var hint = Spelling.Suggest(key, Modifiers.Concat(V4Modifiers));
            var mayBeOfExtension = hint.Length == 0 && view.Project.HasOwnExtensions;
            return mayBeOfExtension ? null : (Rule.Swap, $"There is no swap modifier '{key}'.{hint}");
        }

        // After a comma, the versions read different things.
        var text = value?.TrimEnd(',') ?? "true";
        if (text.Contains(","))
        {
            return null;
        }

        var end = text.Substring(text.LastIndexOf(':') + 1);
        if (ExpectedInstead(key, text, end) is { } expected)
        {
            return (Rule.Swap, $"The modifier '{key}' takes {expected}, not '{value}'.");
        }

        return VersionFault(view.Project.Version, key, text, end) is { } message
            ? (Rule.Version, $"{message}, or build the value with SwapStyle.")
            : null;
    }

    private static string? ExpectedInstead(string key, string value, string end) =>
        key switch
        {
            "swap" or "settle" when !Time.IsMatch(value) => "a time, such as 500ms or 1s",
            "scroll" or "show" when end is not ("top" or "bottom" or "none") => "top or bottom",
            _ when Switches.Contains(key) && value is not ("true" or "false") => "true or false",
            _ => null,
        };

    private static string? VersionFault(int? version, string key, string value, string end) =>
        (version, key) switch
        {
            (4, "focus-scroll") => "htmx 4 ignores 'focus-scroll'. Use 'focusScroll'",
            (4, "scroll" or "show") when end != value =>
                $"htmx 4 ignores '{key}:{value}'. Use '{key}:{end} {key}Target:{value.WithoutSuffix($":{end}")}'",
            (2, "focusScroll") => "htmx 2 ignores 'focusScroll'. Use 'focus-scroll'",
            (2, "showTarget" or "scrollTarget") =>
                $"htmx 2 ignores '{key}'. Use '{key.WithoutSuffix("Target")}:{value}:top'",
            (2, _) when V4Modifiers.Contains(key) => $"htmx 2 ignores '{key}'. Remove it",
            _ => null,
        };
}
