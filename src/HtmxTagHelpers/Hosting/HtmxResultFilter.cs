using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers;

/// <summary>What must happen between a handler of MVC or Razor Pages and its result.</summary>
internal sealed class HtmxResultFilter : IAlwaysRunResultFilter, IExceptionFilter, IOrderedFilter
{
    // Innermost: it sees the final result, and an exception before the app's own filters answer it.
    public int Order => int.MaxValue;

    public void OnResultExecuting(ResultExecutingContext context)
    {
        VaryHeader.Apply(context.HttpContext);
        if (context.HttpContext.Feature<PendingResponse>() is null)
        {
            return;
        }

        ViewRenderer.Remember(context);
        if (context.HttpContext.Request.LazyFragment() is { } name && !ErrorPages.IsRunning(context.HttpContext))
        {
            context.Result = context.Result switch
            {
                PageResult page and not PageFragmentResult => new PageFragmentResult(name)
                {
                    Page = page.Page,
                    ViewData = page.ViewData,
                    StatusCode = page.StatusCode,
                },
                ViewResult view and not ViewFragmentResult => new ViewFragmentResult(name)
                {
                    ViewName = view.ViewName,
                    ViewData = view.ViewData,
                    TempData = view.TempData,
                    ViewEngine = view.ViewEngine,
                    StatusCode = view.StatusCode,
                },
                var other => other,
            };
        }
    }

    public void OnResultExecuted(ResultExecutedContext context) { }

    public void OnException(ExceptionContext context) => context.HttpContext.Feature<PendingResponse>()?.DropResponse();
}
