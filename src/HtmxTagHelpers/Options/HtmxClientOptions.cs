using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

/// <summary>
/// The settings of htmx itself, which <c>&lt;htmx-scripts /&gt;</c> writes under the version's own keys. Null keeps
/// htmx's default.
/// </summary>
public sealed class HtmxClientOptions
{
    internal HtmxClientOptions() { }

    /// <summary>The swap style of elements that name none. It takes no modifiers.</summary>
    public SwapStyle? DefaultSwap { get; set; }

    /// <summary>The wait between a swap and its settling.</summary>
    public TimeSpan? SettleDelay { get; set; }

    /// <summary>
    /// How long a request may take; zero for no limit. htmx 2 has no limit by default, htmx 4 a minute.
    /// </summary>
    public TimeSpan? Timeout { get; set; }

    /// <summary>Whether every swap runs in a view transition.</summary>
    public bool? ViewTransitions { get; set; }

    /// <summary>Whether htmx pushes URLs and restores pages on Back.</summary>
    public bool? History { get; set; }

    /// <summary>Whether htmx refuses requests to other origins. It does by default.</summary>
    public bool? SameOriginOnly { get; set; }

    /// <summary>
    /// Whether elements inherit their ancestors' attributes unasked. They do by default in htmx 2, and not in htmx 4.
    /// </summary>
    public bool? ImplicitInheritance { get; set; }

    /// <summary>Whether the page scrolls to the focused input after it was swapped.</summary>
    public bool? FocusScroll { get; set; }

    /// <summary>Whether indicators are hidden until a request runs.</summary>
    public bool? IndicatorStyles { get; set; }

    /// <summary>The class that marks an indicator.</summary>
    public string? IndicatorClass { get; set; }

    /// <summary>The class that is added while a request runs.</summary>
    public string? RequestClass { get; set; }

    /// <summary>
    /// Any other key of <c>htmx.config</c>, as the configured version spells it. These win over the typed settings.
    /// </summary>
    public JsonObject Other { get; } = [];

    internal ClientSpec ToSpec() =>
        new(
            DefaultSwap?.Spec,
            SettleDelay,
            Timeout,
            ViewTransitions,
            History,
            SameOriginOnly,
            ImplicitInheritance,
            FocusScroll,
            IndicatorStyles,
            IndicatorClass,
            RequestClass,
            Other
        );
}
