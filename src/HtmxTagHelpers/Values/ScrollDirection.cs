namespace HtmxTagHelpers;

/// <summary>The end of an element that a swap scrolls to.</summary>
public enum ScrollDirection
{
    /// <summary>The top.</summary>
    Top,

    /// <summary>The bottom.</summary>
    Bottom,
}
