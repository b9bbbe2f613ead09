using System.Globalization;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>An event on its way through the page.</summary>
internal sealed record DomEvent(string Name, IElement Target)
{
    public IElement? Submitter { get; init; }

    /// <summary>The key of a keyboard event.</summary>
    public string? Key { get; init; }

    public bool Bubbles { get; init; } = true;

    public bool IsByUser { get; init; }

    public bool IsPrevented { get; set; }
}

/// <summary>One item of an element's hx-trigger.</summary>
internal sealed partial class Trigger
{
    private readonly Dictionary<string, string> _modifiers;

    private Trigger(IElement element, Intent intent, string text, Dialect dialect)
    {
        var parts = Parts().Match(text);
        Element = element;
        Intent = intent;
        Text = text;
        Event = parts.Groups["event"].Value;
        Filter = parts.Groups["filter"] is { Success: true, Value: var filter } ? filter[1..^1] : null;
        Filter ??= Event == "every" && text.Contains('[') ? text : null;
        _modifiers = dialect.TriggerModifiers(parts.Groups["rest"].Value);
        Sources = From is null or "self" or "outside" ? [element] : Selectors.All(element, From);
    }

    public IElement Element { get; }

    public Intent Intent { get; }

    public string Text { get; }

    public string Event { get; }

    public string? Filter { get; }

    /// <summary>The elements that it listens on, as they were when htmx came across it.</summary>
    public List<IElement> Sources { get; }

    public Dictionary<IElement, string?> LastValues { get; } = new(ReferenceEqualityComparer.Instance);

    public bool IsSpent { get; set; }

    public string? From => _modifiers.GetValueOrDefault("from");

    /// <summary>In milliseconds.</summary>
    public double Delay =>
        Interval().Match(_modifiers.GetValueOrDefault("delay", "")) is { Success: true, Groups: var parts }
            ? double.Parse(parts[1].Value, CultureInfo.InvariantCulture)
                * parts[2].Value switch
                {
                    "s" => 1000,
                    "m" => 60_000,
                    _ => 1,
                }
            : 0;

    public static IEnumerable<Trigger> Of(IElement element, Intent intent, Dialect dialect) =>
        Selectors
            .Split(
                dialect.Own(element, "trigger") is { Length: > 0 } stated and not PlainMarkup.SubmitEvent
                    ? stated
                    : DefaultEvent(element)
            )
            .Select(text => new Trigger(element, intent, text, dialect));

    public bool Has(string modifier) => _modifiers.ContainsKey(modifier);

    public bool ListensOn(IElement node) =>
        From == "outside" ? node.ParentElement is null : Sources.Contains(node, ReferenceEqualityComparer.Instance);

    public bool Fits(IElement target) =>
        (From != "self" || target == Element)
        && (From != "outside" || !Element.Contains(target))
        && (!_modifiers.TryGetValue("target", out var selector) || Selectors.Matches(target, selector));

    private static string DefaultEvent(IElement element) =>
        element.LocalName switch
        {
            "form" => "submit",
            "input" when Fields.TypeOf(element) is "button" or "submit" => "click",
            "input" or "select" or "textarea" => "change",
            _ => "click",
        };

    [GeneratedRegex(
        @"^(?<event>[^\s\[]+)(?<filter>\[(?:[^\[\]]|\[[^\]]*\])*\])?\s*(?<rest>.*)$",
        RegexOptions.Singleline
    )]
    private static partial Regex Parts();

    [GeneratedRegex(@"^(\d*\.?\d+)(ms|s|m)?$")]
    private static partial Regex Interval();
}
