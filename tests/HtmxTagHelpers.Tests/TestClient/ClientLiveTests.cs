using static HtmxTagHelpers.Tests.LiveSites;

namespace HtmxTagHelpers.Tests;

/// <summary>What a test reads from the client about streams and topics, beyond the page.</summary>
public sealed class ClientLiveTests
{
    [Theory]
    [BothVersions]
    public async Task A_streams_reply_holds_all_of_its_messages(HtmxVersion version)
    {
        var page = await Lab.Open(version, Lab.Button, _ =>
            StreamOf(
                h => h.Update("#out", new HtmlString("one\ntwo")).Toast("Half"),
                h => h.Update("#side", new HtmlString("three")).WithTrigger("step", 7),
                h => h.Toast("Done").Redirect("~/Lab/next")
            )
        );

        var reply = await page.ClickAsync("#go");
        Assert.Equal(
            ["#out one\ntwo", "#side three"],
            reply.Updates.Select(update => $"{update.Target} {update.Html}")
        );
        Assert.Equal(["Half", "Done"], reply.Toasts.Select(toast => toast.Text));
        Assert.Equal(7, (int)reply.Events.Single().Detail["value"]);
        Assert.Equal("/Lab/next", reply.Redirect);
    }

    [Fact]
    public async Task A_streams_exception_reaches_the_test()
    {
        var page = await Lab.Open(HtmxVersion.V2, Lab.Button, _ => StreamOf(_ => throw new FormatException("broken")));

        Assert.Equal("broken", (await Assert.ThrowsAsync<FormatException>(() => page.ClickAsync("#go"))).Message);
    }

    [Fact]
    public async Task A_check_leaves_a_stream_that_has_no_end()
    {
        var left = new TaskCompletionSource();
        var page = await Lab.Open(HtmxVersion.V2, """<p hx-get="/reply"></p>""", _ => HtmxResults.Stream(
                (_, cancel) =>
                {
                    cancel.Register(left.SetResult);
                    return left.Task;
                }
            ));

        await page.CheckAsync();
        await Tab.Eventually(() => left.Task.IsCompleted, "a cancelled token");
    }

    [Theory]
    [BothVersions]
    public async Task Only_the_pages_own_topic_sends_a_request(HtmxVersion version)
    {
        var count = 0;
        var lab = new LabCase(
            "",
            h => $"<p id=live {h.HxGet().Url("/reply").Subscribe("orders")}></p>",
            _ => $"{++count}"
        );
        var page = await lab.ClientOn(Site.On(version, "Site:Live=true")).OpenAsync("/Lab");
        Assert.Equal("1", page.Text("#live"));

        Assert.False((await page.DeliverAsync("Orders")).WasSent);
        Assert.Equal("2", (await page.DeliverAsync("orders")).Body);
        Assert.Equal("2", page.Text("#live"));
    }
}
