namespace HtmxTagHelpers;

/// <summary>Where htmx requests get their antiforgery token.</summary>
public sealed class HtmxAntiforgeryOptions
{
    internal HtmxAntiforgeryOptions() { }

    /// <summary>
    /// Whether a generated POST, PUT, PATCH or DELETE carries the token in its markup, which keeps the page out of
    /// caches.
    /// Switch it off to rely on the script alone.
    /// </summary>
    public bool OnElements { get; set; } = true;

    /// <summary>
    /// Whether the library's script fetches a current token and adds it to every such request, hand-written ones too.
    /// </summary>
    public bool InScript { get; set; } = true;
}
