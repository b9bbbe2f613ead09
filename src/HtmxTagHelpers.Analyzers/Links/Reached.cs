namespace HtmxTagHelpers.Analyzers;

/// <summary>A handler that a link may run, and the routes by which it can get there.</summary>
/// <param name="handler">The handler.</param>
/// <param name="routes">Empty if they are not known.</param>
/// <param name="page">Its page, if it has one.</param>
internal sealed class Reached(Handler handler, IReadOnlyList<Route> routes, Page? page = null)
{
    public Handler Handler => handler;

    public IReadOnlyList<Route> Routes => routes;

    public Page? Page => page;
}
