namespace HtmxTagHelpers;

/// <summary>A toast, as a test reads it.</summary>
/// <param name="Text">What it says.</param>
/// <param name="Kind">What it reports.</param>
public sealed record HtmxToast(string Text, ToastKind Kind);
