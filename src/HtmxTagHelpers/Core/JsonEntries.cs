using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

internal static class JsonEntries
{
    public static JsonObject WithoutNulls(IEnumerable<(string Key, JsonNode? Value)> entries) =>
        new(
            entries.Where(entry => entry.Value is not null).Select(entry => KeyValuePair.Create(entry.Key, entry.Value))
        );
}
