using System.Diagnostics;
using System.Text;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Hosting;
using Microsoft.Net.Http.Headers;
using Keys = HtmxTagHelpers.HtmxResponseHeaders.Keys;

namespace HtmxTagHelpers;

/// <summary>
/// Gives a failed htmx request a short fragment. It runs outside the app's own error handling, which still logs and sets
/// headers as before; our script then brings the fragment to the error target.
/// </summary>
internal sealed class ErrorResponder(IHostEnvironment environment)
{
    public static bool AppliesTo(HtmxContext context) =>
        context.App.Options.Errors.Target is not null && context.Http.Request.FromHtmx();

    public async Task RunAsync(HtmxContext context, RequestDelegate next)
    {
        var (http, response) = (context.Http, context.Http.Response);
        HeldBody? body = null;
        try
        {
            body = await HeldBody.RunAsync(http, next, () =>
            {
                // Only while it writes can one tell that a status code page has run.
                context.RanErrorPage |= ErrorPages.IsRunning(http);
                return IsError(response);
            });
        }
        catch (Exception error)
            when (!response.HasStarted
                && !(error is OperationCanceledException && http.RequestAborted.IsCancellationRequested)
            )
        {
            // The server no longer sees it, so do what it would have done.
            Log.Unhandled(context.Logger, error);
            http.Feature<IHttpMetricsTagsFeature>()?.Tags.Add(new("error.type", error.GetType().FullName));
            context.Fail(error);
            response.Clear();
            response.StatusCode = (error as BadHttpRequestException)?.StatusCode
                ?? StatusCodes.Status500InternalServerError;
        }

        if (body is { IsOpen: false })
        {
            return;
        }

        if (IsError(response) && response.StatusCode != StatusCodes.Status422UnprocessableEntity)
        {
            // The page stays, so its URL must too.
            context.Response.PreventPush();
        }

        if (IsError(response) && (body is null || NeedsFragment(context, body)))
        {
            await WriteFragmentAsync(context, context.ShowsExceptionPage ? body?.Text(Encoding.UTF8) : null);
        }
        else if (body is { Bytes.IsEmpty: false })
        {
            await response.Body.WriteAsync(body.Bytes, http.RequestAborted);
        }
    }

    /// <summary>Whether the response so far is an empty error or an error page, whose body will be replaced.</summary>
    public static bool WillReplace(HtmxContext context) =>
        AppliesTo(context)
        && IsError(context.Http.Response)
        && !IsMeantForHtmx(context)
        && (
            context.RanErrorPage
            || context.ShowsExceptionPage
            || ErrorPages.IsRunning(context.Http)
            || context.Http.Response.ContentType?.StartsWith("text/", StringComparison.OrdinalIgnoreCase) != true
        );

    private static bool IsError(HttpResponse response) =>
        response.StatusCode >= StatusCodes.Status400BadRequest && !response.Navigates();

    private static bool IsMeantForHtmx(HtmxContext context) =>
        context.AnswersWithFragment
        || (context.Http.Response.ContentType is not null && context.Http.Response.Headers.ContainsKey(Keys.Retarget));

    private static bool NeedsFragment(HtmxContext context, HeldBody body) => body.Bytes.IsEmpty || WillReplace(context);

    private async Task WriteFragmentAsync(HtmxContext context, string? exceptionPage)
    {
        var (http, response) = (context.Http, context.Http.Response);
        var exception = environment.IsDevelopment()
            ? context.Exception ?? http.Feature<IExceptionHandlerFeature>()?.Error
            : null;
        var error = new HtmxError(
            response.StatusCode,
            Activity.Current?.TraceId.ToString() ?? http.TraceIdentifier,
            exception
        );

        context.RestoreRequest();
        var html = await OwnPartialAsync(context, error) ?? ErrorMarkup.Message(error);
        var updates = await context.Updates.RenderAsync();

        response.Headers.Remove(HeaderNames.ContentEncoding);
        response.Headers.Remove(HeaderNames.ETag);
        response.Headers.CacheControl = "no-store";
        response.Headers[Keys.Error] = "true";
        (response.ContentType, response.ContentLength) = (UpdateAppender.Html, null);

        // Started first, because some apps set their content security policy only then.
        await response.StartAsync(http.RequestAborted);
        var hasPolicy =
            context.HadContentSecurityPolicy || response.Headers.ContainsKey(HeaderNames.ContentSecurityPolicy);
        await response.WriteAsync(
            html + ErrorMarkup.Details(exception, hasPolicy ? null : exceptionPage) + updates,
            http.RequestAborted
        );
    }

    private static async Task<string?> OwnPartialAsync(HtmxContext context, HtmxError error)
    {
        if (context.App.Options.Errors.Partial is not { } partial)
        {
            return null;
        }

        try
        {
            var views = new ViewRenderer(context);
            return views.ToHtml(await views.PartialAsync(partial, error));
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            Log.ErrorPartialFailed(context.Logger, partial, failure);
            return null;
        }
    }
}
