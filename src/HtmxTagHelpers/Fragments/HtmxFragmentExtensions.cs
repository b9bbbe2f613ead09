using JetBrains.Annotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers;

/// <summary>Answers with a part of a view that <c>&lt;htmx-fragment name="…"&gt;</c> marks.</summary>
public static class HtmxFragmentExtensions
{
    /// <summary>The named fragment of this page where the request wants one, and the whole page otherwise.</summary>
    public static PageFragmentResult Fragment(this PageModel page, string name) => new(name);

    /// <summary>The named fragment of this page, from a handler in <c>@functions</c>.</summary>
    public static PageFragmentResult Fragment(this PageBase page, string name) => new(name);

    /// <summary>The named fragment of a view where the request wants one, and the whole view otherwise.</summary>
    /// <param name="controller">The controller.</param>
    /// <param name="name">The fragment's name.</param>
    /// <param name="model">The view's model; by default the one in <c>ViewData</c>.</param>
    /// <param name="viewName">The view's name; by default the action's.</param>
    public static ViewFragmentResult Fragment(
        this Controller controller,
        string name,
        object? model = null,
        [AspMvcView] string? viewName = null
    )
    {
        ArgumentNullException.ThrowIfNull(controller);
        controller.ViewData.Model = model ?? controller.ViewData.Model;
        return new(name)
        {
            ViewName = viewName,
            ViewData = controller.ViewData,
            TempData = controller.TempData,
        };
    }
}
