namespace HtmxTagHelpers.Analyzers;

/// <summary>A template, and what answers there.</summary>
/// <param name="template">With the names of its page or action filled in.</param>
/// <param name="handlers">Null where they cannot be seen.</param>
internal sealed class Route(RouteTemplate template, IReadOnlyList<Handler>? handlers)
{
    public RouteTemplate Template => template;

    public IReadOnlyList<Handler>? Handlers => handlers;

    /// <summary>A page chooses among its handlers by name.</summary>
    public Page? Page { get; set; }
}
