using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <summary>A hard-coded path must have a route, and that must have the handler and take the verb.</summary>
internal sealed class PathRule(Link link, WrittenPath path)
{
    private readonly HandlerChoice _choice = new(link, Rule.Path, Rule.Path);
    private readonly List<string?> _segments = path.Segments.ConvertAll(segment => segment.Text);

    private Project Project => link.Project;

    /// <summary>Whether no endpoint is missing from the index.</summary>
    private bool KnowsEndpoints =>
        Project.Startup.BuildsApp && !Project.Routes.HasUnseen && !Project.Startup.Makes(Change.Endpoints);

    public static void Check(View view, Element element)
    {
        foreach (var verb in element.Verbs)
        {
            if (WrittenPath.Parse(verb.Raw, verb.ValueSpan) is { } path)
            {
                var link = new Link(view, view.Origin, verb.ValueSpan);
                ElementLinks.AddSender(link, view, element);
                Check(link, path);
            }
        }
    }

    public static void Check(Link link, WrittenPath path)
    {
        var startup = link.Project.Startup;
        if (
            !startup.Makes(Change.Targets)
            && (path.IsOwnAddress || (link.Project.IsApp && !startup.Makes(Change.Paths)))
        )
        {
            link.Values.AddRange(path.Query);
            link.MayGrow |= path.MayGrow;

            // Razor Pages reads the handler from the URL, where only a GET and a DELETE have their hx-vals.
            var inUrl = link.Method?.Text is "POST" or "PUT" or "PATCH" ? path.Query : link.Values;
            link.Handler = inUrl.Find(value => value.Name.IsSameAs("handler"))?.Value;
            link.HasRouteData |= link.MayGrow;
            ValueRule.Check(link, new PathRule(link, path).Resolve());
        }
    }

    private List<Reached> Resolve()
    {
        if (path.IsOwnAddress)
        {
            // A handler in the address wins over one in the query.
            var page = link.Origin.Page;
            return page is null || page.Routes.Exists(route => route.Template.Find("handler") is not null)
                ? []
                : _choice.OfPages([page]);
        }

        // Static files, the framework's own addresses, and paths that are all code.
        var isRouted =
            _segments.Count == 0
            || (_segments[0] is { } first && !first.HasPrefix("_") && !Project.HasStaticFolder(first));
        if (!isRouted || path.HasFileName)
        {
            return [];
        }

        var shaped = Project.Routes.Tree.Match(_segments);
        if (shaped.Count == 0)
        {
            WarnOfNoRoute();
            return [];
        }

        var routes = shaped.FindAll(route => RefusalOf(route) is null);
        if (routes.Count == 0 && KnowsEndpoints && RefusalOf(shaped[0]) is var (span, message))
        {
            link.Source.Warn(Rule.Value, span, message);
        }

        return routes.Count == 0 ? [] : Choose(routes);
    }

    private List<Reached> Choose(List<Route> routes)
    {
        // /orders/@id is meant for {id}, though the code could say "new". Routing prefers text where text is written.
        var fewest = routes.Min(Misfits);
        var best = routes.FindAll(route => Misfits(route) == fewest);
        var isCertain = best.TrueForAll(route =>
            route
                .Template.Segments.Zip(_segments, (one, text) => one.Literal is null || text is not null)
                .All(fits => fits)
        );
        var mayBeAnother =
            routes.Count > best.Count && _segments.Contains(null) && best.Exists(route => route.Page is not null);
        if (!isCertain || mayBeAnother || (path.MayGrow && _segments.Contains(null)))
        {
            return [];
        }

        if (best.Select(route => route.Page).Distinct().ToList() is { Count: 1 } pages && pages[0] is { } page)
        {
            // A page takes every verb, so no other route gets the request.
            AddPathValues(best[0]);
            link.Handler = link.Values.Find(value => value.IsRouteValue && value.Name.IsSameAs("handler"))?.Value
                ?? link.Handler;
            return _choice.OfPages([page]);
        }

        // An endpoint that does not take the verb leaves the request to the next.
        if (!KnowsEndpoints || routes.Exists(route => route.Page is not null))
        {
            return [];
        }

        var taking = _choice.ForVerb(
            "This path",
            [.. routes.SelectMany(route => route.Handlers!.Select(one => new Reached(one, [route])))]
        );
        if (taking.Count != 1 || !best.Contains(taking[0].Routes[0]))
        {
            return [];
        }

        AddPathValues(taking[0].Routes[0]);
        return taking;
    }

    /// <summary>How many segments meet a parameter although they are written, or text although they are computed.</summary>
    private int Misfits(Route route) =>
        _segments
            .Where((text, i) => (route.Template.Segments.ElementAtOrDefault(i)?.Literal is null) != (text is null))
            .Count();

    private void AddPathValues(Route route)
    {
        foreach (var (segment, written) in route.Template.Segments.Zip(path.Segments, (one, other) => (one, other)))
        {
            var value = segment.Parameter is null || segment.IsCatchAll ? new(null, written.Span) : written;
            var names = segment.Parameter is null ? segment.Mixed : [segment.Parameter];
            link.Values.AddRange(names.Select(name => new LinkValue(name, written.Span, value, isRouteValue: true)));
        }
    }

    private (TextSpan, string)? RefusalOf(Route route)
    {
        foreach (var (segment, written) in route.Template.Segments.Zip(path.Segments, (one, other) => (one, other)))
        {
            if (
                written.Text is { } text
                && !written.IsPlaceholder
                && !segment.IsCatchAll
                && segment.Refusal(text) is { } constraint
            )
            {
                return (
                    written.Span,
                    $"The route takes only {{{segment.Parameter}:{constraint}}} here, and '{text}' is none. Correct the path."
                );
            }
        }

        return null;
    }

    private void WarnOfNoRoute()
    {
        var tree = Project.Routes.Tree;
        var shown = "/" + string.Join("/", _segments.Select(segment => segment ?? "…"));
        if (tree.MayMatch(_segments))
        {
            return;
        }

        if (tree.Mend(_segments) is var (index, meant))
        {
            link.Source.Warn(
                Rule.Path,
                path.Segments[index].Span,
                $"No route has the path '{shown}'. Did you mean '{meant}'?"
            );
        }
        else if (KnowsEndpoints && !Project.Startup.Makes(Change.Middleware))
        {
            link.Source.Warn(
                Rule.Path,
                link.Span,
                $"No route has the path '{shown}'. Correct it, or name the target with hx-page, hx-action or hx-route."
            );
        }
    }
}
