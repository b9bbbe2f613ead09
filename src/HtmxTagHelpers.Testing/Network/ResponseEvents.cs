using System.Text.Json;
using System.Text.Json.Nodes;

namespace HtmxTagHelpers.Testing;

/// <summary>Reads the events in a response's headers, and in a stream.</summary>
internal static class ResponseEvents
{
    public const string Trigger = "HX-Trigger";
    public const string AfterSwap = "HX-Trigger-After-Swap";
    public const string AfterSettle = "HX-Trigger-After-Settle";

    public static IEnumerable<HtmxReplyEvent> All(Response response) =>
        new[] { Trigger, AfterSwap, AfterSettle }
            .Select(header => response[header])
            .Concat(response.Streamed(StreamEvents.Trigger))
            .SelectMany(In);

    public static IEnumerable<HtmxReplyEvent> In(string? header) =>
        header switch
        {
            null => [],
            ['{', ..] => Json.Object(header, Trigger).Select(entry => new HtmxReplyEvent(entry.Key, entry.Value)),
            _ => header
                .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Select(name => new HtmxReplyEvent(name, null)),
        };

    public static IEnumerable<string[]> CommandsIn(Response response) =>
        All(response).Where(fired => fired.Name == Commands.Event).SelectMany(fired => CommandsIn(fired.Detail));

    public static string[][] CommandsIn(JsonObject detail) => detail["commands"].Deserialize<string[][]>() ?? [];
}
