namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class StreamBrowserTests
{
    [Theory]
    [BothVersions]
    public async Task Each_message_takes_effect_while_the_request_lasts(HtmxVersion version)
    {
        var (goOn, end) = (new TaskCompletionSource(), new TaskCompletionSource());
        await using var tab = await Open(version, async (stream, cancel) =>
        {
            await stream.SendAsync(h => h.Update("#out", new HtmlString("a\n\ndata: ü\r\n b")).Remove("#old"));
            await goOn.Task.WaitAsync(cancel);
            await stream.SendAsync(h =>
                h.Update("#rows", "_StreamedRow", null).Toast("Half").Focus("#in-row").WithTrigger("step", 7)
            );
            await end.Task.WaitAsync(cancel);
        });
        await tab.Run("document.addEventListener('step', event => window.step = event.detail.value)");

        await tab.Click();
        await tab.Has("#old", 0);
        Assert.Equal("a\n\ndata: ü\n b", await tab["#out"].TextContentAsync());

        goOn.SetResult();
        await tab.Shows(".htmx-toast span", "Half");
        await Expect(tab["#in-row"]).ToBeFocusedAsync();
        await tab.Until("window.step === 7");
        await tab.Click("#in-row");
        await tab.Shows("#out", "posted");
        await tab.Has("#go.htmx-request:disabled");

        end.SetResult();
        await tab.HasSent(2);
        await tab.Shows("#go:enabled", "go");
        await tab.Has("#errors *", 0);
    }

    [Theory]
    [BothVersions]
    public async Task A_message_can_close_the_dialog_that_asked(HtmxVersion version)
    {
        await using var tab = await LiveSites
            .On(version)
            .LabInApp(
                _ => $"<dialog open><button id=go hx-get=/app/reply>Start</button></dialog>",
                _ => LiveSites.StreamOf(h => h.CloseDialog())
            );

        await tab.Click();

        await tab.Has("dialog:not([open])");
    }

    [Theory]
    [BothVersions]
    public async Task A_late_message_leaves_a_dialog_that_was_opened_again(HtmxVersion version)
    {
        var end = new TaskCompletionSource();
        var job = HtmxResults.Stream(
            async (stream, cancel) =>
            {
                await stream.SendAsync(h => h.UpdateText("#state", "working"));
                await end.Task.WaitAsync(cancel);
                await stream.SendAsync(h => h.CloseDialog().Toast("Done"));
            }
        );
        await using var tab = await LiveSites
            .On(version, LiveSites.StrictPolicy, [Safeguarded.Switch])
            .LabInApp(
                _ => $"<dialog open><button id=go hx-get=/app/reply>Start</button><p id=state></p></dialog>",
                _ => job
            );
        await tab.Click();
        await tab.Shows("#state", "working");

        await tab.Run(
            """
            new Promise(resolve => {
              const dialog = document.querySelector('dialog');
              dialog.onclose = () => resolve(dialog.showModal());
              dialog.close();
            })
            """
        );
        end.SetResult();

        await tab.Shows(".htmx-toast span", "Done");
        await tab.Has("dialog[open]");
    }

    [Theory]
    [BothVersions]
    public async Task The_timeout_of_htmx_does_not_cut_it(HtmxVersion version)
    {
        var end = new TaskCompletionSource();
        await using var tab = await Open(version, async (stream, cancel) =>
        {
            await end.Task.WaitAsync(cancel);
            await stream.SendAsync(h => h.Update("#out", "_Text", "late"));
        });
        await tab.Run("htmx.config.timeout = htmx.config.defaultTimeout = 1500");

        await tab.ClickFor(response => response.Url.EndsWith("/reply", StringComparison.Ordinal));
        await tab.Run("new Promise(resolve => setTimeout(resolve, htmx.config.timeout))");
        end.SetResult();
        await tab.Shows("#out", "late");
    }

    [Theory]
    [BothVersions]
    public async Task It_may_replace_its_own_element_and_is_cancelled_when_others_remove_it(HtmxVersion version)
    {
        var token = CancellationToken.None;
        await using var tab = await Open(version, async (stream, cancel) =>
        {
            token = cancel;
            await stream.SendAsync(h => h.Update("#box", "_Text", "working"));
            await stream.SendAsync(h => h.Update("#out", "_Text", "still here"));
            await Task.Delay(Timeout.Infinite, cancel);
        });
        tab.Allow("htmx:afterRequest", "htmx:sendAbort");

        await tab.Click();
        await tab.Shows("#out", "still here");
        await tab.Settle();
        Assert.False(token.IsCancellationRequested);

        await tab.Run("document.querySelector('#box').remove()");
        await Tab.Eventually(() => token.IsCancellationRequested, "a cancelled token");
        await tab.Has("#errors *", 0);
    }

    [Theory]
    [BothVersions("at once")]
    [BothVersions("after a delay")]
    [BothVersions("in a transition")]
    public async Task Updates_land_after_one_that_removes_its_element(HtmxVersion version, string when)
    {
        var style = when switch
        {
            "at once" => SwapStyle.OuterHTML,
            "after a delay" => SwapStyle.OuterHTML.AfterSwapDelay(TimeSpan.FromMilliseconds(50)),
            _ => SwapStyle.OuterHTML.Transition(true),
        };
        var goOn = new TaskCompletionSource();
        await using var tab = await Open(version, async (stream, cancel) =>
        {
            await stream.SendAsync(h =>
                h.Update("#box", "_Text", "working", style).Update("#old", "_Text", "same message")
            );
            await goOn.Task.WaitAsync(cancel);
            await stream.SendAsync(h => h.Update("#out", "_Text", "next message"));
        });

        await tab.Click();
        await tab.Has("#box", 0);
        await tab.Shows("#old", "same message");
        goOn.SetResult();
        await tab.Shows("#out", "next message");
    }

    [Theory]
    [BothVersions]
    public async Task It_may_replace_its_own_target_and_nothing_lands_twice(HtmxVersion version)
    {
        var end = new TaskCompletionSource();
        await using var tab = await LiveSites
            .On(version)
            .LabInApp(
                _ =>
                    $"<button id=go hx-post=/app/reply hx-target=#old hx-push-url=true>go</button><p id=old></p><p id=out></p>",
                _ =>
                    HtmxResults.Stream(
                        async (stream, cancel) =>
                        {
                            await stream.SendAsync(h =>
                                h.Remove("#old").Update("#out", "_Text", "once", SwapStyle.BeforeEnd)
                            );
                            await end.Task.WaitAsync(cancel);
                        }
                    )
            );

        await tab.Click();
        await tab.Has("#old", 0);
        end.SetResult();
        await tab.HasSent(1);
        await tab.Has("#out span");
        await tab.IsAt("/app/Lab");
    }

    [Theory]
    [BothVersions]
    public async Task Leaving_the_page_cancels_it(HtmxVersion version)
    {
        var token = CancellationToken.None;
        await using var tab = await Open(version, async (stream, cancel) =>
        {
            token = cancel;
            await stream.SendAsync(h => h.Update("#out", "_Text", "first"));
            await Task.Delay(Timeout.Infinite, cancel);
        });
        tab.Allow("htmx:afterRequest", "htmx:sendAbort", "htmx:sendError", "htmx:error");

        await tab.Click();
        await tab.Shows("#out", "first");
        await tab.Go("/app/Orders");
        await Tab.Eventually(() => token.IsCancellationRequested, "a cancelled token");
    }

    [Theory]
    [BothVersions]
    public async Task An_exception_shows_in_the_error_target_without_details(HtmxVersion version)
    {
        await using var tab = await Open(version, async (stream, _) =>
        {
            await stream.SendAsync(h => h.Update("#out", "_Text", "first"));
            throw new InvalidOperationException("secret");
        });

        await tab.Click();
        await Expect(tab["#errors"]).ToContainTextAsync("Something went wrong");
        await tab.HasSent(1);
        await Expect(tab["#errors"]).ToContainTextAsync("Status 500");
        await tab.Shows("#out", "first");
        Assert.DoesNotContain("secret", await tab.Html());
    }

    [Theory]
    [BothVersions("reset")]
    [BothVersions("cut short")]
    public async Task A_broken_connection_shows_and_repeats_nothing(HtmxVersion version, string how)
    {
        using var timeLimit = new CancellationTokenSource();
        HttpContext request = null;
        await using var tab = await Open(
            version,
            async (stream, cancel) =>
            {
                await stream.SendAsync(h => h.Update("#out", "_Text", "first"));
                await Task.Delay(Timeout.Infinite, cancel);
            },
            http => (request = http).RequestAborted = timeLimit.Token
        );
        tab.Allow("Failed to load resource", "htmx:afterRequest", "htmx:sendError", "htmx:error");

        await tab.Click();
        await tab.Shows("#out", "first");
        if (how == "reset")
        {
            request.Abort();
        }

        await timeLimit.CancelAsync();
        await Expect(tab["#errors"]).ToContainTextAsync("could not be reached");
        await tab.HasSent(1);
        await tab.Has("#errors .htmx-error");
    }

    [Theory]
    [BothVersions]
    public async Task A_last_redirect_takes_its_toast_along(HtmxVersion version)
    {
        await using var tab = await Open(version, (stream, _) =>
            stream.SendAsync(h => h.Toast("Größe: fertig").Redirect("~/Orders"))
        );

        await tab.Click();
        await tab.IsAt("/app/Orders");
        await tab.Shows(".htmx-toast span", "Größe: fertig");
    }

    [Theory]
    [BothVersions]
    public async Task A_last_location_is_fetched_without_a_reload(HtmxVersion version)
    {
        await using var tab = await Open(version, (stream, _) =>
            stream.SendAsync(h => h.Location(new HtmxLocation { Path = "~/reply/next", Target = "#out" }))
        );

        await tab.Click();
        await tab.Shows("#out", "posted");
        await tab.IsAt("/app/reply/next");
    }

    private static Task<Tab> Open(
        HtmxVersion version,
        Func<HtmxStreamWriter, CancellationToken, Task> handler,
        Action<HttpContext> before = null
    ) =>
        LiveSites
            .On(version)
            .LabInApp(
                html =>
                    $"""
                        <div id=box><button id=go hx-post=/app/reply {html.Hx().DisableDuringRequest()}>go</button></div>
                        <pre id=out></pre><p id=old>old</p><ul id=rows></ul>
                        """,
                http =>
                {
                    before?.Invoke(http);
                    return http.Request.Path == "/reply" ? HtmxResults.Stream(handler) : "posted";
                }
            );
}
