namespace HtmxTagHelpers;

/// <summary>The types of a stream's events, which docs/live.md lists. Updates have none, and so are a "message".</summary>
internal static class StreamEvents
{
    public const string Trigger = "trigger";
    public const string WaitingToasts = "toasts";
    public const string Redirect = "redirect";
    public const string Location = "location";
    public const string Refresh = "refresh";

    // EventSource has an "error" of its own.
    public const string Failure = "failure";
    public const string End = "end";
}
