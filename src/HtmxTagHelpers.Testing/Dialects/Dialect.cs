using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>An attribute's value, and the element that states it.</summary>
internal sealed record Stated(string Value, IElement Owner);

/// <summary>The request that an element's markup asks for.</summary>
internal sealed record Intent(string Method, string Url, bool IsBoosted = false);

/// <summary>What the two htmx versions do differently, with our script's corrections.</summary>
internal abstract partial class Dialect(JsonObject config)
{
    protected static readonly string[] Verbs = ["get", "post", "put", "patch", "delete"];

    /// <summary>Whether a title counts wherever it stands in a response.</summary>
    public abstract bool TakesAnyTitle { get; }

    public abstract bool FindsOutOfBandInTemplates { get; }

    /// <summary>Whether all targets are chosen first, and the main content goes in before the side parts.</summary>
    public abstract bool SwapsMainFirst { get; }

    /// <summary>Whether Back shows a stored copy of the page.</summary>
    public abstract bool KeepsSnapshots { get; }

    /// <summary>Whether 'changed' compares the first event with the value that the field began with.</summary>
    public abstract bool KnowsInitialValues { get; }

    public abstract bool HasHistory { get; }

    public abstract string[] EarlyEventHeaders { get; }

    public abstract string[] LateEventHeaders { get; }

    public abstract string[] AfterSwapEvents { get; }

    public abstract string AfterRequestEvent { get; }

    protected JsonObject Config => config;

    public static Dialect For(HtmxVersion version, IDocument document)
    {
        var config = Hcon.Parse(document.QuerySelector("meta[name=htmx-config]")?.GetAttribute("content"));
        return version == HtmxVersion.V4 ? new Htmx4Dialect(config) : new Htmx2Dialect(config);
    }

    /// <summary>The version that the page's script tags show; null if it loads no htmx by name.</summary>
    public static HtmxVersion? VersionOf(IDocument document)
    {
        var sources = document
            .QuerySelectorAll("script[src*=htmx]")
            .Select(script => script.GetAttribute("src")!)
            .ToList();
        if (sources.Count == 0)
        {
            return null;
        }

        return sources.Exists(Version4().IsMatch) ? HtmxVersion.V4 : HtmxVersion.V2;
    }

    /// <summary>An attribute of the element itself, named without hx-.</summary>
    public abstract string? Own(IElement element, string name);

    /// <summary>An attribute as it applies to the element, inherited or its own.</summary>
    public abstract Stated? Find(IElement element, string name);

    public string? Attribute(IElement element, string name) =>
        Find(element, name) is { Value.Length: > 0 } stated ? stated.Value : null;

    /// <summary>Null for an element that htmx leaves alone.</summary>
    public abstract Intent? IntentOf(IElement element, LoadedPage page);

    public abstract Dictionary<string, string> TriggerModifiers(string text);

    /// <summary>The names under which htmx fires an event.</summary>
    public virtual IEnumerable<string> NamesOf(string eventName) => [eventName];

    public virtual string? PromptOf(IElement element) => null;

    public virtual string? QuestionOf(IElement element) => Attribute(element, "confirm");

    public abstract bool UsesQuery(string method);

    public abstract FormValues CollectValues(Exchange exchange, bool validates);

    public abstract void AddHeaders(Exchange exchange);

    public abstract Uri WithValues(Uri url, FormValues values);

    /// <summary>The request for a page that Back leads to; null where the page is loaded anew.</summary>
    public abstract Exchange? Restoring(IElement historyElement, Uri url);

    public abstract Swap ParseSwap(string? text, bool isBoosted = false);

    public abstract (Swap Swap, string? Selector) ParseOutOfBand(string value);

    /// <summary>What htmx is about to do with a response, before our script has a say on failures.</summary>
    public abstract Placement Plan(Exchange exchange, Response response);

    /// <summary>Whether a response's main content is left out, because it holds only side parts.</summary>
    public abstract bool SkipsBlankContent(Swap swap, List<SidePart> parts);

    protected static string RequireNoScript(IElement element, string name, string value) =>
        Script().IsMatch(value) ? throw Markup.NeedsScript(element, $"hx-{name}=\"{value}\"") : value;

    protected static bool IsOwnWindow(IElement link) => link.GetAttribute("target") is null or "" or "_self";

    protected static string NativeMethodOf(IElement element) =>
        element.GetAttribute("method") is { Length: > 0 } method ? method.ToUpperInvariant() : "GET";

    public IEnumerable<IElement> Included(IElement element) =>
        Find(element, "include") is { Value.Length: > 0 } include ? IncludedBy(element, include) : [];

    protected abstract IEnumerable<IElement> IncludedBy(IElement element, Stated include);

    [GeneratedRegex(@"htmx-tag-helpers-v4|/v4/htmx|htmx(\.org)?[-@/.]?v?4")]
    private static partial Regex Version4();

    [GeneratedRegex(@"^\s*(js|javascript):")]
    private static partial Regex Script();
}
