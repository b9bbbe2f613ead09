using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>Notes what a browser would run on the test's path, and the client does not.</summary>
internal sealed partial class Omissions(LoadedPage page)
{
    /// <summary>The client does what these do, or they act only on attributes of their own.</summary>
    private static readonly string[] KnownExtensions =
    [
        "response-targets",
        "xpath",
        "morph",
        "prompt",
        "head",
        "head-support",
        "preload",
        "sse",
        "ws",
    ];

    private readonly List<(IElement Element, Handler Handler)> _handlers = [];

    public void Note(IElement element, string reason)
    {
        var entry = List(element, reason);
        if (page.Tab.Visitor.IsStrict)
        {
            throw new HtmxTestException($"{entry} The client is strict, so it does not go on.");
        }
    }

    /// <summary>Adds an entry without stopping a strict client.</summary>
    public string List(IElement element, string reason)
    {
        var entry = $"{element.StartTag()}: {reason}.";
        if (!page.Tab.Skipped.Contains(entry))
        {
            page.Tab.Skipped.Add(entry);
        }

        return entry;
    }

    public void NoteArrivals(List<IElement> arrived)
    {
        _handlers.RemoveAll(known => !known.Element.IsInPage());
        var handlers = arrived
            .SelectMany(element => Handlers.Of(element).Select(handler => (element, handler)))
            .ToList();
        _handlers.AddRange(handlers);
        NoteHandlers(handlers.Where(known => known.handler.Event is null), "when it arrives");
        NoteScripts(arrived.Where(element => !element.HasAttribute("src")));
    }

    public void NoteScripts(IEnumerable<IElement> elements)
    {
        foreach (var script in elements.Where(Handlers.IsProgram))
        {
            var text = Markup.Cut(Markup.Collapse(script.GetAttribute("src") ?? script.TextContent), 60);
            Note(script, $"a browser would run the script '{text}'");
        }
    }

    public void NoteEvent(DomEvent fired) =>
        NoteHandlers(OnTheWay(fired.Target, fired.Bubbles, name => name == fired.Name), $"on {fired.Name}");

    public void NoteRequest(IElement source)
    {
        NoteHtmxEvents(source, name => !OfSwap().IsMatch(name) && !OfMishap().IsMatch(name));
        if (ExtensionsOf(source).Except(KnownExtensions).FirstOrDefault() is { } unknown)
        {
            Note(source, $"a browser would apply the extension '{unknown}' to its request");
        }
    }

    public void NoteResponse(IElement source, int status)
    {
        NoteHtmxEvents(source, name => status >= 400 && OfErrorStatus().IsMatch(name));

        // htmx 4 tells of a swap on the element that asked, too.
        if (page.Version == HtmxVersion.V4)
        {
            NoteSwap(source);
        }
    }

    public void NoteSwap(IElement place) =>
        NoteHtmxEvents(place, name => OfSwap().IsMatch(name) && !OfMishap().IsMatch(name));

    // The client fires few of htmx's own events, so their handlers are told apart by the words in their names.
    private void NoteHtmxEvents(IElement target, Func<string, bool> isMeant) =>
        NoteHandlers(
            OnTheWay(target, bubbles: true, name =>
                name.StartsWith("htmx:", StringComparison.Ordinal) && isMeant(name)
            ),
            "for this request"
        );

    private IEnumerable<(IElement, Handler)> OnTheWay(IElement target, bool bubbles, Func<string, bool> isMeant) =>
        _handlers.Where(known =>
            known.Handler.Event is { } name
            && isMeant(name)
            && known.Element.IsInPage()
            && (
                known.Element == target || (bubbles && (known.Handler.HearsWholePage || known.Element.Contains(target)))
            )
        );

    private void NoteHandlers(IEnumerable<(IElement, Handler)> handlers, string when)
    {
        foreach (var (element, handler) in handlers)
        {
            Note(element, $"a browser would run its {handler.Attribute} {when}");
        }
    }

    /// <summary>Those of hx-ext. On htmx 4 an extension's file alone switches it on.</summary>
    private IEnumerable<string> ExtensionsOf(IElement source)
    {
        var named = source
            .SelfAndAncestors()
            .SelectMany(outer =>
                (page.Dialect.Own(outer, "ext") ?? "").Split(
                    ',',
                    StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
                )
            )
            .ToList();
        var loaded =
            page.Version == HtmxVersion.V4
                ? Selectors
                    .Within(page.Document, "script[src]")
                    .Select(script => ExtensionFile().Match(script.GetAttribute("src")!).Groups[1].Value)
                : [];
        return named
            .Where(name => !name.StartsWith("ignore:", StringComparison.Ordinal) && !named.Contains($"ignore:{name}"))
            .Concat(loaded.Where(name => name != ""));
    }

    [GeneratedRegex("swap|settle|process|cleanup|:load$|:init", RegexOptions.IgnoreCase)]
    private static partial Regex OfSwap();

    [GeneratedRegex("error|abort|timeout|halted|failed|prompt|restore|cache|sse|:ws", RegexOptions.IgnoreCase)]
    private static partial Regex OfMishap();

    [GeneratedRegex("^htmx:(response[-:]?)?error$", RegexOptions.IgnoreCase)]
    private static partial Regex OfErrorStatus();

    [GeneratedRegex(@"(?:/ext/(?:hx-)?|/hx-)([\w-]+)(?:\.\w+)*\.js")]
    private static partial Regex ExtensionFile();
}
