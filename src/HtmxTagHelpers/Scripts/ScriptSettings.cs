using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

/// <summary>What our script needs to know; Client/settings.ts describes each key.</summary>
internal static class ScriptSettings
{
    private static readonly HtmxExtension[] MendedExtensions =
    [
        HtmxExtension.Head,
        HtmxExtension.Preload,
        HtmxExtension.Sse,
        HtmxExtension.Ws,
    ];

    /// <summary>These hold no token, so the page stays cacheable.</summary>
    public static JsonObject For(HttpContext http)
    {
        var app = HtmxApp.Of(http);
        var settings = Common(http, app);
        app.Dialect.AddScriptSettings(settings, app.Options.Client.ToSpec(), app.Options.Extensions);
        return settings;
    }

    /// <summary>For an app that loads htmx itself. Without AddHtmx() nothing serves tokens, so the page holds one.</summary>
    public static JsonObject ForOwnHtmx(HttpContext http)
    {
        var app = HtmxApp.Of(http);
        var settings = Common(http, app);
        if (!app.IsRegistered)
        {
            settings["token"] = ElementToken.Of(http).Value;
            settings["user"] = UserDigest.Of(http.User);
        }

        return settings;
    }

    private static JsonObject Common(HttpContext http, HtmxApp app)
    {
        var options = app.Options;
        var words = Words.Of(http);
        var names = ElementToken.Of(http).Names;
        var servesTokens = app.IsRegistered && options.Antiforgery.InScript;
        var hasCookiePolicy = WaitingToasts.MayBeHidden(http);
        return JsonEntries.WithoutNulls([
            ("header", names.HeaderName),
            ("field", names.FormFieldName),
            ("tokenUrl", servesTokens ? TokenEndpoint.UrlFor(http.Request) : null),
            ("user", servesTokens ? UserOfPage(http) : null),
            ("schemes", servesTokens ? UserSchemes.Of(http) : null),
            ("hubUrl", http.RequestServices.GetService<HubAddress>()?.UrlIfMapped(http.Request)),
            ("hasCookiePolicy", hasCookiePolicy ? true : null),
            ("commands", WaitingToasts.NeedHandingOver(http) ? TakeToasts(http) : null),
            ("hasDialogLinks", http.Feature<DialogLinks>() is null ? null : true),
            ("errorTarget", options.Errors.Target),
            ("validate", options.ClientValidation),
            ("styledConfirm", options.StyledConfirm ? true : null),
            ("mendsExtensions", options.Extensions.Overlaps(MendedExtensions) ? true : null),
            ("safeguards", Safeguards(options.Safeguards, words)),
            ("boost", Boost(options.Boost, app.Dialect)),
            ("text", Text(options.Text, words)),
        ]);
    }

    /// <summary>A page that the app shares between signed-in users belongs to whoever opens it.</summary>
    private static string? UserOfPage(HttpContext http) =>
        UserDigest.Of(http.User) is var user && (user == UserDigest.Anonymous || !SharedCaches.MayStore(http))
            ? user
            : null;

    private static JsonObject? Safeguards(HtmxSafeguardOptions safeguards, Words words) =>
        safeguards.Enabled
            ? new()
            {
                ["input"] = safeguards.Input,
                ["focus"] = safeguards.Focus,
                ["order"] = safeguards.Order,
                ["failures"] = safeguards.Failures,
                ["navigation"] = safeguards.Navigation,
                ["signInEnded"] = words[Words.SignInEnded],
                ["signIn"] = words[Words.SignIn],
                ["forbidden"] = words[Words.Forbidden],
                ["openInTab"] = words[Words.OpenInTab],
            }
            : null;

    private static JsonObject Boost(HtmxBoostOptions boost, Dialect dialect) =>
        JsonEntries.WithoutNulls([
            ("target", boost.Target),
            ("select", boost.Select),
            ("swap", boost.Swap is { } swap ? dialect.Spell(swap.Spec) : null),
        ]);

    private static JsonObject Text(HtmxTextOptions text, Words words) =>
        new()
        {
            ["networkError"] = words[text.NetworkError],
            ["failure"] = words[Words.Failure],
            ["otherUser"] = words[Words.OtherUser],
            ["dismiss"] = words[text.Dismiss],
            ["cancel"] = words[text.Cancel],
            ["confirm"] = words[text.Confirm],
        };

    /// <summary>The toasts that the script might not find in their cookie, for a page that the browser loads itself.</summary>
    private static JsonArray? TakeToasts(HttpContext http)
    {
        var request = http.Request;
        if (request.FromHtmx() || request.Kind() != RequestKind.Page || http.Response.HasStarted)
        {
            return null;
        }

        List<string[]> toasts = [.. WaitingToasts.Take(http), .. PendingResponse.Of(http).Commands.TakeToasts()];
        if (toasts.Count == 0)
        {
            return null;
        }

        // No cache may show them again.
        SharedCaches.KeepOut(http);
        http.Response.Headers.CacheControl = "no-cache, no-store";
        return ResponseCommands.ToJson(toasts);
    }
}
