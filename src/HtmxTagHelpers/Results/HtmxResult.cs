using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers;

/// <summary>A result from <see cref="HtmxResults"/>, for controllers, pages and minimal APIs alike.</summary>
public sealed class HtmxResult : IActionResult, IResult
{
    private readonly Func<HttpContext, Task> _execute;

    internal HtmxResult(Func<HttpContext, Task> execute) => _execute = execute;

    internal HtmxResult(Action<HttpResponse> execute) =>
        _execute = http =>
        {
            execute(http.Response);
            return Task.CompletedTask;
        };

    /// <summary>Whether it is one of the redirects.</summary>
    internal bool Navigates { get; init; }

    /// <inheritdoc />
    public Task ExecuteAsync(HttpContext httpContext)
    {
        ArgumentNullException.ThrowIfNull(httpContext);
        return _execute(httpContext);
    }

    /// <inheritdoc />
    public Task ExecuteResultAsync(ActionContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        ViewRenderer.Of(context.HttpContext).EnterAction(context);
        return ExecuteAsync(context.HttpContext);
    }
}
