using System.Text.Json;
using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

/// <summary>Merges entries into a written <c>hx-vals</c> or <c>hx-headers</c>. The entries win.</summary>
internal static class JsonAttribute
{
    public static bool IsScript(string value) =>
        value.StartsWith("js:", StringComparison.Ordinal) || value.StartsWith("javascript:", StringComparison.Ordinal);

    public static string Merge(string name, string? written, ReadOnlySpan<KeyValuePair<string, JsonField>> entries)
    {
        written = written?.Trim() ?? "";
        var script = IsScript(written) ? written[(written.IndexOf(':') + 1)..].Trim() : null;

        var merged = script is null && written.Length > 0 ? Without(Parse(name, written), entries.ToArray()) : [];
        foreach (var (key, value) in NamedValues.LastOfEachName(entries))
        {
            merged[key] = value.ToNode();
        }

        return script is null ? merged.ToJsonString() : $"js:{{...{Braced(script)},...{merged.ToJsonString()}}}";
    }

    /// <summary>The names in a written value, as far as the server can read it.</summary>
    public static string[] NamesIn(string? written)
    {
        written = written?.Trim() ?? "";
        if (written.Length == 0 || IsScript(written))
        {
            return [];
        }

        try
        {
            using var json = JsonDocument.Parse(Braced(written));
            return [.. json.RootElement.EnumerateObject().Select(property => property.Name)];
        }
        catch (JsonException)
        {
            // htmx 4 has a notation of its own. In the browser, our script sees what is sent.
            return [];
        }
    }

    // A copy, because each removal from a JsonObject moves all that follows.
    private static JsonObject Without(JsonObject written, IEnumerable<KeyValuePair<string, JsonField>> entries)
    {
        var replaced = entries.Select(entry => entry.Key).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var kept = written.Where(entry => !replaced.Contains(entry.Key)).ToList();

        // A node has one parent.
        written.Clear();
        return new(kept);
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
