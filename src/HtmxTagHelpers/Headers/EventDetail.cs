using System.Text.Json;

namespace HtmxTagHelpers;

/// <summary>Turns a payload into JSON that both htmx versions hand to the listener as it is.</summary>
internal static class EventDetail
{
    private static readonly (string Name, string Quoted, string Use)[] Reserved =
    [
        ("target", "\"target\"", "reads it as a selector for the element to fire on"),
        ("elt", "\"elt\"", "2 overwrites it"),
        ("cancelled", "\"cancelled\"", "4 drops the event when it is true"),
    ];

    public static string? From(string eventName, object? detail, IResponseDraft pending)
    {
        if (detail is null)
        {
            return null;
        }

        var json = Serialize(eventName, detail, PayloadJson.For(pending.Http, pending.App));
        if (json[0] != '{')
        {
            // The versions agree on this form for scalars, but not for arrays.
            return $"{{\"value\":{json}}}";
        }

        foreach (var (name, quoted, use) in Reserved)
        {
            if (json.Contains(quoted, StringComparison.Ordinal) && JsonElement.Parse(json).TryGetProperty(name, out _))
            {
                throw new HtmxException(
                    $"The payload of the event '{eventName}' has a property '{name}', and htmx {use}. "
                        + "Rename it, or nest the payload: new { data = payload }."
                );
            }
        }

        return json;
    }

    private static string Serialize(string eventName, object detail, JsonSerializerOptions options)
    {
        try
        {
            // A converter may write raw JSON, which a second pass makes one line of ASCII.
            var json = BoundedJson.Serialize(detail, options);
            return HeaderText.IsPrintable(json) && json[0] != ' '
                ? json
                : JsonSerializer.Serialize(JsonElement.Parse(json), options);
        }
        catch (Exception error) when (error is JsonException or NotSupportedException or ArgumentException)
        {
            throw new HtmxException(
                $"The payload of the event '{eventName}' cannot be JSON. It may not refer to itself, "
                    + $"be nested more than {Limits.ValueDepth} levels deep, or hold a value that JSON lacks. "
                    + $"Where reflection is off, its type must be in the app's JSON resolver. {error.Message}",
                error
            );
        }
    }
}
