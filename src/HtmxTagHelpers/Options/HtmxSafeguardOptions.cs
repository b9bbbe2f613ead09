namespace HtmxTagHelpers;

/// <summary>Mends what htmx does to the person at the page. Each part is on, and counts only with <see cref="Enabled"/>.</summary>
public sealed class HtmxSafeguardOptions
{
    internal HtmxSafeguardOptions() { }

    /// <summary>The one switch. It is off by default.</summary>
    public bool Enabled { get; set; }

    /// <summary>Whether a swap keeps what the user has entered and not yet sent.</summary>
    public bool Input { get; set; } = true;

    /// <summary>Whether the focus and scroll positions outlast a swap.</summary>
    public bool Focus { get; set; } = true;

    /// <summary>Whether the page ends on the user's last action, and a form is submitted once.</summary>
    public bool Order { get; set; } = true;

    /// <summary>Whether a failed request is a toast even without <see cref="HtmxErrorOptions.Target"/>.</summary>
    public bool Failures { get; set; } = true;

    /// <summary>Whether the answer to a valid post shows the model's values, and not the posted ones.</summary>
    public bool ModelValues { get; set; } = true;

    /// <summary>Whether boosted links and forms, and Back, do what the browser would.</summary>
    public bool Navigation { get; set; } = true;
}
