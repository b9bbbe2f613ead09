using System.Collections.Immutable;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace HtmxTagHelpers;

/// <summary>
/// An immutable value for <c>hx-swap</c>, spelled for the app's htmx version.
/// A later modifier replaces an earlier one of its kind.
/// </summary>
[TypeConverter(typeof(SwapStyleConverter))]
public sealed class SwapStyle
{
    private SwapStyle(string name, ImmutableArray<SwapModifier> modifiers)
    {
        Name = name;
        Modifiers = modifiers;
    }

    /// <summary>No style, only modifiers: htmx uses its configured default.</summary>
    public static SwapStyle Default { get; } = new("", []);

    /// <summary>Replaces the target's content.</summary>
    public static SwapStyle InnerHTML { get; } = new("innerHTML", []);

    /// <summary>Replaces the target itself.</summary>
    public static SwapStyle OuterHTML { get; } = new("outerHTML", []);

    /// <summary>Replaces the target's text. htmx 2 shows tags in the response as text; htmx 4 strips them.</summary>
    public static SwapStyle TextContent { get; } = new("textContent", []);

    /// <summary>Inserts before the target.</summary>
    public static SwapStyle BeforeBegin { get; } = new("beforebegin", []);

    /// <summary>Inserts before the target's first child.</summary>
    public static SwapStyle AfterBegin { get; } = new("afterbegin", []);

    /// <summary>Inserts after the target's last child.</summary>
    public static SwapStyle BeforeEnd { get; } = new("beforeend", []);

    /// <summary>Inserts after the target.</summary>
    public static SwapStyle AfterEnd { get; } = new("afterend", []);

    /// <summary>Removes the target, whatever the response holds.</summary>
    public static SwapStyle Delete { get; } = new("delete", []);

    /// <summary>Leaves the target alone. Out-of-band updates still apply.</summary>
    public static SwapStyle None { get; } = new("none", []);

    /// <summary>Morphs the target's content. htmx 2 needs <see cref="HtmxExtension.Morph"/>.</summary>
    public static SwapStyle InnerMorph { get; } = new("innerMorph", []);

    /// <summary>Morphs the target itself. htmx 2 needs <see cref="HtmxExtension.Morph"/>.</summary>
    public static SwapStyle OuterMorph { get; } = new("outerMorph", []);

    internal string Name { get; }

    internal ImmutableArray<SwapModifier> Modifiers { get; }

    internal SwapSpec Spec => new(Name, Modifiers);

    /// <summary>The value as text, for APIs that take a string.</summary>
    [return: NotNullIfNotNull(nameof(swap))]
    public static implicit operator string?(SwapStyle? swap) => swap?.ToString();

    /// <summary>A style that an extension defines.</summary>
    /// <param name="name">The style's name: one word.</param>
    public static SwapStyle Custom(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return name.Any(char.IsWhiteSpace)
            ? throw new ArgumentException(
                $"A swap style is one word, but got '{name}'. Add modifiers with the methods of SwapStyle.",
                nameof(name)
            )
            : new(name, []);
    }

    /// <summary>Waits between the response and the swap.</summary>
    public SwapStyle AfterSwapDelay(TimeSpan time) =>
        With(SwapModifierKind.Swap, Interval.InShortestUnit(Interval.Milliseconds(time)));

    /// <summary>Waits between the swap and settling. htmx 4 waits only when old and new content share an id.</summary>
    public SwapStyle AfterSettleDelay(TimeSpan time) =>
        With(SwapModifierKind.Settle, Interval.InShortestUnit(Interval.Milliseconds(time)));

    /// <summary>Scrolls the content of the target, or of <paramref name="selector"/>, to one end.</summary>
    public SwapStyle Scroll(ScrollDirection direction, string? selector = null) =>
        With(SwapModifierKind.Scroll, direction, selector);

    /// <summary>Scrolls the content of the target, or of <paramref name="selector"/>, to the top.</summary>
    public SwapStyle ScrollTop(string? selector = null) => Scroll(ScrollDirection.Top, selector);

    /// <summary>Scrolls the content of the target, or of <paramref name="selector"/>, to the bottom.</summary>
    public SwapStyle ScrollBottom(string? selector = null) => Scroll(ScrollDirection.Bottom, selector);

    /// <summary>Brings one end of the target, or of <paramref name="selector"/>, into view.</summary>
    public SwapStyle ShowOn(ScrollDirection direction, string? selector = null) =>
        With(SwapModifierKind.Show, direction, selector);

    /// <summary>Brings the top of the target, or of <paramref name="selector"/>, into view.</summary>
    public SwapStyle ShowOnTop(string? selector = null) => ShowOn(ScrollDirection.Top, selector);

    /// <summary>Brings the bottom of the target, or of <paramref name="selector"/>, into view.</summary>
    public SwapStyle ShowOnBottom(string? selector = null) => ShowOn(ScrollDirection.Bottom, selector);

    /// <summary>Scrolls the window to one end.</summary>
    public SwapStyle ShowWindow(ScrollDirection direction) => ShowOn(direction, "window");

    /// <summary>Scrolls the window to the top.</summary>
    public SwapStyle ShowWindowTop() => ShowWindow(ScrollDirection.Top);

    /// <summary>Scrolls the window to the bottom.</summary>
    public SwapStyle ShowWindowBottom() => ShowWindow(ScrollDirection.Bottom);

    /// <summary>Brings nothing into view, not even after a boosted navigation.</summary>
    public SwapStyle ShowNone() => With(SwapModifierKind.Show, "none");

    /// <summary>Whether to keep the document's title although the response has one.</summary>
    public SwapStyle IgnoreTitle(bool ignore = true) => With(SwapModifierKind.IgnoreTitle, ignore);

    /// <summary>Takes the document's title from the response.</summary>
    public SwapStyle IncludeTitle() => IgnoreTitle(false);

    /// <summary>Whether to swap inside a view transition.</summary>
    public SwapStyle Transition(bool enabled) => With(SwapModifierKind.Transition, enabled);

    /// <summary>Swaps inside a view transition.</summary>
    public SwapStyle IncludeTransition() => Transition(true);

    /// <summary>Swaps without a view transition.</summary>
    public SwapStyle IgnoreTransition() => Transition(false);

    /// <summary>Whether to scroll to the focused input after it was swapped.</summary>
    public SwapStyle ScrollFocus(bool scroll = true) => With(SwapModifierKind.FocusScroll, scroll);

    /// <summary>Keeps the focus on a swapped input without scrolling to it.</summary>
    public SwapStyle PreserveFocus() => ScrollFocus(false);

    /// <summary>
    /// The attribute value for the htmx version of the current request's app; htmx 2 outside a request.
    /// </summary>
    /// <exception cref="HtmxException">That version cannot express the value.</exception>
    public override string ToString() => Dialect.Current.Spell(Spec);

    private SwapStyle With(SwapModifierKind kind, bool value) => With(kind, value ? "true" : "false");

    private SwapStyle With(SwapModifierKind kind, ScrollDirection direction, string? selector)
    {
        var end = direction switch
        {
            ScrollDirection.Top => "top",
            ScrollDirection.Bottom => "bottom",
            _ => throw new ArgumentOutOfRangeException(nameof(direction)),
        };
        return With(kind, end, selector is null ? null : HxSelector.Checked(selector));
    }

    private SwapStyle With(SwapModifierKind kind, string value, string? selector = null)
    {
        var others = Modifiers.IsEmpty ? Modifiers : Without(kind);
        return new(Name, others.Add(new(kind, value, selector)));
    }

    private ImmutableArray<SwapModifier> Without(SwapModifierKind kind) =>
        Modifiers.RemoveAll(modifier => modifier.Kind == kind);
}
