using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers;

/// <summary>Lets a handler that returns its whole view answer a lazy section.</summary>
internal static class LazyResults
{
    public static IActionResult WithFragment(IActionResult result, string name) =>
        result switch
        {
            PageResult page and not PageFragmentResult => new PageFragmentResult(name)
            {
                Page = page.Page,
                ViewData = page.ViewData,
                ContentType = page.ContentType,
                StatusCode = page.StatusCode,
            },
            ViewResult view and not ViewFragmentResult => new ViewFragmentResult(name)
            {
                ViewName = view.ViewName,
                ViewData = view.ViewData,
                TempData = view.TempData,
                ViewEngine = view.ViewEngine,
                ContentType = view.ContentType,
                StatusCode = view.StatusCode,
            },
            _ => result,
        };
}
