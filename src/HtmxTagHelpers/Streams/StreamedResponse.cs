using System.Net.ServerSentEvents;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.OutputCaching;

namespace HtmxTagHelpers;

/// <summary>A stream from its headers to its last event.</summary>
internal static class StreamedResponse
{
    public static async Task RunAsync(HttpContext http, Func<HtmxStreamWriter, CancellationToken, Task> handler)
    {
        HtmxApp.Of(http).RequireRegistration("HtmxResults.Stream");
        HeaderText.RequireOpen(http.Response, "A stream");
        ScriptCheck.WarnIfMissing(http, "HtmxResults.Stream");

        var earlierUpdates = PendingResponse.UpdatesOf(http) is { } updates ? await updates.TakeHtmlAsync() : null;
        http.Feature<ViewRenderer>()?.SaveTempData();
        SetHeaders(http);
        if (HttpMethods.IsHead(http.Request.Method))
        {
            return;
        }

        var aborted = http.RequestAborted;
        await http.Response.StartAsync(aborted);
        await using var writer = new EventWriter(http.Response.Body, aborted);
        try
        {
            if (earlierUpdates is not null)
            {
                await writer.WriteAsync(new SseItem<string>(earlierUpdates));
            }

            await RunHandlerAsync(http, writer, handler);
            await writer.WriteAsync(new SseItem<string>("", StreamEvents.End));
        }
        catch (Exception error) when (IsAbort(error, aborted))
        {
            // Nobody is left to tell. If a time limit has cut it, the page misses the last event, and says so.
        }
    }

    public static void AskProxyNotToBuffer(HttpResponse response) => response.Headers["X-Accel-Buffering"] = "no";

    private static void SetHeaders(HttpContext http)
    {
        // A later row may need the token, whose cookie cannot follow it.
        http.RequestServices.GetService<IAntiforgery>()?.GetAndStoreTokens(http);

        var headers = http.Response.Headers;
        headers.ContentType = "text/event-stream";
        headers.CacheControl = "no-cache, no-store";
        headers[HtmxResponseHeaders.Keys.Stream] = "true";

        // Compression and nginx would each hold messages back.
        headers.ContentEncoding = "identity";
        AskProxyNotToBuffer(http.Response);
        http.Feature<IHttpResponseBodyFeature>()?.DisableBuffering();

        // The output cache does not read Cache-Control.
        http.Feature<IOutputCacheFeature>()?.Context.AllowCacheStorage = false;
    }

    private static async Task RunHandlerAsync(
        HttpContext http,
        EventWriter writer,
        Func<HtmxStreamWriter, CancellationToken, Task> handler
    )
    {
        var aborted = http.RequestAborted;
        using var ended = new CancellationTokenSource();
        var time = http.RequestServices.GetService<TimeProvider>() ?? TimeProvider.System;
        var comments = writer.KeepOpenAsync(time, ended.Token);
        try
        {
            await handler(new(http, writer), aborted);
        }
        catch (Exception error) when (!IsAbort(error, aborted))
        {
            await FailAsync(http, writer, error);
        }
        finally
        {
            await ended.CancelAsync();
            await comments;
        }
    }

    private static Task FailAsync(HttpContext http, EventWriter writer, Exception error)
    {
        var failures = http.RequestServices.GetRequiredService<IStreamFailures>();
        failures.Report(http, error);
        return writer.WriteAsync(async () =>
        {
            using var draft = new StreamMessage(http);
            var html = await failures.RenderAsync(http, error);
            ViewRenderer.Of(http).SaveTempData();
            return [new(html, StreamEvents.Failure)];
        });
    }

    private static bool IsAbort(Exception error, CancellationToken aborted) =>
        error is OperationCanceledException or IOException && aborted.IsCancellationRequested;
}
