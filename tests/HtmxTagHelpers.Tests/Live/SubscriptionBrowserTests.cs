using Microsoft.AspNetCore.Mvc.Rendering;
using static HtmxTagHelpers.Tests.LiveSites;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class SubscriptionBrowserTests
{
    private readonly string _topic = NewTopic();
    private int _state;

    [Theory]
    [BothVersions(LiveSites.StrictPolicy)]
    [BothVersions("default-src 'self'; script-src 'nonce-abc'")]
    public async Task A_page_catches_up_once_and_then_follows_its_own_topic(HtmxVersion version, string policy)
    {
        var site = LiveSites.On(version, policy);
        await using var tab = await Open(site);
        await tab.Click("#live");
        await site.Publish(NewTopic());
        await Change(site);

        await tab.Shows("#live", "1");
        await tab.HasSent(2);
        Assert.True(await tab.Eval<bool>("window.signalR === undefined"));
    }

    [Theory]
    [BothVersions]
    public async Task A_burst_becomes_few_requests_and_the_last_is_kept(HtmxVersion version)
    {
        var site = LiveSites.On(version);
        var release = new TaskCompletionSource();
        string markup = null;

        // The element replaces itself, so the signal must outlive the one that it came for.
        await using var tab = await site.LabInApp(
            html => $"{new HtmlString(markup = $"<p id=live hx-swap=outerHTML {Text(Subscriber(html))}>")}old</p>",
            _ => Answer(_state)
        );
        await tab.Shows("#live", "0");
        await Change(site);
        await tab.Request(2);
        for (var i = 0; i < 99; i++)
        {
            await Change(site);
        }

        await Task.Delay(100);
        release.SetResult();
        await tab.Shows("#live", "100");
        await tab.Settle();
        Assert.InRange(tab.Requests.Length, 3, 5);

        async Task<object> Answer(int state)
        {
            await (state == 1 ? release.Task : Task.CompletedTask);
            return $"{markup}{state}</p>";
        }
    }

    [Theory]
    [BothVersions]
    public async Task A_hidden_tab_and_a_reconnected_one_catch_up(HtmxVersion version)
    {
        var site = LiveSites.On(version);
        await using var tab = await Open(site);
        await tab.SetHidden(true);
        await Change(site);
        await tab.Run("new Promise(resolve => setTimeout(resolve, 800))");
        Assert.Single(tab.Requests);

        await tab.SetHidden(false);
        await tab.Shows("#live", "1");

        _state = 2;
        Assert.Single(site.Hub().ConnectionsWith(_topic)).Abort();
        await tab.Shows("#live", "2");
        await Change(site);
        await tab.Shows("#live", "3");
    }

    [Theory]
    [BothVersions]
    public async Task Swapped_in_elements_subscribe_over_one_connection_and_removed_ones_stop(HtmxVersion version)
    {
        var site = LiveSites.On(version);
        var other = NewTopic();
        string markup = null;
        await using var tab = await site.LabInApp(
            html =>
            {
                markup = $"<p id=live {Text(Subscriber(html))}></p><p id=other {Text(Subscriber(html, other))}></p>";
                return $"<button id=go hx-get=/app/reply/more hx-target=#box>go</button><div id=box></div>";
            },
            http => http.Request.Path == "/reply/more" ? markup : $"{_state}"
        );
        Assert.False(await tab.Eval<bool>("performance.getEntries().some(entry => /signalr|-live/.test(entry.name))"));

        await tab.Click();
        await tab.Shows("#live", "0");
        await tab.Shows("#other", "0");
        Assert.Same(Assert.Single(site.Hub().ConnectionsWith(_topic)), site.Hub().ConnectionsWith(other)[0]);

        await tab.Run("document.querySelector('#live').remove()");
        await Tab.Eventually(() => site.Hub().Left.Contains(_topic), "the topic to be left");
        await tab.Run("document.querySelector('#other').remove()");
        await Tab.Eventually(() => site.Hub().ConnectionsWith(other) is [], "the connection to close");
    }

    [Fact]
    public async Task A_copy_that_htmx_2_has_stored_for_Back_catches_up()
    {
        var site = LiveSites.On(HtmxVersion.V2);
        await using var tab = await site.LabInApp(
            html => $"<p id=live {Subscriber(html)}>old</p><a id=go hx-get=/app/reply/next hx-push-url=true>go</a>",
            _ => $"{_state}"
        );
        await tab.Shows("#live", "0");
        await tab.Click();
        await tab.IsAt("/app/reply/next");
        await Change(site);
        await tab.Shows("#live", "1");

        await tab.Run("history.back()");
        await tab.Shows("#go", "go");
        await tab.Shows("#live", "1");
    }

    [Fact]
    public async Task A_topic_with_a_wrong_signature_is_reported()
    {
        await using var tab = await LiveSites
            .On(HtmxVersion.V2)
            .LabInApp(html => $"<p {html.Raw(Text(Subscriber(html)).Replace("CfDJ8", "CfDJ9"))}></p>", _ => "new");

        await tab.Logs("its signature is not this app's");
        await tab.HasSent(0);
    }

    [Theory]
    [BothVersions]
    public async Task A_hidden_tab_lets_go_of_its_connection(HtmxVersion version)
    {
        var site = LiveSites.On(version);
        await using var tab = await Open(site);

        await tab.SetHidden(true);
        await Tab.Eventually(() => site.Hub().ConnectionsWith(_topic) is [], "the connection to close");
        await Change(site);
        await tab.SetHidden(false);

        await tab.Shows("#live", "1");
    }

    [Theory]
    [BothVersions]
    public async Task A_refresh_that_fails_is_repeated(HtmxVersion version)
    {
        var requests = 0;
        await using var tab = await LiveSites
            .On(version)
            .LabInApp(
                html => $"<p id=live {Subscriber(html)}>old</p>",
                http =>
                {
                    if (++requests == 2)
                    {
                        http.Abort();
                    }

                    return requests <= 2 ? http.Status(503) : "new";
                }
            );
        tab.AllowErrorStatuses();
        tab.Allow("htmx:", "Error");

        await tab.Shows("#live", "new");
    }

    [Theory]
    [BothVersions]
    public async Task A_late_answer_to_a_post_does_not_bring_older_data_for_good(HtmxVersion version)
    {
        var site = LiveSites.On(version);
        var held = new HeldAnswers(_ => "0");
        await using var tab = await site.LabInApp(
            html =>
                $"<p id=live {Subscriber(html)}>old</p><button id=go hx-post=/app/reply hx-target=#live>go</button>",
            http => HttpMethods.IsGet(http.Request.Method) ? $"{_state}" : held.Reply(http)
        );
        await tab.Shows("#live", "0");

        await tab.Click();
        await held.Arrival();
        await Change(site);
        await tab.Shows("#live", "1");
        await held.Release();

        await tab.HasSent(4);
        await tab.Shows("#live", "1");
    }

    [Theory]
    [BothVersions]
    public async Task A_handlers_max_age_does_not_hide_a_change(HtmxVersion version)
    {
        var site = LiveSites.On(version);
        await using var tab = await site.LabInApp(
            html => $"<p id=live {html.HxGet().Url($"/app/reply/{Guid.NewGuid()}").Subscribe(_topic)}>old</p>",
            http =>
            {
                http.Response.Headers.CacheControl = "private, max-age=600";
                return $"{_state}";
            }
        );
        await tab.Shows("#live", "0");

        await Change(site);

        await tab.Shows("#live", "1");
    }

    [Theory]
    [BothVersions]
    public async Task A_publish_cancels_no_job(HtmxVersion version)
    {
        const string Button = "<button id=go hx-post=/app/reply>Run</button>";
        var site = LiveSites.On(version);
        var goOn = new TaskCompletionSource();
        await using var tab = await site.LabInApp(
            html => $"<p id=live {Subscriber(html)}>old</p><p id=out></p>",
            http => HttpMethods.IsGet(http.Request.Method) ? $"{Button}{_state}" : HtmxResults.Stream(RunAsync)
        );
        await tab.Has("#go:not(.htmx-added)");
        await tab.Click();
        await tab.Shows("#out", "begun");

        await Change(site);
        await tab.Shows("#live", "Run1");
        goOn.SetResult();

        await tab.Shows("#out", "done");

        async Task RunAsync(HtmxStreamWriter stream, CancellationToken cancel)
        {
            await stream.SendAsync(h => h.UpdateText("#out", "begun"));
            await goOn.Task.WaitAsync(cancel);
            await stream.SendAsync(h => h.UpdateText("#out", "done"));
        }
    }

    [Theory]
    [BothVersions("Htmx:Errors:Target=#errors", "#errors .htmx-error")]
    [BothVersions("Htmx:Errors:Target=#nowhere", ".htmx-toast")]
    public async Task The_message_of_a_cut_stream_stays(HtmxVersion version, string setting, string message)
    {
        var site = LiveSites.On(version, StrictPolicy, setting);
        var cut = new TaskCompletionSource();
        await using var tab = await site.LabInApp(
            html => $"<p id=live {Subscriber(html)}>old</p><button id=go hx-post=/app/reply>Run</button>",
            http =>
                HttpMethods.IsGet(http.Request.Method)
                    ? $"{_state}"
                    : HtmxResults.Stream(
                        async (stream, _) =>
                        {
                            await stream.SendAsync(h => h.UpdateText("#go", "begun"));
                            await cut.Task;
                            http.Abort();
                        }
                    )
        );
        tab.Allow("Failed to load resource", "htmx:", "Error");
        await tab.Click();
        await tab.Shows("#go", "begun");

        cut.SetResult();
        await tab.Has(message);
        await Change(site);
        await tab.Shows("#live", "1");

        await tab.Has(message);
    }

    [Theory]
    [BothVersions]
    public async Task A_fresh_signature_joins_a_topic_that_was_refused(HtmxVersion version)
    {
        string markup = null;
        await using var tab = await LiveSites
            .On(version)
            .LabInApp(
                html =>
                    $"<p id=live {html.Raw((markup = Text(Subscriber(html))).Replace("CfDJ8", "CfDJ9"))}></p><a id=go href=/app/reply/next hx-boost=true>go</a>",
                http => http.Rest() == "next" ? $"<p id=live {markup}></p>" : "joined"
            );
        await tab.Logs("its signature is not this app's");

        await tab.Click();

        await tab.Shows("#live", "joined");
    }

    private HtmxAttributes Subscriber(IHtmlHelper html, string topic = null) =>
        html.HxGet().Route("reply").Subscribe(topic ?? _topic);

    private async Task<Tab> Open(Site site)
    {
        var tab = await site.LabInApp(html => $"<p id=live {Subscriber(html)}>old</p>", _ => $"{_state}");
        await tab.Shows("#live", "0");
        return tab;
    }

    private Task Change(Site site)
    {
        _state++;
        return site.Publish(_topic);
    }
}
