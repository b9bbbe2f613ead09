using System.Net.ServerSentEvents;

namespace HtmxTagHelpers.Testing;

/// <summary>One server-sent event of HtmxResults.Stream.</summary>
internal sealed record StreamEvent(string Type, string Data)
{
    public const string Header = "HX-Stream";

    public const string Updates = SseParser.EventTypeDefault;
    public const string Trigger = "trigger";
    public const string WaitingToasts = "toasts";
    public const string Redirect = "redirect";
    public const string Location = "location";
    public const string Refresh = "refresh";
    public const string Failure = "failure";
    public const string End = "end";

    public static List<StreamEvent> AllIn(byte[] body)
    {
        using var stream = new MemoryStream(body);
        return [.. SseParser.Create(stream).Enumerate().Select(item => new StreamEvent(item.EventType, item.Data))];
    }
}
