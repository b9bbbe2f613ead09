using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>htmx 4's notation for settings: JSON, or key:value pairs.</summary>
internal static partial class Hcon
{
    public static JsonObject Parse(string? text)
    {
        if (text is ['{', ..])
        {
            return Json.Object(text, "An htmx attribute");
        }

        JsonObject pairs = [];
        foreach (Match pair in Pair().Matches(text ?? ""))
        {
            var value = pair.Groups["value"];
            pairs[pair.Groups["key"].Value] = value.Success ? Typed(value.Value.Trim()) : true;
        }

        return pairs;
    }

    private static JsonNode? Typed(string text)
    {
        try
        {
            return MayBeJson().IsMatch(text) ? JsonNode.Parse(text) : text;
        }
        catch (JsonException)
        {
            return text;
        }
    }

    [GeneratedRegex(
        """(?:"(?<key>[^"]+)"|'(?<key>[^']+)'|(?<key>[^\s,:]+))(?:\s*:\s*(?:"(?<value>[^"]*)"|'(?<value>[^']*)'|<(?<value>(?:[^/]|/(?!>))+)/>|(?<value>[^\s,]+)))?(?=\s|,|$)"""
    )]
    private static partial Regex Pair();

    [GeneratedRegex("""^(true|false|null|-?[\d.]+|[\[{"].*)$""")]
    private static partial Regex MayBeJson();
}
