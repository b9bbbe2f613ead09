namespace HtmxTagHelpers;

/// <summary>The major version of htmx that the app's pages run.</summary>
public enum HtmxVersion
{
    /// <summary>htmx 2.</summary>
    V2 = 2,

    /// <summary>htmx 4.</summary>
    V4 = 4,
}
