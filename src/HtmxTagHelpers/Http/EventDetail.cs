using System.Text.Json;
using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

/// <summary>Turns a payload into JSON that both htmx versions hand to the listener as it is.</summary>
internal static class EventDetail
{
    private static readonly JsonSerializerOptions Options = new() { MaxDepth = Limits.ValueDepth };

    public static JsonObject? From(string eventName, object? detail)
    {
        if (detail is null)
        {
            return null;
        }

        var json = Serialize(eventName, detail);
        if (json is not JsonObject payload)
        {
            // The versions agree on this form for scalars, but not for arrays.
            return new() { ["value"] = json };
        }

        var (name, use) = payload.ContainsKey("target") ? ("target", "reads it as a selector for the element to fire on")
            : payload.ContainsKey("elt") ? ("elt", "2 overwrites it")
            : payload.ContainsKey("cancelled") ? ("cancelled", "4 drops the event when it is true")
            : default;
        return name is null
            ? payload
            : throw new HtmxException($"The payload of the event '{eventName}' has a property '{name}', and htmx {use}. Rename it, or nest the payload: new {{ data = payload }}.");
    }

    private static JsonNode? Serialize(string eventName, object detail)
    {
        try
        {
            return JsonSerializer.SerializeToNode(detail, Options);
        }
        catch (Exception error) when (error is JsonException or NotSupportedException or ArgumentException)
        {
            throw new HtmxException(
                $"The payload of the event '{eventName}' cannot be JSON. It may not refer to itself, be nested more than {Limits.ValueDepth} levels deep, " +
                $"or hold a value that JSON lacks: {error.Message}",
                error);
        }
    }
}
