namespace HtmxTagHelpers.Analyzers;

/// <summary>A route such as {controller=Home}/{action=Index}/{id?}, which serves many actions.</summary>
internal sealed class ConventionalRoute(RouteTemplate template, Dictionary<string, string> defaults, string? onlyArea)
{
    /// <summary>The template with this action's names in it; null if the route does not serve it.</summary>
    public RouteTemplate? For(string area, string controller, string action)
    {
        Dictionary<string, string> names = new(StringComparer.OrdinalIgnoreCase)
        {
            ["area"] = area,
            ["controller"] = controller,
            ["action"] = action,
        };
        var isServed = names.All(name =>
            template.Find(name.Key) is null ? name.Value.IsSameAs(DefaultOf(name.Key) ?? "") : name.Value.Length > 0
        );
        return isServed && area.IsSameAs(onlyArea ?? area)
            ? new([.. template.Segments.Select(one => Filled(one, names))])
            : null;
    }

    /// <summary>Whether it gives a value that no path holds.</summary>
    public bool Supplies(string name) => defaults.ContainsKey(name);

    private string? DefaultOf(string name) =>
        defaults.TryGetValue(name, out var value) ? value
        : name == "area" ? onlyArea
        : null;

    private Segment Filled(Segment segment, Dictionary<string, string> names)
    {
        if (segment.Parameter is not { } parameter)
        {
            return segment;
        }

        var fallback = segment.Default ?? DefaultOf(parameter);
        if (names.TryGetValue(parameter, out var name))
        {
            return new() { Literal = name, IsOptional = name.IsSameAs(fallback) };
        }

        return new()
        {
            Parameter = parameter,
            Constraints = segment.Constraints,
            Default = fallback,
            IsOptional = segment.IsOptional,
            IsCatchAll = segment.IsCatchAll,
        };
    }
}
