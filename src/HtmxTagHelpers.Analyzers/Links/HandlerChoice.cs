namespace HtmxTagHelpers.Analyzers;

/// <summary>Chooses among a target's handlers by a link's handler name and verb, and warns if none is left.</summary>
internal sealed class HandlerChoice(Link link, Rule unknownHandler, Rule wrongVerb)
{
    /// <summary>Empty if nothing is known of the handler, or there is none.</summary>
    public List<Reached> OfPages(IReadOnlyList<Page> pages)
    {
        var isComputed = link.Handler is null ? link.HasRouteData : link.Handler.Text is null;
        if (isComputed || pages.Any(page => page.Handlers is null))
        {
            return [];
        }

        var (name, page) = (link.Handler?.Text ?? "", pages[0].Name);
        var all = pages
            .SelectMany(one => one.Handlers!.Select(handler => new Reached(handler, one.Routes, one)))
            .ToList();
        var named = all.FindAll(one =>
            name.IsSameAs(one.Handler.Name) || (link.TakesMethodName && one.Handler.Method?.Name == name)
        );
        if (name.Length == 0)
        {
            // A page renders without a handler. Our own links allow that for GET, and others if the page has no handlers.
            var verbs = link.TakesMethodName || all.Count > 0 ? ["GET"] : Array.Empty<string>();
            var rendering = pages.Select(one => new Reached(new("", null, verbs), one.Routes, one));
            var lacks = link.Prefix is null ? "a handler's name" : $"{link.Prefix}page-handler";
            var hasGet = named.Exists(one => one.Handler.Takes("GET"));
            return ForVerb($"Without {lacks}, the page '{page}'", hasGet ? named : [.. named, .. rendering]);
        }

        if (named.Count == 0)
        {
            var names = all.Select(one => one.Handler.Name).Where(other => other.Length > 0).Distinct().ToList();
            var listing = names.Count == 0 ? "It has no named handlers." : $"Its handlers: {string.Join(", ", names)}.";
            link.Source.Warn(
                unknownHandler,
                link.Handler!.Span,
                $"The page '{page}' has no handler '{name}'.{Spelling.Suggest(name, names)} {listing}"
            );
            return [];
        }

        return ForVerb($"The handler '{name}' of the page '{page}'", named);
    }

    public List<Reached> ForVerb(string subject, List<Reached> handlers)
    {
        if (link.Method is not { Text: { } method })
        {
            return handlers;
        }

        var taking = handlers.FindAll(one => one.Handler.Takes(method));
        if (taking.Count == 0)
        {
            var verbs = handlers.SelectMany(one => one.Handler.HttpMethods).Distinct();
            var fix =
                link.Source is View
                    ? $"Use {string.Join(" or ", verbs.Select(verb => $"hx-{verb.ToLowerInvariant()}"))}."
                    : $"It takes {string.Join(" or ", verbs)}.";
            link.Source.Warn(wrongVerb, link.Method.Span, $"{subject} does not take {method}. {fix}");
        }

        return taking;
    }
}
