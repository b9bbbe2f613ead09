namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class UpdateBrowserTests
{
    [Theory]
    [BothVersions("innerHTML", "")]
    [BothVersions("beforeend", "old")]
    [BothVersions("textContent", "")]
    public async Task UpdateText_shows_any_text_as_it_is(HtmxVersion version, string swap, string kept)
    {
        const string Text = "<img src=x onerror=alert(1)> </hx-partial> &amp; é";
        await using var tab = await Site.On(version)
            .Lab(
                _ => $"<button id=go hx-get=/reply>go</button><p id=a>old</p><p id=b>old</p>",
                Replies.With(h => h.UpdateText("#a", Text, SwapStyle.Custom(swap)).UpdateText("#b", null))
            );
        await tab.Click();

        await tab.Shows("#a", kept + Text);
        await tab.Shows("#b", "");
    }

    [Theory]
    [BothVersions("#count")]
    [BothVersions("#go")]
    public async Task An_event_is_heard_when_an_empty_answer_with_updates_removes_its_source(
        HtmxVersion version,
        string removed
    )
    {
        var answer = Replies.With(h => h.Remove(removed).WithTrigger("gone"), HtmxResults.Empty());
        await using var tab = await Site.On(version)
            .Lab(
                _ =>
                    $"""
                        <button id=go hx-delete=/reply hx-swap=outerHTML>go</button><p id=count>2</p>
                        <p id=listener hx-get=/reply hx-trigger="gone from:body"></p>
                        """,
                http => HttpMethods.IsGet(http.Request.Method) ? "heard" : answer(http)
            );
        await tab.Click();
        await tab.Shows("#listener", "heard");
        await tab.Has("#go", 0);
    }

    [Theory]
    [BothVersions("delete", "innerHTML")]
    [BothVersions("innerHTML", "innerHTML")]
    [BothVersions("outerHTML", "'none swap:20ms'")]
    public async Task Updates_land_after_one_that_takes_the_source_away(HtmxVersion version, string style, string own)
    {
        await using var tab = await Site.On(version)
            .Lab(
                html =>
                    $"<div id=row><button id=go hx-post=/reply hx-swap={html.Raw(own)}>go</button></div><p id=count>2</p>",
                Replies.With(
                    h =>
                        h.Update("#row", new HtmlString("new"), SwapStyle.Custom(style))
                            .Update("#count", "_Text", "1")
                            .Toast("Gone"),
                    own == "innerHTML" ? HtmxResults.UpdatesOnly() : "main"
                )
            );
        await tab.Click();
        await tab.Shows("#count", "1");
        await tab.Shows(".htmx-toast span", "Gone");
        await tab.Has("#go", 0);
    }

    [Theory]
    [BothVersions("Htmx:UseDataPrefix=false")]
    [BothVersions("Htmx:UseDataPrefix=true")]
    public async Task Rows_options_and_odd_ids_land_whole_under_compression(HtmxVersion version, string setting)
    {
        await using var tab = await Site.On(version, setting)
            .Lab(
                _ =>
                    $"""
                        <button id=go hx-get=/reply hx-target=main>go</button><main></main><table><tbody id=rows><tr><td>1</tbody></table><select id=options></select>
                        <p id=a.b></p><p id=42></p><p id=Items[0].Name></p><p id='it"s'></p><p id=größe></p><p id=gone></p><p id=a class=c></p>
                        """,
                Replies.With(
                    h =>
                        h.Update("#rows", "_Row", "2", SwapStyle.BeforeEnd)
                            .Update("#options", new HtmlString("<option>x</option><option>y</option>"))
                            .Update("#a.b", "_Text", "odd")
                            .Update("#42", "_Text", "odd")
                            .Update("#Items[0].Name", "_Text", "odd")
                            .Update("#it\"s", "_Text", "odd")
                            .Update("#größe", "_Text", "odd")
                            .Update("#a.c", "_Text", "css")
                            .Remove("#gone"),
                    "<div>main</div>"
                )
            );
        var response = await tab.Page.RunAndWaitForResponseAsync(() => tab.Click(), "**/reply");

        Assert.Contains("content-encoding", await response.AllHeadersAsync());
        await tab.Shows("main > div", "main");
        await Expect(tab["#rows > tr > td"]).ToHaveTextAsync(["1", "2"]);
        await Expect(tab["#options > option"]).ToHaveTextAsync(["x", "y"]);
        await Expect(tab["p"]).ToHaveTextAsync(["odd", "odd", "odd", "odd", "odd", "css"]);
    }

    [Theory]
    [BothVersions]
    public async Task Every_swap_style_works_in_an_update(HtmxVersion version)
    {
        (SwapStyle Swap, string Html)[] styles =
        [
            (SwapStyle.InnerHTML, "<u><b>&amp;</b></u>"),
            (SwapStyle.OuterHTML, "<b>&amp;</b>"),
            (SwapStyle.TextContent, "<u>&amp;</u>"),
            (SwapStyle.BeforeBegin, "<b>&amp;</b><u>old</u>"),
            (SwapStyle.AfterBegin, "<u><b>&amp;</b>old</u>"),
            (SwapStyle.BeforeEnd, "<u>old<b>&amp;</b></u>"),
            (SwapStyle.AfterEnd, "<u>old</u><b>&amp;</b>"),
            (SwapStyle.Delete, ""),
            (SwapStyle.None, "<u>old</u>"),
            (SwapStyle.InnerMorph, "<u><b>&amp;</b></u>"),
            (SwapStyle.OuterMorph, "<b>&amp;</b>"),
            (SwapStyle.Default.ScrollTop(), "<u><b>&amp;</b></u>"),
        ];
        await using var tab = await Site.On(version, "Htmx:Extensions:0=Morph")
            .Lab(
                html =>
                    $"<button id=go hx-get=/reply>go</button>{html.Raw(string.Concat(styles.Select((_, i) => $"<p id=p{i}><u>old</u></p>")))}",
                Replies.With(
                    h =>
                        _ = styles
                            .Select((style, i) => h.Update($"#p{i} > u", new HtmlString("<b>&amp;</b>"), style.Swap))
                            .ToList(),
                    "done"
                )
            );
        await tab.Click();
        await tab.HasSent(1);

        Assert.Equal(
            styles.Select(style => style.Html),
            await tab.Eval<string[]>(
                "[...document.querySelectorAll('p')].map(p => p.innerHTML.replace(/ class=\"[^\"]*\"/g, ''))"
            )
        );
    }

    [Theory]
    [BothVersions("empty", true, 0)]
    [BothVersions("empty", false, 0)]
    [BothVersions("updates-only", true, 1)]
    [BothVersions("updates-only", false, 1)]
    [BothVersions("nothing", true, 1)]
    public async Task One_result_removes_the_row_and_another_leaves_it(
        HtmxVersion version,
        string result,
        bool update,
        int rows
    )
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ =>
                    $"<table><tbody><tr><td><button id=go hx-delete=/reply hx-target='closest tr' hx-swap=outerHTML>go</button></tbody></table><p id=count>1</p>",
                Replies.With(
                    h => _ = update ? h.Update("#count", "_Text", 0) : h,
                    result switch
                    {
                        "empty" => HtmxResults.Empty(),
                        "updates-only" => HtmxResults.UpdatesOnly(),
                        _ => null,
                    }
                )
            );
        await tab.Click();
        await tab.HasSent(1);

        await tab.Shows("#count", update ? "0" : "1");
        await tab.Has("tbody > *", rows);
    }

    [Theory]
    [BothVersions]
    public async Task A_partial_is_out_of_band_only_as_an_update_and_its_links_work(HtmxVersion version)
    {
        await using var tab = await Site.On(version, "Htmx:Antiforgery:InScript=false")
            .Lab(
                _ => $"<button id=go hx-get=/minimal/reply hx-target=main>go</button><main></main><aside></aside>",
                Replies.With(h => h.Update("aside", "_Button", null), HtmxResults.Partial("_Button"))
            );
        await tab.Click();
        await tab.Has("main > #from-partial");
        await tab.Settle();

        await tab.Click("aside > #from-partial");
        await tab.Shows("aside", "item POST");
    }

    [Theory]
    [BothVersions]
    public async Task A_missing_target_is_reported(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ => $"<button id=go hx-get=/reply>go</button>",
                Replies.With(h => h.Remove("#absent").Focus("#absent"), "done")
            );
        await tab.Click();

        await tab.Logs(version == HtmxVersion.V2 ? "htmx:partialErrorNoTarget" : "an update found no target");
        await tab.Logs("focus found no fitting element for #absent");
    }
}
