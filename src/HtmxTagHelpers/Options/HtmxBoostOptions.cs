namespace HtmxTagHelpers;

/// <summary>
/// Defaults for boosted links and forms that have no target of their own. No other element inherits them.
/// </summary>
public sealed class HtmxBoostOptions
{
    internal HtmxBoostOptions() { }

    /// <summary>A CSS selector for the element that takes the new page; null for the body.</summary>
    public string? Target { get; set; }

    /// <summary>A CSS selector for the part of the new page to use.</summary>
    public string? Select { get; set; }

    /// <summary>How the new page is put in.</summary>
    public SwapStyle? Swap { get; set; }
}
