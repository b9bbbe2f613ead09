using System.Net.ServerSentEvents;

namespace HtmxTagHelpers.Tests;

public class StreamTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private static readonly HttpClient Client = new(
        new SocketsHttpHandler { UseCookies = false, MaxResponseDrainSize = 0 }
    );

    private static readonly Dictionary<string, Action<HtmxResponseHeaders>> NeedHeaders = new()
    {
        ["HX-Push-Url"] = h => h.PushUrl("/a"),
        ["HX-Replace-Url"] = h => h.PreventReplace(),
        ["HX-Retarget"] = h => h.Retarget("#a"),
        ["HX-Reswap"] = h => h.Reswap(SwapStyle.OuterHTML),
        ["HX-Reselect"] = h => h.Reselect("#a"),
        ["Vary"] = h => h.WithVary(),
    };

    public static TheoryData<string> Headers => [.. NeedHeaders.Keys];

    private static Site Live => LiveSites.On(HtmxVersion.V2);

    [Fact]
    public async Task Any_client_reads_standard_events_at_once_behind_compression()
    {
        var end = new TaskCompletionSource();
        using var response = await Request(Live, async (stream, cancel) =>
        {
            await stream.SendAsync(h => h.Update("#a", new HtmlString("one\n\ntwo")));
            await end.Task.WaitAsync(cancel);
        });
        await using var events = SseParser
            .Create(await response.Content.ReadAsStreamAsync())
            .EnumerateAsync()
            .GetAsyncEnumerator();

        Assert.True(await events.MoveNextAsync().AsTask().WaitAsync(Patience));
        Assert.Contains(">one\n\ntwo</hx-partial>", events.Current.Data);
        Assert.Equal("text/event-stream", response.Content.Headers.ContentType.MediaType);
        Assert.Equal(["no"], response.Headers.GetValues("X-Accel-Buffering"));

        end.SetResult();
        Assert.True(await events.MoveNextAsync());
        Assert.Equal("end", events.Current.EventType);
        Assert.False(await events.MoveNextAsync());
    }

    [Theory]
    [MemberData(nameof(Headers))]
    public async Task What_needs_a_header_throws_and_leaves_the_stream_usable(string header)
    {
        var body = await Read(Live, async (stream, _) =>
        {
            var error = await Assert.ThrowsAsync<HtmxException>(() =>
                stream.SendAsync(h => NeedHeaders[header](h.Toast("lost")))
            );
            await stream.SendAsync(h => h.Update("#a", new HtmlString(error.Message)));
        });

        Assert.Contains($"{header} cannot be part of a stream's message", body);
        Assert.DoesNotContain("lost", body);
    }

    [Fact]
    public async Task A_cookie_in_a_message_is_an_error()
    {
        using var visitor = Site.On(HtmxVersion.V2)
            .Visit(http => LiveSites.StreamOf(_ => http.Response.Cookies.Append("a", "b")));

        Assert.Matches(
            "(?s)event: failure.*Set-Cookie cannot be part",
            (await visitor.Get("/reply", Visitor.Htmx)).Body
        );
    }

    [Fact]
    public async Task Nothing_follows_a_redirect_or_the_end()
    {
        HtmxStreamWriter kept = null;
        Exception afterRedirect = null;
        await Read(Live, async (stream, _) =>
        {
            kept = stream;
            await stream.SendAsync(h => h.Refresh());
            afterRedirect = await Record.ExceptionAsync(() => stream.SendAsync(h => h.Toast("late")));
        });

        Assert.Contains("Send it last", afterRedirect.Message);
        var afterEnd = await Assert.ThrowsAsync<HtmxException>(() => kept.SendAsync(h => h.Toast("late")));
        Assert.Contains("Await each SendAsync", afterEnd.Message);
    }

    [Fact]
    public async Task Messages_from_parallel_tasks_stay_whole()
    {
        var body = await Read(Live, (stream, cancel) =>
            Parallel.ForAsync(0, 50, cancel, async (i, _) =>
                await stream.SendAsync(h => h.Update($"#a{i}", "_Text", $"{i}"))
            )
        );

        Assert.All(Enumerable.Range(0, 50), i =>
            Assert.Matches($"\n\ndata: <hx-partial hx-target=\"#a{i}\"[^>]*><span>{i}</span></hx-partial>\n\n", body)
        );
    }

    [Fact]
    public async Task A_client_that_does_not_read_stops_the_sender_and_leaving_cancels_it()
    {
        const int Megabytes = 200;
        var megabyte = new HtmlString(new('x', 1024 * 1024));
        var sent = 0;
        var ending = new TaskCompletionSource<Exception>();
        var response = await Request(Live, async (stream, _) => ending.SetResult(
                await Record.ExceptionAsync(async () =>
                {
                    for (; sent < Megabytes; sent++)
                    {
                        await stream.SendAsync(h => h.Update("#a", megabyte));
                    }
                })
            ));

        for (var seen = -1; seen != sent; await Task.Delay(200))
        {
            seen = sent;
        }

        Assert.InRange(sent, 0, Megabytes / 4);
        response.Dispose();
        Assert.IsAssignableFrom<OperationCanceledException>(await ending.Task.WaitAsync(Patience));
    }

    [Fact]
    public async Task An_idle_stream_gets_comments()
    {
        var site = Site.Variant("hasty clock", HtmxVersion.V2, services =>
            services.AddSingleton<TimeProvider, HastyClock>()
        );
        using var response = await Request(site, (_, cancel) => Task.Delay(Timeout.Infinite, cancel));

        var start = new byte[9];
        await (await response.Content.ReadAsStreamAsync()).ReadExactlyAsync(start).AsTask().WaitAsync(Patience);
        Assert.Equal(":\n\n:\n\n:\n\n"u8.ToArray(), start);
    }

    [Fact]
    public async Task A_minimal_api_streams_and_the_output_cache_does_not_store_it()
    {
        using var visitor = Live.Visit();
        var first = await visitor.Get("/streamed", Visitor.Htmx);

        Assert.Contains("<hx-partial", first.Body);
        Assert.NotEqual(first.Body, (await visitor.Get("/streamed", Visitor.Htmx)).Body);
    }

    [Fact]
    public async Task A_controller_streams()
    {
        using var visitor = Live.Visit();
        var answer = await visitor.Get("/steps", Visitor.Htmx);

        Assert.Matches("(?s)#out.*from a controller.*event: end", answer.Body);
    }

    [Fact]
    public async Task The_token_is_settled_first_and_earlier_updates_go_ahead()
    {
        using var visitor = Live.Visit(
            Replies.With(
                h => h.Update("#early", "_Text", "early"),
                HtmxResults.Stream((stream, _) => stream.SendAsync(h => h.Update("#rows", "_StreamedRow", null)))
            )
        );
        var answer = await visitor.Get("/reply", Visitor.Htmx);

        Assert.Matches("(?s)#early.*#rows.*event: end", answer.Body);
        var token = answer.Document.QuerySelector("form input").GetAttribute("value");
        Assert.Equal(200, (await visitor.Send("POST", "/guarded", $"RequestVerificationToken: {token}")).Status);
    }

    [Fact]
    public async Task An_exception_is_logged_and_shown_in_development()
    {
        var site = Site.On(HtmxVersion.V2);
        var body = await Read(site, (stream, _) => stream.SendAsync(h => h.Update("#a", "_NoSuchView", null)));

        Assert.Matches("(?s)event: failure.*_NoSuchView.*event: end", body);
        Assert.Contains(site.Warnings, warning => warning.Contains("_NoSuchView"));
    }

    private static async Task<string> Read(Site site, Func<HtmxStreamWriter, CancellationToken, Task> handler)
    {
        using var visitor = site.Visit(_ => HtmxResults.Stream(handler));
        return (await visitor.Get("/reply", Visitor.Htmx, "HX-Script: true")).Body;
    }

    private static async Task<HttpResponseMessage> Request(
        Site site,
        Func<HtmxStreamWriter, CancellationToken, Task> handler
    )
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, new Uri(site.Address, "/reply"));
        request.Headers.Add("Cookie", site.CookieFor(_ => HtmxResults.Stream(handler)));
        request.Headers.Add("Accept-Encoding", "gzip");
        return await Client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
    }

    private sealed class HastyClock : TimeProvider
    {
        public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period) =>
            base.CreateTimer(callback, state, Hasten(dueTime), Hasten(period));

        private static TimeSpan Hasten(TimeSpan time) => time == TimeSpan.FromSeconds(15) ? time / 1000 : time;
    }
}
