using System.Text.Json.Nodes;

namespace HtmxTagHelpers.Testing;

/// <summary>An event that a response fires.</summary>
public sealed class HtmxReplyEvent
{
    internal HtmxReplyEvent(string name, JsonNode? detail)
    {
        Name = name;
        Detail = detail as JsonObject ?? (detail is null ? [] : new() { ["value"] = detail.DeepClone() });
    }

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>What a listener gets. A payload that is no object is under the key <c>value</c>.</summary>
    public JsonObject Detail { get; }
}
