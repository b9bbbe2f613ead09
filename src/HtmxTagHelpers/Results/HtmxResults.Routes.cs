using JetBrains.Annotations;

namespace HtmxTagHelpers;

// Redirects whose URL comes from routing, with the checks that a link gets.
public static partial class HtmxResults
{
    /// <summary>Like <see cref="Redirect"/>, to a page. It throws <see cref="HtmxException"/> if that leads nowhere.</summary>
    /// <param name="page">The page, absolute or relative to the current one; null for the current one.</param>
    /// <param name="handler">One of its GET handlers.</param>
    /// <param name="values">Route values, as an object or a dictionary.</param>
    public static HtmxResult RedirectToPage([AspMvcView] string? page, string? handler = null, object? values = null) =>
        RedirectTo(nameof(RedirectToPage), values, link => (link.Page, link.Handler) = (page, handler ?? ""));

    /// <summary>Like <see cref="Redirect"/>, to an action. It throws <see cref="HtmxException"/> if that leads nowhere.</summary>
    /// <param name="action">The action.</param>
    /// <param name="controller">Its controller; by default the current one.</param>
    /// <param name="values">Route values, as an object or a dictionary.</param>
    public static HtmxResult RedirectToAction(
        [AspMvcAction] string action,
        [AspMvcController] string? controller = null,
        object? values = null
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(action);
        return RedirectTo(nameof(RedirectToAction), values, link =>
            (link.Action, link.Controller) = (action, controller)
        );
    }

    /// <summary>Like <see cref="Redirect"/>, to a named route or endpoint. It throws <see cref="HtmxException"/> if that leads nowhere.</summary>
    /// <param name="route">The name of the route or of the minimal API endpoint.</param>
    /// <param name="values">Route values, as an object or a dictionary.</param>
    public static HtmxResult RedirectToRoute(string route, object? values = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(route);
        return RedirectTo(nameof(RedirectToRoute), values, link => link.Route = route);
    }

    private static HtmxResult RedirectTo(string method, object? values, Action<Link> name) =>
        new(http =>
        {
            var link = new Link();
            name(link);
            return Redirect(RedirectLinks.UrlOf(http, link, values, method)).ExecuteAsync(http);
        });
}
