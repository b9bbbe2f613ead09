using Microsoft.AspNetCore.Mvc.Filters;

namespace HtmxTagHelpers;

/// <summary>Ends a field check where its handler would begin.</summary>
internal sealed class FieldCheckFilter : IActionFilter, IPageFilter, IOrderedFilter
{
    // After the app's filters, which may authorize or validate too.
    public int Order => int.MaxValue;

    public void OnActionExecuting(ActionExecutingContext context)
    {
        if (FieldCheck.IsAskedBy(context.HttpContext))
        {
            context.Result = new FieldMessages();
        }
    }

    public void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        if (FieldCheck.IsAskedBy(context.HttpContext))
        {
            context.Result = new FieldMessages();
        }
    }

    public void OnActionExecuted(ActionExecutedContext context) { }

    public void OnPageHandlerSelected(PageHandlerSelectedContext context) { }

    public void OnPageHandlerExecuted(PageHandlerExecutedContext context) { }
}
