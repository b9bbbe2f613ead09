using System.Text.RegularExpressions;

namespace HtmxTagHelpers;

/// <summary>htmx's own events that both versions have, under the name of each.</summary>
internal static partial class HtmxEvents
{
    private static readonly (string V2, string V4)[] Pairs =
    [
        ("htmx:configRequest", "htmx:config:request"),
        ("htmx:beforeRequest", "htmx:before:request"),
        ("htmx:beforeOnLoad", "htmx:before:response"),
        ("htmx:afterRequest", "htmx:after:request"),
        ("htmx:responseError", "htmx:response:error"),
        ("htmx:beforeSwap", "htmx:before:swap"),
        ("htmx:afterSwap", "htmx:after:swap"),
        ("htmx:afterSettle", "htmx:after:settle"),
        ("htmx:beforeProcessNode", "htmx:before:init"),
        ("htmx:afterProcessNode", "htmx:after:init"),
        ("htmx:load", "htmx:after:process"),
        ("htmx:beforeCleanupElement", "htmx:before:cleanup"),
        ("htmx:beforeHistoryUpdate", "htmx:before:history:update"),
        ("htmx:pushedIntoHistory", "htmx:after:history:push"),
        ("htmx:replacedInHistory", "htmx:after:history:replace"),
    ];

    public static (string V2, string V4)? Find(string name) =>
        Array.FindIndex(Pairs, pair => pair.V2 == name || pair.V4 == name || Kebab(pair.V2) == name) is >= 0 and var index ? Pairs[index] : null;

    /// <summary>htmx 2 fires each of its events a second time under this name.</summary>
    public static string Kebab(string name) => WordStart().Replace(name, "-").ToLowerInvariant();

    public static HtmxException Missing(string name, int version) =>
        new($"htmx {version} has no event '{name}'. These work on both versions: {string.Join(", ", Pairs.Select(pair => pair.V2))}.");

    [GeneratedRegex("(?<=[a-z0-9])(?=[A-Z])")]
    private static partial Regex WordStart();
}
