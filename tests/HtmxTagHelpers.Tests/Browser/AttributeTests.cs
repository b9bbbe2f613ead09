using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class AttributeTests
{
    [Theory]
    [BothVersions]
    public async Task Target_swap_select_and_out_of_band_place_the_response(HtmxVersion version)
    {
        string oob = null;
        await using var tab = await Site.On(version)
            .Lab(
                html =>
                {
                    oob =
                        $"<p id=same {html.Hx().SwapOob()}>replaced</p><div {html.Hx().SwapOob(SwapStyle.BeforeEnd, "li:last-child")}>added</div>";
                    return $"<button id=go {Get(html).Target("#t").Swap(SwapStyle.BeforeEnd).Select("b").SelectOob("#side")}>go</button><p id=t>old </p><p id=side></p><p id=same></p><ul><li>1<li>2 </ul>";
                },
                _ => $"<i>skipped</i><b>new</b><p id=side>beside</p>{oob}"
            );
        await tab.Click();

        await tab.Shows("#t", "old new");
        await tab.Shows("#side", "beside");
        await tab.Shows("#same", "replaced");
        await tab.Shows("li:last-child", "2 added");
    }

    [Theory]
    [BothVersions("Sure?")]
    [BothVersions("js:window.ran = true")]
    [BothVersions("unset")]
    public async Task Confirm_shows_its_text_and_never_runs_it(HtmxVersion version, string question)
    {
        await using var tab = await Button(version, set => set.Confirm(question));
        List<string> asked = [];
        tab.Page.Dialog += (_, dialog) =>
        {
            asked.Add(dialog.Message.Trim());
            _ = asked.Count == 1 ? dialog.DismissAsync() : dialog.AcceptAsync();
        };

        await tab.Click();
        await tab.HasSent(0);
        await tab.Click();
        await tab.HasSent(1);
        Assert.Equal([question, question], asked);
    }

    [Theory]
    [BothVersions]
    public async Task The_indicator_shows_and_the_button_is_disabled_during_the_request(HtmxVersion version)
    {
        var answer = new TaskCompletionSource<object>();
        await using var tab = await Site.On(version, "Htmx:Client:IndicatorClass=spin", "Htmx:Client:RequestClass=busy")
            .Lab(
                html =>
                    $"<button id=go {Get(html).Indicator(".spin").DisableDuringRequest()}>go</button><p class=spin>wait</p>",
                _ => answer.Task
            );
        await Expect(tab[".spin"]).ToBeHiddenAsync();

        await tab.Click();
        await Expect(tab[".spin.busy"]).ToBeVisibleAsync();
        await Expect(tab["#go"]).ToBeDisabledAsync();

        answer.SetResult("done");
        await Expect(tab[".spin"]).ToBeHiddenAsync();
        await Expect(tab["#go"]).ToBeEnabledAsync();
    }

    [Theory]
    [BothVersions("all", "a b c")]
    [BothVersions("only", "a c")]
    [BothVersions("except", "b")]
    [BothVersions("none", "")]
    public async Task Include_and_params_choose_the_fields(HtmxVersion version, string choice, string fields)
    {
        await using var tab = await Button(version, set => set.Include("input").Val("c", 3) is var all
            && choice == "all"
                ? all
            : choice == "only" ? all.Params("a", "c")
            : choice == "except" ? all.ParamsExcept("a", "c")
            : all.Params());
        await tab.Click();

        Assert.Equal(fields, string.Join(' ', (await tab.Request()).Fields.Keys.Order()));
    }

    [Theory]
    [BothVersions(SyncStrategy.Drop, "1")]
    [BothVersions(SyncStrategy.Abort, "1")]
    [BothVersions(SyncStrategy.Replace, "3")]
    [BothVersions(SyncStrategy.QueueFirst, "12")]
    [BothVersions(SyncStrategy.QueueLast, "13")]
    [BothVersions(SyncStrategy.QueueAll, "123")]
    public async Task Sync_orders_the_requests(HtmxVersion version, SyncStrategy strategy, string shown)
    {
        var gate = new TaskCompletionSource();
        await using var tab = await Site.On(version)
            .Lab(
                html =>
                    $"""
                        <main {html.Hx().Sync(strategy, "main").Target("p").Swap(SwapStyle.BeforeEnd).Inherit()}>
                        <b id=b1 hx-post=/reply/1></b><b id=b2 hx-post=/reply/2></b><b id=b3 hx-post=/reply/3></b></main><p></p>
                        """,
                http => gate.Task.ContinueWith(_ => (object)http.Request.Path.Value[^1..], TaskScheduler.Default)
            );
        tab.Allow("htmx:sendAbort", "htmx:afterRequest");
        await tab.Run("b1.click(); b2.click(); b3.click()");
        await tab.Request();
        gate.SetResult();

        await tab.Shows("p", shown);
        await tab.Settle();
        await tab.Shows("p", shown);
    }

    [Theory]
    [BothVersions]
    public async Task Encoding_sends_a_file_and_headers_go_along(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(
                html =>
                    $"<form {html.HxPost().Url("/guarded").Encoding("multipart/form-data").Header("X-A", 1.5).Headers(new { B = true })}><input type=file name=f><button id=go>go</button></form>",
                http => $"{http.Request.Form.Files[0].Length} {http.Request.Headers["X-A"]} {http.Request.Headers["B"]}"
            );
        await tab["input"]
            .SetInputFilesAsync(
                new Microsoft.Playwright.FilePayload
                {
                    Name = "a.txt",
                    MimeType = "text/plain",
                    Buffer = [1, 2, 3],
                }
            );
        await tab.Click();
        await tab.Shows("form", "3 1.5 true");
    }

    [Theory]
    [BothVersions]
    public async Task Validate_holds_back_an_invalid_field(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(html =>
                $"<input name=a required {Get(html).Validate().Swap(SwapStyle.None).Trigger(HxTrigger.On("click"))}>"
            );
        await tab.Click("input");
        await tab.HasSent(0);
        await tab["input"].FillAsync("a");
        await tab.Click("input");
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions]
    public async Task Preserve_keeps_an_element_through_a_swap(HtmxVersion version)
    {
        string kept = null;
        await using var tab = await Site.On(version)
            .Lab(
                html =>
                    $"<button id=go {Get(html).Target("main")}>go</button><main>{html.Raw(kept = $"<input id=kept {html.Hx().Preserve()}>")}</main>",
                _ => $"{kept}new"
            );
        await tab["#kept"].FillAsync("typed");
        await tab.Click();

        await tab.Shows("main", "new");
        await Expect(tab["#kept"]).ToHaveValueAsync("typed");
    }

    [Theory]
    [BothVersions("push", "/reply", 1)]
    [BothVersions("push-url", "/pushed", 1)]
    [BothVersions("replace", "/reply", 0)]
    [BothVersions("replace-url", "/replaced", 0)]
    public async Task Push_and_replace_move_the_address(HtmxVersion version, string kind, string path, int entries)
    {
        await using var tab = await Button(version, set => kind switch
            {
                "push" => set.PushUrl(),
                "push-url" => set.PushUrl("~/pushed"),
                "replace" => set.ReplaceUrl(),
                _ => set.ReplaceUrl("~/replaced"),
            });
        var before = await tab.Eval<int>("history.length");
        await tab.Click();

        await tab.IsAt(path);
        Assert.Equal(before + entries, await tab.Eval<int>("history.length"));
    }

    [Theory]
    [BothVersions(false, false)]
    [InlineData(HtmxVersion.V2, true, true)]
    public async Task History_off_keeps_the_page_out_of_storage(HtmxVersion version, bool enabled, bool stored)
    {
        await using var tab = await Button(version, set => set.PushUrl().History(enabled));
        await tab.Click();
        await tab.IsAt("/reply");

        Assert.Equal(stored, await tab.Eval<bool>("JSON.stringify([sessionStorage, localStorage]).includes('button')"));
    }

    [Theory]
    [BothVersions]
    public async Task Timeout_gives_the_request_up(HtmxVersion version)
    {
        var aborted = false;
        await using var tab = await Site.On(version)
            .Lab(
                html => $"<button id=go {Get(html).Timeout(TimeSpan.FromSeconds(1.5))}>go</button>",
                http =>
                    Task.Delay(Timeout.Infinite, http.RequestAborted)
                        .ContinueWith(_ => (object)$"{aborted = true}", TaskScheduler.Default)
            );
        tab.Allow("htmx:afterRequest");
        await tab.Click();

        await tab.Logs("timeout");
        await Tab.Eventually(() => aborted, "the request to be aborted");
    }

    [Theory]
    [BothVersions]
    public async Task Ignore_switches_htmx_off(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(html =>
                $"<p {html.Hx().Ignore()}><b id=off hx-get=/reply/off>a</b></p><p {html.Hx().Ignore(false)}><b id=on hx-get=/reply/on>b</b></p>"
            );
        await tab.Click("#off");
        await tab.Click("#on");
        await tab.HasSent(1);

        Assert.Equal("/reply/on", tab.Requests[0].Url);
    }

    [Theory]
    [BothVersions(true)]
    [InlineData(HtmxVersion.V2, false)]
    public async Task An_extension_is_on_unless_ignored(HtmxVersion version, bool on)
    {
        await using var tab = await Site.On(version)
            .Lab(html =>
                $"<p {html.Hx().Extensions("mark")}><button id=go {(on ? Get(html) : Get(html).Extensions("ignore:mark"))}>go</button></p>"
            );
        await tab.Run(
            """
            htmx.defineExtension
              ? htmx.defineExtension('mark', { onEvent: (name, e) => { if (name === 'htmx:configRequest') e.detail.headers.Mark = '1'; } })
              : htmx.registerExtension('mark', { htmx_config_request: (_, { ctx }) => { ctx.request.headers.Mark = '1'; } })
            """
        );
        await tab.Click();

        Assert.Equal(on, (await tab.Request()).Headers.ContainsKey("Mark"));
    }

    [Theory]
    [BothVersions]
    public async Task On_fires_for_any_spelling_of_an_event(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(
                html =>
                    $"""
                <button id=go {Get(html).On("click", "seen.push('click')").On("htmx:beforeRequest", "seen.push('v2 name')").On("htmx:after:request", "seen.push('v4 name')")
                    .On("itemSaved", "const id = event.detail.value; seen.push(`saved ${id}`)").On("listChanged", "seen.push('changed')")}>go</button>
                """,
                Replies.With(h => h.WithTrigger("itemSaved", 7).WithTrigger("listChanged"), "done")
            );
        await tab.Run("window.seen = []");
        await tab.Click();
        await tab.HasSent(1);
        await tab.Run("go.dispatchEvent(new CustomEvent('itemSaved', { detail: { value: 8 } }))");

        Assert.Equal(
            ["changed", "click", "saved 7", "saved 8", "v2 name", "v4 name"],
            await tab.Eval<string[]>("seen.sort()")
        );
    }

    [Theory]
    [BothVersions(true, "Htmx:Client:ImplicitInheritance=false")]
    [BothVersions(true, "Htmx:UseDataPrefix=true")]
    [BothVersions(false, "Htmx:UseDataPrefix=true")]
    public async Task Inheritance_is_as_stated(HtmxVersion version, bool inherit, string setting)
    {
        await using var tab = await Site.On(version, setting)
            .Lab(html =>
                $"<div {html.Hx().Target("#t").Header("X-A", "1").Attribute("hx-swap", "beforeend").Inherit(inherit)}><button id=go {html.HxPost().Url("/guarded")}>go</button></div><p id=t>old </p>"
            );
        await tab.Click();

        await tab.Shows(inherit ? "#t" : "#go", inherit ? "old done" : "done");
        Assert.True(
            !inherit || tab.Requests[0].Headers.ContainsKey("X-A"),
            "The token must not hide inherited headers."
        );
    }

    [Theory]
    [BothVersions]
    public async Task Response_targets_and_boost_work_from_a_set(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(
                html =>
                    $"<nav {html.Hx().Boost().ResponseTargets(ResponseTargets.Status(404, "#t"))}><a id=go href=/reply/404>a</a><i {html.Hx().Boost(false)}><a id=plain href=/reply/200>b</a></i></nav><p id=t></p>",
                ResponseTargetTests.StatusFromPath
            );
        tab.AllowErrorStatuses();
        await tab.Click();
        await tab.Shows("#t", "404");
        await tab.Click("#plain");

        Assert.False((await tab.Request(2)).Headers.ContainsKey("HX-Boosted"));
        Assert.True(tab.Requests[0].Headers.ContainsKey("HX-Boosted"));
    }

    private static HtmxAttributes Get(IHtmlHelper html) => html.HxGet().Url("/reply");

    private static Task<Tab> Button(HtmxVersion version, Func<HtmxAttributes, HtmxAttributes> more) =>
        Site.On(version).Lab(html => $"<button id=go {more(Get(html))}>go</button><input name=a><input name=b>");
}
