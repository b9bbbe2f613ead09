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
    public static bool AppliesTo(PendingResponse pending) =>
        pending.App.Options.Errors.Target is not null && pending.Http.Request.FromHtmx();

    public async Task RunAsync(PendingResponse pending, RequestDelegate next)
    {
        var (http, response) = (pending.Http, pending.Http.Response);
        pending.BodyWillBeReplaced = () => WillReplace(pending);
        HeldBody? body = null;
        try
        {
            body = await HeldBody.RunAsync(http, next, () =>
            {
                // Only while it writes can one tell that a status code page has run.
                ErrorState.Of(pending.Http).RanErrorPage |= ErrorPages.IsRunning(http);
                return IsError(response);
            });
        }
        catch (Exception error)
            when (!response.HasStarted
                && !(error is OperationCanceledException && http.RequestAborted.IsCancellationRequested)
            )
        {
            // The server no longer sees it, so do what it would have done.
            Log.Unhandled(Log.For(pending.Http), error);
            http.Feature<IHttpMetricsTagsFeature>()?.Tags.Add(new("error.type", error.GetType().FullName));
            pending.Fail(error);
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
            pending.Builder.PreventPush();
        }

        if (IsError(response) && (body is null || NeedsFragment(pending, body)))
        {
            await WriteFragmentAsync(
                pending,
                ErrorState.Of(pending.Http).ShowsExceptionPage ? body?.Text(Encoding.UTF8) : null
            );
        }
        else if (body is { Bytes.IsEmpty: false })
        {
            await response.Body.WriteAsync(body.Bytes, http.RequestAborted);
        }
    }

    /// <summary>Whether the response so far is an empty error or an error page, whose body will be replaced.</summary>
    private static bool WillReplace(PendingResponse pending) =>
        AppliesTo(pending)
        && IsError(pending.Http.Response)
        && !IsMeantForHtmx(pending)
        && (
            ErrorState.Of(pending.Http).RanErrorPage
            || ErrorState.Of(pending.Http).ShowsExceptionPage
            || ErrorPages.IsRunning(pending.Http)
            || pending.Http.Response.ContentType?.StartsWith("text/", StringComparison.OrdinalIgnoreCase) != true
        );

    private static bool IsError(HttpResponse response) =>
        response.StatusCode >= StatusCodes.Status400BadRequest && !response.Navigates();

    private static bool IsMeantForHtmx(PendingResponse pending) =>
        pending.AnswersWithFragment
        || (pending.Http.Response.ContentType is not null && pending.Http.Response.Headers.ContainsKey(Keys.Retarget));

    private static bool NeedsFragment(PendingResponse pending, HeldBody body) =>
        body.Bytes.IsEmpty || WillReplace(pending);

    private async Task WriteFragmentAsync(PendingResponse pending, string? exceptionPage)
    {
        var (http, response) = (pending.Http, pending.Http.Response);
        var exception = environment.IsDevelopment()
            ? pending.Exception ?? http.Feature<IExceptionHandlerFeature>()?.Error
            : null;
        var error = new HtmxError(
            response.StatusCode,
            Activity.Current?.TraceId.ToString() ?? http.TraceIdentifier,
            exception
        );

        pending.RestoreRequest();
        var html = await OwnPartialAsync(pending, error) ?? ErrorMarkup.Message(error);
        var updates = await pending.Updates.RenderAsync();

        response.Headers.Remove(HeaderNames.ContentEncoding);
        response.Headers.Remove(HeaderNames.ETag);
        response.Headers.CacheControl = "no-store";
        response.Headers[Keys.Error] = "true";
        (response.ContentType, response.ContentLength) = (UpdateAppender.Html, null);

        // Started first, because some apps set their content security policy only then.
        await response.StartAsync(http.RequestAborted);
        var hasPolicy =
            pending.HadContentSecurityPolicy || response.Headers.ContainsKey(HeaderNames.ContentSecurityPolicy);
        await response.WriteAsync(
            html + ErrorMarkup.Details(exception, hasPolicy ? null : exceptionPage) + updates,
            http.RequestAborted
        );
    }

    private static async Task<string?> OwnPartialAsync(PendingResponse pending, HtmxError error)
    {
        if (pending.App.Options.Errors.Partial is not { } partial)
        {
            return null;
        }

        try
        {
            var views = new ViewRenderer(pending.Http);
            return views.ToHtml(await views.PartialAsync(partial, error));
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            Log.ErrorPartialFailed(Log.For(pending.Http), partial, failure);
            return null;
        }
    }
}
