using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers;

/// <summary>A result from <see cref="HtmxResults"/>, for controllers, pages and minimal APIs alike.</summary>
public sealed class HtmxResult : IActionResult, IResult
{
    private readonly Func<PendingResponse, Task> _execute;

    internal HtmxResult(Func<PendingResponse, Task> execute) => _execute = execute;

    internal HtmxResult(Action<HttpResponse> execute) =>
        _execute = context =>
        {
            execute(context.Http.Response);
            return Task.CompletedTask;
        };

    /// <inheritdoc />
    public Task ExecuteAsync(HttpContext httpContext)
    {
        ArgumentNullException.ThrowIfNull(httpContext);
        return _execute(PendingResponse.Of(httpContext));
    }

    /// <inheritdoc />
    public Task ExecuteResultAsync(ActionContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        ViewRenderer.Remember(context);
        return ExecuteAsync(context.HttpContext);
    }
}
