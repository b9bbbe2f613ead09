using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Filters;

namespace HtmxTagHelpers;

/// <summary>Looks at an htmx request when its handler is chosen and its values are bound.</summary>
internal sealed class MistakeFilter : IPageFilter, IActionFilter, IResourceFilter, IOrderedFilter
{
    // Outermost: [ApiController] answers 400 from a filter of its own, and an app's filter may read the query.
    public int Order => int.MinValue;

    public void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        if (MistakesToCheck(context.HttpContext) is not { } mistakes)
        {
            return;
        }

        if (UnknownHandlers.Find(context) is { } mistake)
        {
            mistakes.Note(mistake);
            return;
        }

        var (handler, page) = (context.HandlerMethod, context.ActionDescriptor.ViewEnginePath);
        var name = handler is null ? $"the page '{page}'" : $"{handler.MethodInfo.Name} of the page '{page}'";
        ValueCheck.Begin(new(context, name, handler?.Parameters ?? [], context.HandlerArguments), mistakes);
    }

    public void OnActionExecuting(ActionExecutingContext context)
    {
        if (
            MistakesToCheck(context.HttpContext) is { } mistakes
            && context.ActionDescriptor is ControllerActionDescriptor action
        )
        {
            var name = $"{action.ControllerTypeInfo.Name}.{action.MethodInfo.Name}";
            ValueCheck.Begin(new(context, name, action.Parameters, context.ActionArguments), mistakes);
        }
    }

    // After an exception the response starts with the developer exception page, which reads the whole query.
    public void OnResourceExecuted(ResourceExecutedContext context) => context.HttpContext.Feature<ValueCheck>()?.End();

    public void OnResourceExecuting(ResourceExecutingContext context) { }

    public void OnPageHandlerSelected(PageHandlerSelectedContext context) { }

    public void OnPageHandlerExecuted(PageHandlerExecutedContext context) { }

    public void OnActionExecuted(ActionExecutedContext context) { }

    // Back and a lazy fragment repeat the page's address, which no element has written: it may hold a POST's handler.
    private static RequestMistakes? MistakesToCheck(HttpContext http) =>
        http.Request.ObeysHeaders() && http.Request.LazyFragment() is null && !http.RunsErrorPage()
            ? RequestMistakes.Of(http)
            : null;
}
