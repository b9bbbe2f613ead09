using Microsoft.AspNetCore.Diagnostics;

namespace HtmxTagHelpers;

/// <summary>Tells when the developer exception page answers in place of the handler.</summary>
internal sealed class ErrorPages : IDeveloperPageExceptionFilter
{
    public Task HandleExceptionAsync(ErrorContext errorContext, Func<ErrorContext, Task> next)
    {
        var http = errorContext.HttpContext;
        if (http.Request.FromHtmx())
        {
            ErrorFragment.Of(http).Fail(errorContext.Exception);
        }
        else
        {
            http.Feature<PendingResponse>()?.Fail(errorContext.Exception);
        }

        if (http.Feature<ErrorGate>() is not null)
        {
            // htmx 2 does not ask for HTML, and would get the plain-text form of the page.
            http.Request.Headers.Accept = "text/html";
            ErrorFragment.Of(http).ShowsExceptionPage = true;
        }

        return next(errorContext);
    }
}
