using System.Text.Json;

namespace HtmxTagHelpers.Testing;

/// <summary>What the server writes into our script's tag.</summary>
internal sealed record ScriptSettings
{
    public string Field { get; init; } = "__RequestVerificationToken";

    public string? Header { get; init; }

    public string? TokenUrl { get; init; }

    public string? Token { get; init; }

    public string? User { get; init; }

    public string? Schemes { get; init; }

    public string? HubUrl { get; init; }

    public bool HasCookiePolicy { get; init; }

    public List<string[]> Commands { get; init; } = [];

    public string? Extensions { get; init; }

    public BoostSettings Boost { get; init; } = new(null, null, null);

    public string? ErrorTarget { get; init; }

    public SafeguardSettings? Safeguards { get; init; }

    public Dictionary<string, string> Text { get; init; } = [];

    /// <summary>Null for a page without our script.</summary>
    public static ScriptSettings? Of(IDocument document) =>
        document.QuerySelector("script[src*=htmx-tag-helpers][data-settings]")?.GetAttribute("data-settings")
            is { } json
            ? JsonSerializer.Deserialize<ScriptSettings>(json, JsonSerializerOptions.Web)
            : null;
}

internal sealed record BoostSettings(string? Target, string? Select, string? Swap);

internal sealed record SafeguardSettings(bool Input, bool Focus, bool Failures, bool Navigation, string SignInEnded);
