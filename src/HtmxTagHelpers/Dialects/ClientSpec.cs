using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

/// <summary>What <see cref="HtmxClientOptions"/> holds, which describes each setting.</summary>
internal sealed record ClientSpec(
    SwapSpec? DefaultSwap,
    TimeSpan? SettleDelay,
    TimeSpan? Timeout,
    bool? ViewTransitions,
    bool? History,
    bool? SameOriginOnly,
    bool? ImplicitInheritance,
    bool? FocusScroll,
    bool? IndicatorStyles,
    string? IndicatorClass,
    string? RequestClass,
    JsonObject Other
);
