using Microsoft.AspNetCore.Mvc.Filters;

namespace HtmxTagHelpers;

/// <summary>
/// Stands directly around the result of a controller or page. Updates are rendered here, so that the app's filters
/// and TempData treat them as a part of the result.
/// </summary>
internal sealed class HtmxResultFilter : IAsyncAlwaysRunResultFilter, IExceptionFilter, IOrderedFilter
{
    // Innermost: it sees the final result, and an exception before the app's own filters answer it.
    public int Order => int.MaxValue;

    public Task OnResultExecutionAsync(ResultExecutingContext context, ResultExecutionDelegate next)
    {
        var http = context.HttpContext;
        VaryHeader.Apply(http);
        if (FieldCheck.IsAskedBy(http))
        {
            context.Result = FieldMessages.InPlaceOf(context.Result, context);
            return next();
        }

        if (http.Request.FromHtmx())
        {
            return http.Feature<UpdateGate>() is { IsInstalled: true }
                ? ExecuteForHtmxAsync(context, next)
                : ExecuteWithoutEndpointAsync(context, next);
        }

        // A refresh in place is no request of htmx.
        TokenNote.AddIfAsked(http);
        if (context.Result is HtmxResult)
        {
            ViewRenderer.Of(http).EnterAction(context);
        }

        return next();
    }

    public void OnException(ExceptionContext context)
    {
        var http = context.HttpContext;
        var pending = http.Request.FromHtmx() ? PendingResponse.Of(http) : http.Feature<PendingResponse>();
        pending?.Drop();
    }

    // UseMvc() routes without endpoints, so the result is the innermost step there.
    private static Task ExecuteWithoutEndpointAsync(ResultExecutingContext context, ResultExecutionDelegate next) =>
        InnermostStep.RunAsync(context.HttpContext, async _ =>
        {
            var executed = await ExecuteForHtmxAsync(context, next);
            executed.ExceptionDispatchInfo?.Throw();
        });

    private static async Task<ResultExecutedContext> ExecuteForHtmxAsync(
        ResultExecutingContext context,
        ResultExecutionDelegate next
    )
    {
        var http = context.HttpContext;
        if (http.Request.LazyFragment() is { } name && !http.RunsErrorPage())
        {
            context.Result = LazyResults.WithFragment(context.Result, name);
        }

        if (http.Request.FromDialog() && !http.RunsErrorPage())
        {
            context.Result = DialogView.For(http, context.Result);
        }

        PostedValues.ClearForPart(context, context.Result);
        var views = ViewRenderer.Of(http);
        views.EnterAction(context);
        var executed = await next();
        if (executed.Exception is null)
        {
            await InnermostStep.RenderAsync(http, http.Feature<UpdateGate>()!);
        }

        views.LeaveAction();
        return executed;
    }
}
