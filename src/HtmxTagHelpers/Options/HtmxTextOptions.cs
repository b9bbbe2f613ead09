namespace HtmxTagHelpers;

/// <summary>The few words that the library shows to users, for translation.</summary>
public sealed class HtmxTextOptions
{
    internal HtmxTextOptions() { }

    /// <summary>The confirming button of the styled dialog.</summary>
    public string Confirm { get; set; } = "OK";

    /// <summary>The cancelling button of the styled dialog.</summary>
    public string Cancel { get; set; } = "Cancel";

    /// <summary>The accessible name of a toast's closing button.</summary>
    public string Dismiss { get; set; } = "Dismiss";

    /// <summary>What the error target shows when the server cannot be reached.</summary>
    public string NetworkError { get; set; } = "The server could not be reached. Please try again.";
}
