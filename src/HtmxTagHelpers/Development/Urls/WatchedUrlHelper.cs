using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers;

/// <summary>
/// Notes a URL that routing could not make for a verb. Razor drops <c>hx-get="@Url.Page("/Nope")"</c>, so the page
/// shows no trace of it.
/// </summary>
internal sealed class WatchedUrlHelper(IUrlHelper inner, ViewContext view, ComputedVerbs verbs) : IUrlHelper
{
    public ActionContext ActionContext => inner.ActionContext;

    public string? Action(UrlActionContext actionContext) =>
        inner.Action(actionContext) ?? Missing("action", actionContext.Action, actionContext.Controller);

    // Url.Page() ends here, with the page among the values.
    public string? RouteUrl(UrlRouteContext routeContext) =>
        inner.RouteUrl(routeContext) ?? MissingRoute(routeContext.RouteName, routeContext.Values);

    public string? Link(string? routeName, object? values) =>
        inner.Link(routeName, values) ?? MissingRoute(routeName, values);

    [return: NotNullIfNotNull(nameof(contentPath))]
    public string? Content(string? contentPath) => inner.Content(contentPath);

    public bool IsLocalUrl([NotNullWhen(true)] string? url) => inner.IsLocalUrl(url);

    private string? MissingRoute(string? name, object? values) =>
        name is null && new RouteValueDictionary(values)["page"] is string page
            ? Missing("page", page)
            : Missing("route", name);

    private string? Missing(string kind, string? name, string? controller = null)
    {
        // While a section renders, the executing file is the layout.
        string?[] paths = [view.ExecutingFilePath, view.View?.Path];
        if (
            RequestMistakes.Of(view.HttpContext) is { } mistakes
            && Array.Find(paths, path => !string.IsNullOrEmpty(path) && verbs.MayAskFor(path, kind, name)) is { } file
        )
        {
            var target = name is null ? $"the current {kind}" : $"the {kind} '{Mistake.Shown(name)}'";
            var owner = controller is null ? "" : $" of the controller '{Mistake.Shown(controller)}'";
            mistakes.Note(
                new(
                    $"Routing has no URL for {target}{owner}, so an htmx verb in {file} got none.",
                    "Correct the name, or give the route values that it needs."
                )
            );
        }

        return null;
    }
}
