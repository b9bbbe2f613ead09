namespace HtmxTagHelpers;

/// <summary>
/// One trigger of an <see cref="HxTrigger"/>. Times are whole milliseconds: htmx 4 misreads <c>every 1.5s</c>.
/// </summary>
internal sealed record TriggerSpec(string Event)
{
    public int? Every { get; init; }

    public string? Filter { get; init; }

    public bool Once { get; init; }

    public bool Changed { get; init; }

    public bool Consume { get; init; }

    public int? Delay { get; init; }

    public int? Throttle { get; init; }

    public string? From { get; init; }

    public string? Target { get; init; }

    public string? Root { get; init; }

    public double? Threshold { get; init; }
}
