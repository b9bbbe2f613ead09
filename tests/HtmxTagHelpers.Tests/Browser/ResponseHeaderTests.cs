namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class ResponseHeaderTests
{
    [Theory]
    [BothVersions("push", "", 200, "/st%C3%A4dte", 1)]
    [BothVersions("push", "", 204, "/st%C3%A4dte", 1)]
    [BothVersions("push", "", 422, "/st%C3%A4dte", 1)]
    [BothVersions("push-own", "", 200, "/reply?a=1", 1)]
    [BothVersions("replace", "hx-push-url=true", 200, "/replaced", 0)]
    [BothVersions("no-push", "hx-push-url=true", 200, "/Lab", 0)]
    [BothVersions("no-replace", "hx-replace-url=true", 200, "/Lab", 0)]
    public async Task History_headers_move_the_address(
        HtmxVersion version,
        string header,
        string attribute,
        int status,
        string path,
        int entries
    )
    {
        await using var tab = await Site.On(version)
            .Lab(
                html => $"<button id=go hx-get='/reply?a=1' {html.Raw(attribute)}>go</button>",
                Replies.With(
                    h =>
                        _ = header switch
                        {
                            "push" => h.PushUrl("~/städte"),
                            "push-own" => h.PushUrl("true"),
                            "replace" => h.ReplaceUrl("/replaced").PreventPush(),
                            "no-push" => h.PreventPush(),
                            _ => h.PreventReplace(),
                        },
                    status == 204 ? null : "done",
                    status
                )
            );
        tab.AllowErrorStatuses();
        var before = await tab.Eval<int>("history.length");
        await tab.Click();
        await tab.HasSent(1);

        await tab.Shows("#go", status == 204 ? "go" : "done");
        await tab.IsAt(path);
        Assert.Equal(before + entries, await tab.Eval<int>("history.length"));
    }

    [Theory]
    [BothVersions("redirect", "/Lab/st%C3%A4dte", true)]
    [BothVersions("refresh", "/Lab", true)]
    [BothVersions("location", "/Fragments?q=a,path", false)]
    public async Task Navigation_headers_load_a_whole_page(
        HtmxVersion version,
        string header,
        string path,
        bool reloads
    )
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ => $"<h1>Lab</h1><button id=go hx-get=/reply>go</button>",
                _ =>
                    header switch
                    {
                        "redirect" => HtmxResults.Redirect("/Lab/städte"),
                        "refresh" => HtmxResults.Refresh(),
                        _ => HtmxResults.Location("/Fragments?q=a,path"),
                    }
            );
        await tab.Run("window.old = true; document.querySelector('h1').id = 'old'");
        await tab.Click();

        await tab.Has("h1:not(#old)");
        await tab.IsAt(path);
        Assert.Equal(!reloads, await tab.Eval<bool>("window.old === true"));
    }

    [Theory]
    [BothVersions(false, null, "/Lab", 0)]
    [BothVersions("/pushed", null, "/pushed", 1)]
    [BothVersions(true, null, "/reply/next?ids=1&ids=2&price=1.5", 1)]
    [BothVersions(null, "/replaced", "/replaced", 0)]
    public async Task A_location_takes_its_options(
        HtmxVersion version,
        object push,
        string replace,
        string path,
        int entries
    )
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ => $"<button id=go hx-get=/reply>go</button><p id=t>old </p><p id=side></p><i id=source></i>",
                http =>
                    http.Request.Path != "/reply"
                        ? "<b>skipped</b><u>selected</u><p id=side>beside</p>"
                        : HtmxResults.Location(
                            new HtmxLocation
                            {
                                Path = "~/reply/next",
                                Source = "#source",
                                Target = "#t",
                                Swap = SwapStyle.BeforeEnd,
                                Select = "u",
                                SelectOob = "#side",
                                Values = new Dictionary<string, object> { ["ids"] = new[] { 1, 2 }, ["price"] = 1.5 },
                                Headers = new Dictionary<string, string> { ["X-Own"] = "1" },
                                Push = push,
                                Replace = replace,
                            }
                        )
            );
        var before = await tab.Eval<int>("history.length");
        await tab.Click();

        await tab.Shows("#t", "old selected");
        await tab.Shows("#side", "beside");
        await tab.IsAt(path);
        Assert.Equal(before + entries, await tab.Eval<int>("history.length"));
        Assert.Equal("1", tab.Requests[1].Headers["X-Own"]);
        Assert.EndsWith("source", tab.Requests[1].Headers[version == HtmxVersion.V2 ? "HX-Trigger" : "HX-Source"]);
    }

    [Theory]
    [BothVersions("#größe", "[id=größe]", 200)]
    [BothVersions("#größe", "[id=größe]", 500)]
    [BothVersions("#größ i", "i", 200)]
    [BothVersions("this", "#go", 200)]
    public async Task Retarget_reswap_and_reselect_win_over_the_element(
        HtmxVersion version,
        string selector,
        string target,
        int status
    )
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ =>
                    $"<button id=go hx-get=/reply hx-target=#own hx-select=b {ResponseTargets.AnyError("#own")}>old </button><p id=own></p><p id=größe>old </p><p id=größ><i>old </i></p>",
                Replies.With(
                    h => h.Retarget(selector).Reswap(SwapStyle.BeforeEnd).Reselect(".ü"),
                    "<b>skipped</b><u class=ü>new</u>",
                    status
                )
            );
        tab.AllowErrorStatuses();
        await tab.Click();

        await tab.Shows(target, "old new");
        await tab.Shows("#own", "");
    }

    [Theory]
    [BothVersions("innerHTML", 200, "new")]
    [BothVersions("outerHTML", 200, "new")]
    [BothVersions("delete", 200, "")]
    [BothVersions("innerHTML", 204, "go")]
    public async Task Events_reach_the_body_in_order_and_late_ones_see_the_swap(
        HtmxVersion version,
        string swap,
        int status,
        string text
    )
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ => $"<main><button id=go hx-get=/reply hx-swap={swap}>go</button></main>",
                Replies.With(
                    h =>
                        h.WithTrigger("settled", new[] { 1, 2 }, HtmxTriggerTiming.AfterSettle)
                            .WithTrigger("swapped", "Größe ✓", HtmxTriggerTiming.AfterSwap)
                            .WithTrigger("first", new { Id = 7 }),
                    status == 204 ? null : "<b>new</b>",
                    status
                )
            );
        await tab.Run(
            """
            window.seen = [];
            document.body.addEventListener('first', e => seen.push(`first ${e.detail.Id}`));
            for (const name of ['swapped', 'settled']) document.body.addEventListener(name, e => seen.push(`${e.detail.value} ${document.querySelector('main').textContent}`));
            """
        );
        await tab.Click();
        await tab.Until("seen.length === 3");

        Assert.Equal(["first 7", $"Größe ✓ {text}", $"1,2 {text}"], await tab.Eval<string[]>("seen"));
    }

    [Theory]
    [BothVersions]
    public async Task StopPolling_ends_the_polling_and_shows_the_last_answer(HtmxVersion version)
    {
        var count = 0;
        await using var tab = await Site.On(version)
            .Lab(
                html => $"<p {html.HxGet().Url("/reply").Trigger(HxTrigger.Every(TimeSpan.FromMilliseconds(40)))}></p>",
                http =>
                {
                    if (Interlocked.Increment(ref count) < 3)
                    {
                        return "running";
                    }

                    http.Response.StopPolling();
                    return "finished";
                }
            );
        await tab.Shows("p", "finished");
        await tab.Settle();

        var sent = tab.Requests.Length;
        await tab.Settle();
        await tab.HasSent(sent);
    }
}
