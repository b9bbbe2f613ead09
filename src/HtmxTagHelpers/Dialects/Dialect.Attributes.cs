using System.Globalization;
using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

// Triggers, and the attributes whose name or value differs between the versions.
internal abstract partial class Dialect
{
    public abstract string IgnoreAttribute { get; }

    public abstract string DisableDuringRequestAttribute { get; }

    public abstract string RequestConfigAttribute { get; }

    public abstract string ParamsAttribute { get; }

    public abstract bool HasBuiltInPrompt { get; }

    public string Spell(IEnumerable<TriggerSpec> triggers) => string.Join(", ", triggers.Select(Spell));

    public string OutOfBand(SwapSpec swap, string? selector)
    {
        var style = Spell(swap);
        if (style.Length == 0 || style.Contains(':'))
        {
            throw new HtmxException(
                $"hx-swap-oob takes a plain style, and htmx would misread '{style}'. "
                    + "Use Response.Htmx().Update, which takes modifiers too."
            );
        }

        // Without the space, htmx 4 splits at a colon of the selector.
        return selector is null ? style : $"{style}: {selector}";
    }

    public virtual string Sync(string selector, SyncStrategy strategy) =>
        selector
        + strategy switch
        {
            SyncStrategy.Drop => ":drop",
            SyncStrategy.Abort => ":abort",
            SyncStrategy.Replace => ":replace",
            SyncStrategy.QueueFirst => ":queue first",
            SyncStrategy.QueueLast => ":queue last",
            SyncStrategy.QueueAll => ":queue all",
            _ => throw new ArgumentOutOfRangeException(nameof(strategy)),
        };

    /// <summary>A value for hx-vals that is sent as one key, repeated.</summary>
    public abstract JsonNode RepeatedValue(JsonArray items);

    public abstract void WriteHandler(AttributeWriter attributes, string eventName, string script);

    public abstract void WriteExtensions(AttributeWriter attributes, IReadOnlyList<string> names);

    public abstract void WriteHistory(AttributeWriter attributes, bool enabled);

    /// <summary>Hands attributes that the element has on to its descendants, or keeps them from them.</summary>
    public abstract void WriteInheritance(AttributeWriter attributes, IReadOnlyList<string> names, bool inherit);

    /// <summary>The attributes that keep an element from inheriting the named ones.</summary>
    public abstract IEnumerable<(string Name, string Value)> Uninherited(params string[] names);

    protected static string IfFiredBy(int version, string eventName) =>
        HtmxEvents.IsMissingIn(version, eventName)
            ? throw new HtmxException(HtmxEvents.WhyNotOnBoth(version, eventName))
            : eventName;

    protected abstract string SpellEvent(string name);

    protected abstract string SpellTriggerSelector(string selector);

    protected virtual string SpellFilter(string expression) => $"[{expression}]";

    private string Spell(TriggerSpec spec)
    {
        var filter = spec.Filter is null ? "" : SpellFilter(spec.Filter);
        string?[] parts =
        [
            spec.Every is { } every
                ? $"every {Interval.InMilliseconds(every)} {filter}".TrimEnd()
                : SpellEvent(spec.Event) + filter,
            spec.Root is null ? null : $"root:{SpellTriggerSelector(spec.Root)}",
            spec.Threshold is { } threshold
                ? string.Create(CultureInfo.InvariantCulture, $"threshold:{threshold:0.####}")
                : null,
            spec.Once ? "once" : null,
            spec.Changed ? "changed" : null,
            spec.Consume ? "consume" : null,
            spec.Delay is { } delay ? $"delay:{Interval.InMilliseconds(delay)}" : null,
            spec.Throttle is { } throttle ? $"throttle:{Interval.InMilliseconds(throttle)}" : null,
            spec.Target is null ? null : $"target:{SpellTriggerSelector(spec.Target)}",
            spec.From is null ? null : $"from:{SpellTriggerSelector(spec.From)}",
        ];
        return string.Join(' ', parts.OfType<string>());
    }
}
