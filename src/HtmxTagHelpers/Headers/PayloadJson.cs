using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.Extensions.Options;
using HttpJsonOptions = Microsoft.AspNetCore.Http.Json.JsonOptions;
using MvcJsonOptions = Microsoft.AspNetCore.Mvc.JsonOptions;

namespace HtmxTagHelpers;

/// <summary>
/// Options for event payloads: the app's resolvers, but none of its naming, so names stay as written.
/// </summary>
internal static class PayloadJson
{
    private static readonly ConditionalWeakTable<object, JsonSerializerOptions> ByApp = [];

    public static JsonSerializerOptions For(HttpContext http, HtmxApp app)
    {
        // Apps without AddHtmx() share one HtmxApp, but not their options.
        object key = app.IsRegistered ? app : OptionsOf<HttpJsonOptions>(http) ?? (object)app;
        return ByApp.GetOrAdd(key, static (_, http) => Create(http), http);
    }

    private static JsonSerializerOptions Create(HttpContext http) =>
        new()
        {
            MaxDepth = Limits.ValueDepth,
            Converters = { new BoundedText() },
            TypeInfoResolver = JsonTypeInfoResolver.Combine(
                OptionsOf<HttpJsonOptions>(http)?.SerializerOptions.TypeInfoResolver,
                OptionsOf<MvcJsonOptions>(http)?.JsonSerializerOptions.TypeInfoResolver,
                JsonSerializer.IsReflectionEnabledByDefault ? new DefaultJsonTypeInfoResolver() : SimplePayloads.Default
            ),
        };

    private static T? OptionsOf<T>(HttpContext http)
        where T : class => http.RequestServices?.GetService<IOptions<T>>()?.Value;

    /// <summary>The writer takes room for six times a text's length before it writes any of it.</summary>
    private sealed class BoundedText : JsonConverter<string>
    {
        public override string? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetString();

        public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.Length > Limits.HeaderBytes ? throw BoundedJson.TooLarge() : value);
    }
}

/// <summary>What is a payload in any app, also where reflection is off.</summary>
[JsonSerializable(typeof(string))]
[JsonSerializable(typeof(bool))]
[JsonSerializable(typeof(int))]
[JsonSerializable(typeof(long))]
[JsonSerializable(typeof(double))]
[JsonSerializable(typeof(decimal))]
[JsonSerializable(typeof(Guid))]
[JsonSerializable(typeof(JsonElement))]
[JsonSerializable(typeof(JsonNode))]
[JsonSerializable(typeof(JsonObject))]
[JsonSerializable(typeof(JsonArray))]
[JsonSerializable(typeof(Dictionary<string, object>))]
internal sealed partial class SimplePayloads : JsonSerializerContext;
