namespace HtmxTagHelpers;

/// <summary>Where and how failed htmx requests are shown.</summary>
public sealed class HtmxErrorOptions
{
    internal HtmxErrorOptions() { }

    /// <summary>A CSS selector for the element that shows errors. Null leaves errors to htmx and the app.</summary>
    public string? Target { get; set; }

    /// <summary>
    /// A partial view, with an <see cref="HtmxError"/> as its model, to show instead of the default fragment.
    /// </summary>
    public string? Partial { get; set; }
}
