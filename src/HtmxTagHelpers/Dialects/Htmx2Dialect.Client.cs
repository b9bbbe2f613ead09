using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

internal sealed partial class Htmx2Dialect
{
    public override IEnumerable<string> ScriptFiles(IEnumerable<HtmxExtension> extensions) =>
        ExtensionNames(extensions).Prepend("htmx").Select(name => $"lib/v2/{name}.js");

    public override void AddScriptSettings(
        JsonObject settings,
        ClientSpec client,
        IEnumerable<HtmxExtension> extensions
    )
    {
        settings["extensions"] = string.Join(',', ExtensionNames(extensions));
        settings["extensionsAttribute"] = Prefix + "hx-ext";

        if (client.IndicatorStyles != false && !client.Other.ContainsKey("includeIndicatorStyles"))
        {
            settings["indicator"] = new JsonArray(
                client.IndicatorClass ?? "htmx-indicator",
                client.RequestClass ?? "htmx-request"
            );
        }
    }

    protected override (string Key, JsonNode? Value)[] VersionConfig(ClientSpec client) =>
        [
            ("defaultSwapStyle", client.DefaultSwap is { } swap ? Spell(swap) : null),
            ("timeout", Milliseconds(client.Timeout)),
            ("globalViewTransitions", client.ViewTransitions),
            ("historyEnabled", client.History),
            ("selfRequestsOnly", client.SameOriginOnly),
            ("disableInheritance", !client.ImplicitInheritance),
            // htmx 2 adds them as an inline style, which a content security policy blocks; our script adds them
            // instead.
            ("includeIndicatorStyles", false),
        ];

    private static IEnumerable<string> ExtensionNames(IEnumerable<HtmxExtension> extensions) =>
        extensions
            .Order()
            .Select(extension =>
                extension switch
                {
                    HtmxExtension.Head => "head-support",
                    HtmxExtension.Preload => "preload",
                    HtmxExtension.Sse => "sse",
                    HtmxExtension.Ws => "ws",
                    HtmxExtension.Morph => "morph",
                    _ => null,
                }
            )
            .OfType<string>()
            .Prepend("response-targets");
}
