namespace HtmxTagHelpers.TestSite;

/// <summary>What live-load.mjs and behind-nginx.mjs in tests/scripts ask of the site.</summary>
public static class LiveLoad
{
    private static int _openStreams;
    private static int _publishes;

    public static void MapLiveLoad(this WebApplication app)
    {
        app.MapHtmxLive();
        app.MapPost("/load/publish", PublishAsync);
        app.MapGet("/load/publishes", () => $"{_publishes}");
        app.MapGet("/load/processor-time", () => Environment.CpuUsage.TotalTime.TotalMilliseconds);
        app.MapGet("/load/stream", () => HtmxResults.Stream(SendEachSecondAsync));
        app.MapGet("/load/one-message", () => HtmxResults.Stream(SendOnceAsync));
        app.MapPost("/load/long/{way}", SendLong);
        app.MapGet("/load/state", () => new
            {
                Heap = GC.GetTotalMemory(true),
                Environment.WorkingSet,
                Streams = _openStreams,
            });
    }

    /// <summary>Toasts or state that would not fit into 4 KB of headers as they are.</summary>
    private static IResult SendLong(HttpResponse response, string way, string load)
    {
        string Text(string letters, int length) => Random.Shared.GetString(letters, length);

        foreach (var key in new[] { "a", "b" })
        {
            _ = load switch
            {
                "toasts" => response.Htmx().Toast(Text("абвгдежзийклмнопрстуфхцчшщыэюя", 399), ToastKind.Warning),
                "state" => response
                    .Htmx()
                    .SetState(key, Text("abcdefghijklmnopqrstuvwxyz0123456789", 1400))
                    .Toast(key, ToastKind.Warning),
                _ => response.Htmx().WithTrigger(key, Text("abc", 2100)),
            };
        }

        const string Page = "/Subscribed?case=load";
        return way switch
        {
            "htmx-redirect" => HtmxResults.Redirect(Page),
            "followed" => Results.Redirect(Page),
            _ => Results.NoContent(),
        };
    }

    private static Task PublishAsync(IHtmxPublisher publisher)
    {
        Interlocked.Increment(ref _publishes);
        return publisher.PublishAsync("load");
    }

    private static async Task SendOnceAsync(HtmxStreamWriter stream, CancellationToken cancel)
    {
        await stream.SendAsync(h => h.Update("#out", "_Text", "tick"));
        await Task.Delay(Timeout.Infinite, cancel);
    }

    private static async Task SendEachSecondAsync(HtmxStreamWriter stream, CancellationToken cancel)
    {
        Interlocked.Increment(ref _openStreams);
        try
        {
            while (true)
            {
                await stream.SendAsync(h => h.Update("#out", "_Text", "tick"));
                await Task.Delay(TimeSpan.FromSeconds(1), cancel);
            }
        }
        finally
        {
            Interlocked.Decrement(ref _openStreams);
        }
    }
}
