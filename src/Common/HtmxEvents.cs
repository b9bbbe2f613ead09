using System.Text;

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

    /// <summary>The nearest event of the other version, where none fires in just the same cases.</summary>
    private static readonly (string V2, string V4)[] NearPairs =
    [
        ("htmx:afterOnLoad", "htmx:finally:request"),
        ("htmx:beforeSend", "htmx:before:request"),
        ("htmx:sendError", "htmx:error"),
        ("htmx:timeout", "htmx:error"),
        ("htmx:swapError", "htmx:error"),
        ("htmx:historyRestore", "htmx:before:history:restore"),
        ("htmx:beforeTransition", "htmx:before:viewTransition"),
    ];

    private static readonly Dictionary<string, (string V2, string V4)> ByName = IndexByEachName();

    public static (string V2, string V4)? Find(string name) => ByName.TryGetValue(name, out var pair) ? pair : null;

    /// <summary>htmx 2 fires each of its events a second time under this name.</summary>
    public static string Kebab(string name)
    {
        var kebab = new StringBuilder();
        var previous = ' ';
        foreach (var letter in name)
        {
            var startsWord = letter is >= 'A' and <= 'Z' && previous is (>= 'a' and <= 'z') or (>= '0' and <= '9');
            kebab.Append(startsWord ? "-" : "").Append(char.ToLowerInvariant(letter));
            previous = letter;
        }

        return kebab.ToString();
    }

    /// <summary>Whether the name has a form that only the other version's events have.</summary>
    public static bool IsMissingIn(int version, string name)
    {
        var parts = name.Split(':');
        if (parts.Length < 2 || parts[0] != "htmx")
        {
            return false;
        }

        var hasPhase = parts.Length > 2 && parts[1] is "before" or "after" or "finally" or "config" or "response";
        if (version == 2)
        {
            return hasPhase;
        }

        var needsNoPhase = parts[1] is "confirm" or "error" or "abort" or "prompt" or "sse" or "ws";
        return !hasPhase && !needsNoPhase;
    }

    /// <summary>For the HTML helpers, which take each of the paired names on both versions.</summary>
    public static string WhyNotOnBoth(int version, string name) =>
        $"htmx {version} has no event '{name}'. These work on both versions: {string.Join(", ", Pairs.Select(known => known.V2))}.";

    /// <summary>For hand-written markup, where only the version's own names are heard.</summary>
    /// <param name="version">The project's htmx version.</param>
    /// <param name="name">The name as it is written.</param>
    /// <param name="keepsCase">Whether it stands in a value. An attribute's name has no upper case.</param>
    public static string WhyMissing(int version, string name, bool keepsCase = false)
    {
        string OwnName((string V2, string V4) pair) =>
            version == 4 ? pair.V4
            : keepsCase ? pair.V2
            : Kebab(pair.V2);

        var cause = $"htmx {version} has no event '{name}'.";
        var nearest = Pairs
            .Concat(NearPairs)
            .Where(pair => name == pair.V2 || name == Kebab(pair.V2) || name == pair.V4);
        return nearest.Select(OwnName).FirstOrDefault() is { } own
            ? $"{cause} Use '{own}'."
            : $"{cause} Its events include: {string.Join(", ", Pairs.Select(OwnName))}.";
    }

    private static Dictionary<string, (string V2, string V4)> IndexByEachName()
    {
        Dictionary<string, (string V2, string V4)> index = [];
        foreach (var pair in Pairs)
        {
            index[pair.V2] = pair;
            index[Kebab(pair.V2)] = pair;
            index[pair.V4] = pair;
        }

        return index;
    }
}
