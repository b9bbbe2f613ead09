using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

/// <summary>What our script needs to know; its <c>Settings</c> type describes each key. Nothing here differs between users.</summary>
internal static class ScriptSettings
{
    public static JsonObject For(HtmxContext context)
    {
        var settings = new JsonObject();
        context.App.Dialect.AddScriptSettings(settings, context.App.Options);
        return settings;
    }
}
