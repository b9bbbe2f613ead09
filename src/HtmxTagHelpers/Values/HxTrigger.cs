using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;

namespace HtmxTagHelpers;

/// <summary>
/// An immutable value for <c>hx-trigger</c>, spelled for the app's htmx version.
/// A modifier applies to the last trigger of an <see cref="Or"/> chain.
/// </summary>
public sealed class HxTrigger
{
    private HxTrigger(ImmutableArray<TriggerSpec> specs) => Specs = specs;

    /// <summary>Once, when the element is loaded.</summary>
    public static HxTrigger Load { get; } = new([new("load")]);

    /// <summary>Once, when the element is first scrolled into the window.</summary>
    public static HxTrigger Revealed { get; } = new([new("revealed")]);

    internal ImmutableArray<TriggerSpec> Specs { get; }

    private TriggerSpec Last => Specs[^1];

    /// <summary>The value as text, for APIs that take a string.</summary>
    [return: NotNullIfNotNull(nameof(trigger))]
    public static implicit operator string?(HxTrigger? trigger) => trigger?.ToString();

    /// <summary>On an event. htmx's own events may be named as either version does.</summary>
    public static HxTrigger On(string eventName) =>
        EventName.Checked(eventName) is "every"
            ? throw new ArgumentException("Use HxTrigger.Every(interval) for polling.", nameof(eventName))
            : new([new(eventName)]);

    /// <summary>Whenever the element comes into view.</summary>
    /// <param name="root">The scrolling ancestor to go by; the window if null.</param>
    /// <param name="threshold">How much of the element must show, from 0 to 1.</param>
    public static HxTrigger Intersect(string? root = null, double? threshold = null)
    {
        if (threshold is not (null or (>= 0 and <= 1)))
        {
            throw new ArgumentOutOfRangeException(
                nameof(threshold),
                threshold,
                "The threshold is a fraction from 0 to 1."
            );
        }

        var checkedRoot = root is null ? null : HxSelector.Checked(root);
        return new([new("intersect") { Root = checkedRoot, Threshold = threshold }]);
    }

    /// <summary>Polls. Only <see cref="Filter"/> applies to it.</summary>
    public static HxTrigger Every(TimeSpan interval)
    {
        ArgumentOutOfRangeException.ThrowIfEqual(interval, TimeSpan.Zero);
        return new([new("every") { Every = Interval.Milliseconds(interval) }]);
    }

    /// <summary>
    /// Only when a JavaScript expression is true, such as <c>key == 'Enter'</c>. It is code: never put users' text into
    /// it.
    /// </summary>
    public HxTrigger Filter(string expression)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(expression);
        return With(Last with { Filter = expression });
    }

    /// <summary>Only the first time.</summary>
    public HxTrigger Once() => WithListener(Last with { Once = true });

    /// <summary>Only when the element's value has changed.</summary>
    public HxTrigger Changed() => WithListener(Last with { Changed = true });

    /// <summary>Waits until the event has not come again for this long. It replaces <see cref="Throttle"/>.</summary>
    public HxTrigger Delay(TimeSpan time) =>
        Last.Every is null
            ? With(Last with { Delay = Interval.Milliseconds(time), Throttle = null })
            : throw Unsupported();

    /// <summary>At most once in this time. It replaces <see cref="Delay"/>.</summary>
    public HxTrigger Throttle(TimeSpan time) =>
        WithListener(Last with { Throttle = Interval.Milliseconds(time), Delay = null });

    /// <summary>Listens on other elements, such as <c>body</c> or <c>closest form</c>.</summary>
    public HxTrigger From(string selector) => WithListener(Last with { From = HxSelector.Checked(selector) });

    /// <summary>Only when the event's target matches a CSS selector.</summary>
    public HxTrigger Target(string selector) => WithListener(Last with { Target = HxSelector.Checked(selector) });

    /// <summary>Keeps the event from reaching the element's ancestors.</summary>
    public HxTrigger Consume() => WithListener(Last with { Consume = true });

    /// <summary>Either this trigger or another.</summary>
    public HxTrigger Or(HxTrigger other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return new(Specs.AddRange(other.Specs));
    }

    /// <summary>
    /// The attribute value for the htmx version of the current request's app; htmx 2 outside a request.
    /// </summary>
    /// <exception cref="HtmxException">That version cannot express the value.</exception>
    public override string ToString() => Dialect.Current.Spell(Specs);

    private HxTrigger With(TriggerSpec last) => new(Specs.SetItem(Specs.Length - 1, last));

    private HxTrigger WithListener(TriggerSpec last) =>
        Last.Event is "every" or "load" ? throw Unsupported() : With(last);

    private HtmxException Unsupported() =>
        new(
            $"The trigger '{Last.Event}' listens for no event, so htmx would ignore this modifier. "
                + $"Use only Filter{(Last.Every is null ? " and Delay" : "")} with it."
        );
}
