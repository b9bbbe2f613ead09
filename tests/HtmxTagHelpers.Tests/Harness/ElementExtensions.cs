using System.Text.Json;
using AngleSharp.Dom;

namespace HtmxTagHelpers.Tests;

internal static class ElementExtensions
{
    /// <summary>The attributes but id, as name=value, in alphabetical order.</summary>
    public static string[] Listed(this IElement element) =>
        [
            .. element
                .Attributes.Where(attribute => attribute.Name != "id")
                .Select(attribute => $"{attribute.Name}={attribute.Value}")
                .Order(StringComparer.Ordinal),
        ];

    public static Dictionary<string, string> Json(this IElement element, string attribute) =>
        JsonSerializer
            .Deserialize<Dictionary<string, JsonElement>>(element.GetAttribute(attribute))
            .ToDictionary(entry => entry.Key, entry => entry.Value.ToString());
}
