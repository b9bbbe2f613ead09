using System.Text.Json.Nodes;

namespace HtmxTagHelpers.Testing;

/// <summary>The request that HX-Location asks for.</summary>
internal sealed class Relocation(JsonObject options)
{
    public string Path => this["path"] ?? "";

    public JsonObject Values => options["values"] as JsonObject ?? [];

    public JsonObject Headers => options["headers"] as JsonObject ?? [];

    public string? this[string key] => options[key]?.ToString();

    public static Relocation? In(Response response) => Parse(response["HX-Location"]);

    public static Relocation? Parse(string? header) =>
        header switch
        {
            null => null,
            ['{', ..] json => new(Json.Object(json, "HX-Location")),
            var path => new(new() { ["path"] = path }),
        };
}
