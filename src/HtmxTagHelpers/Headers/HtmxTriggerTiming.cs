namespace HtmxTagHelpers;

/// <summary>
/// When an event of the response fires. htmx 4 fires all of them after settling, in the order of their timings.
/// </summary>
public enum HtmxTriggerTiming
{
    /// <summary>In htmx 2, as soon as the response arrives.</summary>
    Default = 0,

    /// <summary>After the swap has settled.</summary>
    AfterSettle = 1,

    /// <summary>After the swap.</summary>
    AfterSwap = 2,
}
