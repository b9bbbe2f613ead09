namespace HtmxTagHelpers;

internal enum SwapModifierKind
{
    Swap,
    Settle,
    Scroll,
    Show,
    IgnoreTitle,
    Transition,
    FocusScroll,
}

internal readonly record struct SwapModifier(SwapModifierKind Kind, string Value, string? Selector = null);
