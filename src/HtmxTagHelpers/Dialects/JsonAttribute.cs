using System.Text.Json;
using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

/// <summary>Merges entries into a written <c>hx-vals</c> or <c>hx-headers</c>. The entries win.</summary>
internal static class JsonAttribute
{
    public static bool IsScript(string value) =>
        value.StartsWith("js:", StringComparison.Ordinal) || value.StartsWith("javascript:", StringComparison.Ordinal);

    public static string Merge(string name, string? written, IEnumerable<KeyValuePair<string, JsonNode>> entries)
    {
        written = written?.Trim() ?? "";
        var script = IsScript(written) ? written[(written.IndexOf(':') + 1)..].Trim() : null;

        var merged = script is null && written.Length > 0 ? Parse(name, written) : [];
        foreach (var (key, value) in entries)
        {
            // Headers and model binding ignore case, so two spellings would be sent as two values.
            if (
                merged.FirstOrDefault(entry => entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase)).Key is
                { } earlier
            )
            {
                merged.Remove(earlier);
            }

            merged[key] = value;
        }

        return script is null ? merged.ToJsonString() : $"js:{{...{Braced(script)},...{merged.ToJsonString()}}}";
    }

    // htmx lets the outer braces be left out.
    private static string Braced(string text) => text.StartsWith('{') ? text : $"{{{text}}}";

    private static JsonObject Parse(string name, string written)
    {
        try
        {
            return JsonNode
                .Parse(Braced(written), documentOptions: new() { AllowDuplicateProperties = false })!
                .AsObject();
        }
        catch (JsonException error)
        {
            throw new HtmxException(
                $"The written {name} is not valid JSON, so nothing can be added to it: "
                    + $"{error.Message} Write it as {{\"name\": \"value\"}}, or use {name}-name=\"value\".",
                error
            );
        }
    }
}
