using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

/// <summary>What our script needs to know; its <c>Settings</c> type describes each key.</summary>
internal static class ScriptSettings
{
    /// <summary>Nothing in these differs between users, so the page stays cacheable.</summary>
    public static JsonObject For(HttpContext http)
    {
        var app = HtmxApp.Of(http);
        var settings = Common(http, app);
        app.Dialect.AddScriptSettings(settings, app.Options.Client.ToSpec(), app.Options.Extensions);
        return settings;
    }

    /// <summary>For an app that loads and configures htmx itself. Without AddHtmx() nothing serves tokens, so the page holds one.</summary>
    public static JsonObject ForOwnHtmx(HttpContext http)
    {
        var app = HtmxApp.Of(http);
        var settings = Common(http, app);
        if (!app.IsRegistered)
        {
            settings["token"] = ElementToken.Of(http).Value;
        }

        return settings;
    }

    private static JsonObject Common(HttpContext http, HtmxApp app)
    {
        var (options, names) = (app.Options, ElementToken.Of(http).Names);
        (string Key, JsonNode? Value)[] entries =
        [
            ("header", names.HeaderName),
            ("field", names.FormFieldName),
            (
                "tokenUrl",
                app.IsRegistered && options.Antiforgery.InScript
                    ? http.Request.PathBase.Add(TokenEndpoint.Path).ToUriComponent()
                    : null
            ),
            ("errorTarget", options.Errors.Target),
            ("networkError", options.Text.NetworkError),
            ("dismiss", options.Text.Dismiss),
            ("confirm", options.StyledConfirm ? new JsonArray(options.Text.Cancel, options.Text.Confirm) : null),
            ("validate", options.ClientValidation),
            ("boostTarget", options.Boost.Target),
            ("boostSelect", options.Boost.Select),
            ("boostSwap", options.Boost.Swap is { } swap ? app.Dialect.Spell(swap.Spec) : null),
        ];
        return JsonEntries.WithoutNulls(entries);
    }
}
