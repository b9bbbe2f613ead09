using System.Net.ServerSentEvents;

namespace HtmxTagHelpers.Testing;

/// <summary>One server-sent event of HtmxResults.Stream.</summary>
internal sealed record StreamEvent(string Type, string Data)
{
    public const string Header = "HX-Stream";
    public const string Updates = SseParser.EventTypeDefault;

    public static List<StreamEvent> AllIn(byte[] body)
    {
        using var stream = new MemoryStream(body);
        return [.. SseParser.Create(stream).Enumerate().Select(item => new StreamEvent(item.EventType, item.Data))];
    }
}
