using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>htmx 2: its attributes and triggers.</summary>
internal sealed partial class Htmx2Dialect(JsonObject config) : Dialect(config)
{
    public override bool TakesAnyTitle => false;

    public override bool FindsOutOfBandInTemplates => true;

    public override bool SwapsMainFirst => false;

    public override bool KeepsSnapshots => Config["historyCacheSize"]?.ToString() != "0";

    public override bool KnowsInitialValues => true;

    public override bool HasHistory => !Json.IsFalse(Config["historyEnabled"]);

    public override string[] EarlyEventHeaders => [ResponseEvents.Trigger];

    public override string[] LateEventHeaders => [ResponseEvents.AfterSwap, ResponseEvents.AfterSettle];

    public override string[] AfterSwapEvents => ["htmx:afterSwap", "htmx:afterSettle"];

    public override string AfterRequestEvent => "htmx:afterRequest";

    public override string? Own(IElement element, string name) =>
        element.GetAttribute($"hx-{name}") is { Length: > 0 } value
            ? value
            : NullIfEmpty(element.GetAttribute($"data-hx-{name}"));

    public override Stated? Find(IElement element, string name)
    {
        foreach (var outer in element.SelfAndAncestors())
        {
            if ((outer == element ? Own(outer, name) : HandedDown(outer, name)) is { } value)
            {
                return value == "unset" ? null : new(value, outer);
            }
        }

        return null;
    }

    public override Intent? IntentOf(IElement element, LoadedPage page)
    {
        var intent = Array.Find(Verbs, verb => Has(element, verb)) is { } stated
            ? new Intent(stated.ToUpperInvariant(), Own(element, stated) ?? "")
            : Boosted(element, page);
        return intent is null || element.SelfAndAncestors().Any(outer => Has(outer, "disable")) ? null : intent;
    }

    public override Dictionary<string, string> TriggerModifiers(string text) =>
        Modifier()
            .Matches(text)
            .GroupBy(match => match.Groups["key"].Value)
            .ToDictionary(same => same.Key, same => string.Join(' ', same.Last().Groups["value"].Captures).Trim());

    public override IEnumerable<string> NamesOf(string eventName) =>
        new[] { eventName, WordStart().Replace(eventName, "-").ToLowerInvariant() }.Distinct();

    public override string? PromptOf(IElement element) => Attribute(element, "prompt");

    private static bool Has(IElement element, string name) =>
        element.HasAttribute($"hx-{name}") || element.HasAttribute($"data-hx-{name}");

    private static string? NullIfEmpty(string? text) => text is "" ? null : text;

    private string? HandedDown(IElement ancestor, string name)
    {
        bool Lists(string list) => Own(ancestor, list)?.Split(' ').Intersect(["*", $"hx-{name}"]).Any() == true;

        if (Json.IsTrue(Config["disableInheritance"]))
        {
            return Lists("inherit") ? Own(ancestor, name) : null;
        }

        return Lists("disinherit") ? "unset" : Own(ancestor, name);
    }

    private Intent? Boosted(IElement element, LoadedPage page)
    {
        if (element.LocalName is not ("a" or "form") || Attribute(element, "boost") != "true")
        {
            return null;
        }

        if (element.LocalName == "a")
        {
            return element.GetAttribute("href") is [not '#', ..] href && IsOwnWindow(element) && page.IsLocal(href)
                ? new("GET", href, IsBoosted: true)
                : null;
        }

        var method = NativeMethodOf(element);
        var action = NullIfEmpty(element.GetAttribute("action")) ?? page.Url.AbsoluteUri;
        var url = method == "GET" ? Query().Replace(action, "") : action;
        return method == "DIALOG" ? null : new(method, url, IsBoosted: true);
    }

    [GeneratedRegex(
        @"(?<key>\w+)(?::(?:(?<value>closest|find|next|previous) )?(?:[({](?<value>[^)}]*)[)}]|(?<value>\S+)))?"
    )]
    private static partial Regex Modifier();

    [GeneratedRegex("(?<=[a-z0-9])(?=[A-Z])")]
    private static partial Regex WordStart();

    [GeneratedRegex(@"\?[^#]+")]
    private static partial Regex Query();
}
