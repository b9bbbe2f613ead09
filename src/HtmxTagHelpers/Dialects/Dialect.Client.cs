using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

// The files and settings of the client.
internal abstract partial class Dialect
{
    /// <summary>Our script, bundled with the adapter for this version.</summary>
    public virtual string OwnScriptFile => "htmx-tag-helpers.js";

    /// <summary>The files under wwwroot, in the order of loading.</summary>
    public abstract IEnumerable<string> ScriptFiles(IEnumerable<HtmxExtension> extensions);

    /// <summary>Adds what our script must do for this version to its settings.</summary>
    public virtual void AddScriptSettings(
        JsonObject settings,
        ClientSpec client,
        IEnumerable<HtmxExtension> extensions
    ) { }

    public JsonObject Config(ClientSpec client)
    {
        (string Key, JsonNode? Value)[] entries =
        [
            .. VersionConfig(client),
            ("defaultSettleDelay", Milliseconds(client.SettleDelay)),
            ("defaultFocusScroll", client.FocusScroll),
            ("indicatorClass", client.IndicatorClass),
            ("requestClass", client.RequestClass),
        ];
        var config = JsonEntries.WithoutNulls(entries);
        foreach (var (key, value) in client.Other)
        {
            config[key] = value?.DeepClone();
        }

        return config;
    }

    protected static int? Milliseconds(TimeSpan? time) => time is { } given ? Interval.Milliseconds(given) : null;

    protected abstract (string Key, JsonNode? Value)[] VersionConfig(ClientSpec client);
}
