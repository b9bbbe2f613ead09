using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

/// <summary>An entry of <c>hx-vals</c> or <c>hx-headers</c>: a text, or else a list.</summary>
internal readonly record struct JsonField(string? Text, JsonNode? List = null)
{
    public static implicit operator JsonField(string text) => new(text);

    public JsonNode? ToNode() => List ?? Text;
}
