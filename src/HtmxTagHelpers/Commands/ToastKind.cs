namespace HtmxTagHelpers;

/// <summary>What a toast reports. Warnings and errors stay until they are dismissed.</summary>
public enum ToastKind
{
    /// <summary>A plain notice.</summary>
    Info,

    /// <summary>Something has worked.</summary>
    Success,

    /// <summary>Something needs attention.</summary>
    Warning,

    /// <summary>Something has failed.</summary>
    Error,
}
