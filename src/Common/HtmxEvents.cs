namespace HtmxTagHelpers;

/// <summary>htmx's own events that both versions have, under the name of each.</summary>
internal static class HtmxEvents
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

    private static readonly Dictionary<string, (string V2, string V4)> ByName = Pairs
        .SelectMany(
            pair => new[] { pair.V2, pair.V4, Kebab(pair.V2) }.Distinct(),
            (pair, name) => (Name: name, Pair: pair)
        )
        .ToDictionary(entry => entry.Name, entry => entry.Pair);

    public static (string V2, string V4)? Find(string name) => ByName.TryGetValue(name, out var pair) ? pair : null;

    /// <summary>htmx 2 fires each of its events a second time under this name.</summary>
    public static string Kebab(string name) =>
        string.Concat(
                name.Select(
                    (letter, i) =>
                        i > 0
                        && letter is >= 'A' and <= 'Z'
                        && name[i - 1] is (>= 'a' and <= 'z') or (>= '0' and <= '9')
                            ? $"-{letter}"
                            : $"{letter}"
                )
            )
            .ToLowerInvariant();

    /// <summary>Whether the name has a form that only the other version's events have.</summary>
    public static bool IsMissingIn(int version, string name)
    {
        var parts = name.Split(':');
        var isPhased = parts.Length > 2 && parts[1] is "before" or "after" or "finally" or "config" or "response";
        return parts.Length > 1
            && parts[0] == "htmx"
            && (
                version == 2
                    ? isPhased
                    : !isPhased && parts[1] is not ("confirm" or "error" or "abort" or "prompt" or "sse" or "ws")
            );
    }

    public static string WhyMissing(int version, string name) =>
        Find(name) is { } pair
            ? $"htmx {version} has no event '{name}'. Use '{(version == 2 ? Kebab(pair.V2) : pair.V4)}'."
            : $"htmx {version} has no event '{name}'. These work on both versions: {string.Join(", ", Pairs.Select(known => known.V2))}.";
}
