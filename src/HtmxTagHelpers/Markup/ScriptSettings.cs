using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

/// <summary>What our script needs to know; its <c>Settings</c> type describes each key.</summary>
internal static class ScriptSettings
{
    /// <summary>Nothing in these differs between users, so the page stays cacheable.</summary>
    public static JsonObject For(HtmxContext context)
    {
        var settings = Common(context);
        context.App.Dialect.AddScriptSettings(settings, context.App.Options);
        return settings;
    }

    /// <summary>For an app that loads and configures htmx itself. Without AddHtmx() nothing serves tokens, so the page holds one.</summary>
    public static JsonObject ForOwnHtmx(HtmxContext context)
    {
        var settings = Common(context);
        if (!context.App.IsRegistered)
        {
            settings["token"] = context.Token.Value;
        }

        return settings;
    }

    private static JsonObject Common(HtmxContext context)
    {
        var (options, names) = (context.App.Options, context.Token.Names);
        (string Key, JsonNode? Value)[] entries =
        [
            ("header", names.HeaderName),
            ("field", names.FormFieldName),
            (
                "tokenUrl",
                context.App.IsRegistered && options.Antiforgery.InScript
                    ? context.Http.Request.PathBase.Add(TokenEndpoint.Path).ToUriComponent()
                    : null
            ),
            ("errorTarget", options.Errors.Target),
            ("networkError", options.Text.NetworkError),
            ("dismiss", options.Text.Dismiss),
            ("confirm", options.StyledConfirm ? new JsonArray(options.Text.Cancel, options.Text.Confirm) : null),
            ("validate", options.ClientValidation),
            ("boostTarget", options.Boost.Target),
            ("boostSelect", options.Boost.Select),
            ("boostSwap", options.Boost.Swap is { } swap ? context.App.Dialect.Spell(swap) : null),
        ];
        return JsonEntries.WithoutNulls(entries);
    }
}
