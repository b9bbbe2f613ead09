using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

internal sealed partial class Htmx4Dialect
{
    public override string OwnScriptFile => "htmx-tag-helpers-v4.js";

    public override IEnumerable<string> ScriptFiles(IEnumerable<HtmxExtension> extensions) =>
        extensions
            .Order()
            .Where(extension => extension is not (HtmxExtension.Morph or HtmxExtension.XPath))
            .Select(extension => $"lib/v4/hx-{extension.ToString().ToLowerInvariant()}.js")
            .Prepend("lib/v4/htmx.js");

    protected override (string Key, JsonNode? Value)[] VersionConfig(ClientSpec client) =>
        [
            ("defaultSwap", client.DefaultSwap is { } swap ? Spell(swap) : null),
            ("defaultTimeout", Milliseconds(client.Timeout)),
            ("transitions", client.ViewTransitions),
            ("history", client.History),
            (
                "mode",
                client.SameOriginOnly switch
                {
                    true => "same-origin",
                    false => "cors",
                    null => null,
                }
            ),
            ("implicitInheritance", client.ImplicitInheritance),
            ("includeIndicatorCSS", client.IndicatorStyles),
        ];
}
