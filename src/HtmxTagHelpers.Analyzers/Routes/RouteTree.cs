namespace HtmxTagHelpers.Analyzers;

/// <summary>Finds the routes for a path, without trying each. In a path, null stands for a computed segment.</summary>
internal sealed class RouteTree
{
    private readonly Node _root = new();

    public void Add(Route route)
    {
        var node = _root;
        var segments = route.Template.Segments;
        for (var i = 0; i < segments.Count; i++)
        {
            if (segments[i].IsCatchAll)
            {
                node.CatchAlls.Add(route);
                return;
            }

            if (segments.Skip(i).All(segment => segment.CanBeLeftOut))
            {
                node.Routes.Add(route);
            }

            node = node.Child(segments[i].Literal);
        }

        node.Routes.Add(route);
    }

    /// <summary>Whatever their constraints.</summary>
    public List<Route> Match(IReadOnlyList<string?> path) => [.. _root.Match(path, 0)];

    /// <summary>Whether it matches once its computed parts may hold slashes or nothing, as <c>/files/@path</c> may.</summary>
    public bool MayMatch(IReadOnlyList<string?> path)
    {
        var known = path.TakeWhile(segment => segment is not null).ToList();
        var rest = path.Reverse().TakeWhile(segment => segment is not null).Reverse().ToList();
        return known.Count < path.Count
            && _root.Reach(known, 0).SelectMany(node => node.AndBelow()).Any(node => node.Match(rest, 0).Any());
    }

    /// <summary>The segment that is one slip away from a path that matches, and what it should be.</summary>
    public (int Index, string Meant)? Mend(IReadOnlyList<string?> path)
    {
        for (var i = 0; i < path.Count; i++)
        {
            var fitting = _root
                .Reach([.. path.Take(i)], 0)
                .SelectMany(node => node.Literals)
                .Where(child => child.Value.Match(path, i + 1).Any());
            if (path[i] is { } segment && Slips.Meant(segment, fitting.Select(child => child.Key)) is { } meant)
            {
                return (i, meant);
            }
        }

        return null;
    }

    private sealed class Node
    {
        private Node? _parameter;

        public Dictionary<string, Node> Literals { get; } = new(StringComparer.OrdinalIgnoreCase);

        public List<Route> Routes { get; } = [];

        public List<Route> CatchAlls { get; } = [];

        public Node Child(string? literal) =>
            literal is null ? _parameter ??= new()
            : Literals.TryGetValue(literal, out var child) ? child
            : Literals[literal] = new();

        public IEnumerable<Route> Match(IReadOnlyList<string?> path, int at) =>
            CatchAlls.Concat(
                at == path.Count ? Routes : Taking(path[at]).SelectMany(child => child.Match(path, at + 1))
            );

        public IEnumerable<Node> Reach(IReadOnlyList<string?> path, int at) =>
            at == path.Count ? [this] : Taking(path[at]).SelectMany(child => child.Reach(path, at + 1));

        public IEnumerable<Node> AndBelow() => Taking(null).SelectMany(child => child.AndBelow()).Prepend(this);

        private IEnumerable<Node> Taking(string? segment)
        {
            IEnumerable<Node> literals =
                segment is null ? Literals.Values
                : Literals.TryGetValue(segment, out var child) ? [child]
                : [];
            return _parameter is null ? literals : literals.Append(_parameter);
        }
    }
}
