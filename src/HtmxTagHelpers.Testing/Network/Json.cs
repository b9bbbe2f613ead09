using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace HtmxTagHelpers.Testing;

/// <summary>JSON as JavaScript reads and writes it.</summary>
internal static class Json
{
    private static readonly JsonSerializerOptions Plain = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static JsonObject Object(string text, string source)
    {
        try
        {
            return JsonNode.Parse(text)!.AsObject();
        }
        catch (JsonException error)
        {
            throw new HtmxTestException($"{source} is no valid JSON: {text}", error);
        }
    }

    public static string Stringify(JsonNode? node) =>
        node switch
        {
            JsonObject members => $"{{{string.Join(',', members.Select(Member))}}}",
            JsonArray items => $"[{string.Join(',', items.Select(Stringify))}]",
            _ when node?.GetValueKind() == JsonValueKind.String => node.ToJsonString(Plain),
            _ => Text(node),
        };

    /// <summary>What String(value) gives.</summary>
    public static string Text(JsonNode? node) =>
        node switch
        {
            null => "null",
            JsonObject => "[object Object]",
            JsonArray items => string.Join(',', items.Select(item => item is null ? "" : Text(item))),
            _ when node.GetValueKind() == JsonValueKind.Number => double.Parse(
                    node.ToJsonString(),
                    CultureInfo.InvariantCulture
                )
                .ToString(CultureInfo.InvariantCulture),
            _ => node.ToString(),
        };

    public static bool IsTrue(JsonNode? node) => node?.GetValueKind() == JsonValueKind.True;

    public static bool IsFalse(JsonNode? node) => node?.GetValueKind() == JsonValueKind.False;

    private static string Member(KeyValuePair<string, JsonNode?> member) =>
        $"{Stringify(JsonValue.Create(member.Key))}:{Stringify(member.Value)}";
}
