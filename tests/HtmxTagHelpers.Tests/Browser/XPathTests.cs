using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class XPathTests
{
    private const string Places = "<p id=a>a</p><p id=b>b</p><p id=c>c</p>";
    private const string HardText = "Größe, \"x\" <y/> O'Neil & 50% \\ ✓";

    [Theory]
    [BothVersions("<button id=go hx-get=/reply hx-target='!xpath:preceding-sibling::p[2]'>go</button>")]
    [BothVersions(
        "<button id=go hx-get=/reply data-hx-target='!xpath://p[position() > 1 and contains(., \"b\")]'>go</button>"
    )]
    [BothVersions("<a id=go href=/reply hx-boost=true hx-target='!xpath://p[2] | //p[3]'>go</a>")]
    [BothVersions(
        "<div hx-target='!xpath:../../p[2]' hx-target:inherited='!xpath:../../p[2]'><b id=go hx-get=/reply>go</b></div>"
    )]
    public async Task The_target_is_the_first_element_found_from_the_requester(HtmxVersion version, string markup)
    {
        await using var tab = await On(version).Lab(html => $"{html.Raw(Places + markup)}");
        await tab.Click();

        await ShowsPlaces(tab, "a done c");
        Assert.Equal(version.Pick("b", "p#b"), (await tab.Request()).Headers["HX-Target"]);
        await tab.Shows("#go", "go");
    }

    [Theory]
    [BothVersions("innerHTML")]
    [BothVersions("innerHTML settle:0ms")]
    public async Task Swapped_content_and_a_changed_attribute_work_too(HtmxVersion version, string swap)
    {
        await using var tab = await On(version)
            .Lab(
                html => $"{html.Raw(Places)}<div hx-get=/reply/part hx-trigger=load hx-swap='{swap}'></div>",
                http =>
                    http.Request.Path == "/reply"
                        ? "done"
                        : "<b id=go hx-get=/reply hx-trigger='load, click' hx-target='!xpath://p[1]'>go</b>"
            );
        await ShowsPlaces(tab, "done b c");

        await tab.Run("go.setAttribute('hx-target', '!xpath://p[3]')");
        await tab.Click();
        await ShowsPlaces(tab, "done b done");

        await tab.Run("htmx.ajax('GET', '/reply', { source: go, target: '#b' })");
        await ShowsPlaces(tab, "done done done");
    }

    [Theory]
    [BothVersions("//p[2]", "<p>1</p><i>i</i><p>2</p>", "2")]
    [BothVersions("div/p | p[last()]", "<p>1</p><div><p>2</p></div><p>3</p>", "23")]
    [BothVersions(
        "/html/body/main/p",
        "<!DOCTYPE html><html><head><title>t</title></head><body><p>1</p><main><p>2</p></main></body></html>",
        "2"
    )]
    [BothVersions("//tr[td = 'y']", "<tr><td>x</td></tr><tr><td>y</td></tr>", "y")]
    [BothVersions("//tbody", "<table><tr><td>x</td></tr></table>", "x")]
    [BothVersions("p[1]", "<p id=c hx-swap-oob=true>c</p><hx-partial hx-target=#a><p>a</p></hx-partial><p>1</p>", "1")]
    [BothVersions("//h1", "<p>1</p>", "")]
    public async Task Select_picks_from_the_response(HtmxVersion version, string path, string body, string shown)
    {
        await using var tab = await On(version)
            .Lab(html => Button(html, html.HxGet().Target("#b").Select(HxSelector.XPath(path))), _ => body);
        await tab.Click();

        await tab.Shows("#b", shown);
    }

    [Theory]
    [BothVersions]
    public async Task Out_of_band_elements_and_updates_go_to_all_that_is_found(HtmxVersion version)
    {
        const string AsText = "<b hx-swap-oob='!xpath://p'>";
        await using var tab = await On(version)
            .Lab(
                html => Button(html, html.HxGet().Target("#out").Attribute("hx-swap", "innerHTML swap:50ms")),
                Replies.With(
                    h => h.Update(HxSelector.XPath("//p[@id != 'b']"), new HtmlString("+"), SwapStyle.BeforeEnd),
                    $"""
                    <textarea>{AsText}</textarea><!-- {AsText} -->
                    <i hx-swap-oob="beforeend:!xpath:preceding-sibling::p[position() &lt; 3]">!</i>
                    <h2 id=new data-hx-swap-oob='!xpath://h2[contains(., "old")]'>new</h2>
                    """
                )
            );
        await tab.Run("document.body.append(Object.assign(document.createElement('h2'), { textContent: 'old' }))");
        await tab.Click();

        await ShowsPlaces(tab, "a+ b! c!+");
        await tab.Shows("h2#new", "new");
        await Expect(tab["#out textarea"]).ToHaveValueAsync(AsText);
        await tab.Settle();
        Assert.DoesNotContain("data-htmx-found", await tab.Html());
    }

    [Theory]
    [BothVersions(200)]
    [BothVersions(422)]
    public async Task Users_text_is_safe_in_every_place(HtmxVersion version, int status)
    {
        static string Titled(string tag) => HxSelector.XPath($"//{tag}[@title = {HxSelector.XPathLiteral(HardText)}]");
        var title = System.Net.WebUtility.HtmlEncode(HardText);
        await using var tab = await On(version)
            .Lab(
                html =>
                    $"""
                        <h1>x</h1><h1 title="{HardText}"></h1><h2 title="{HardText}"></h2><h3 title="{HardText}"></h3>
                        <button id=own {html.HxGet().Url("/reply/own").Target(Titled("h3"))}>own</button>
                        <button id=go hx-get=/reply>go</button>
                        """,
                http =>
                    http.Request.Path == "/reply/own"
                        ? "own"
                        : Replies.With(
                            h =>
                                h.Retarget(Titled("h1"))
                                    .Reselect(Titled("b"))
                                    .Update(Titled("h2"), new HtmlString("u")),
                            $"<b>no</b><b title=\"{title}\">yes</b>",
                            status
                        )(http)
            );
        tab.AllowErrorStatuses();
        await tab.Click();
        await tab.Click("#own");

        await Expect(tab["h1, h2, h3"]).ToHaveTextAsync(["x", "yes", "u", "own"]);
    }

    [Theory]
    [BothVersions(404, "<i>1</i><i>2</i>", "a 2 c")]
    [BothVersions(500, "<u>all</u>", "a b all")]
    public async Task A_response_target_takes_its_status(HtmxVersion version, int status, string body, string shown)
    {
        var targets = ResponseTargets
            .Status(404, HxSelector.XPath("preceding-sibling::p[contains('a, b', .)][1]"))
            .ServerError("!xpath:id('c')");
        await using var tab = await On(version)
            .Lab(
                html => Button(html, html.HxGet().Select("!xpath:i[2]").ResponseTargets(targets)),
                Replies.With(_ => { }, body, status)
            );
        tab.AllowErrorStatuses();
        await tab.Click();

        await ShowsPlaces(tab, shown);
    }

    [Theory]
    [BothVersions]
    public async Task A_streams_updates_take_it(HtmxVersion version)
    {
        var stream = HtmxResults.Stream(
            (writer, _) =>
                writer.SendAsync(h => h.Update(HxSelector.XPath("preceding-sibling::p[1]"), new HtmlString("done")))
        );
        await using var tab = await On(version).Lab(html => Button(html, html.HxGet()), _ => stream);
        await tab.Click();

        await ShowsPlaces(tab, "a b done");
    }

    [Theory]
    [BothVersions("target")]
    [BothVersions("retarget")]
    [BothVersions("update")]
    [BothVersions("status")]
    public async Task A_path_that_finds_nothing_ends_as_a_css_selector_does(HtmxVersion version, string place)
    {
        async Task<string> Outcome(string selector)
        {
            var set = (IHtmlHelper html) => html.HxGet().ResponseTargets(ResponseTargets.Status(404, selector));
            await using var tab = await On(version)
                .Lab(
                    html => Button(html, set(html).Target(place == "target" ? selector : "#out")),
                    place switch
                    {
                        "retarget" => Replies.With(h => h.Retarget(selector), "done"),
                        "update" => Replies.With(h => h.Update(selector, new HtmlString("x")), "done"),
                        "status" => Replies.With(_ => { }, "gone", 404),
                        _ => _ => "done",
                    }
                );
            tab.AllowErrorStatuses();
            tab.Allow("targetError", "re-target", "NoTarget", "found no target");
            await tab.Click();
            await tab.Has(".htmx-mistake, .htmx-toast");

            // htmx 2 throws on a missing Retarget, and so never ends that request.
            await (place == "retarget" && version == HtmxVersion.V2 ? tab.Logs("Invalid re-target") : tab.Settle());

            var shown = await tab["#go, #out, .htmx-mistake strong, .htmx-toast span"].AllTextContentsAsync();
            return $"{tab.Requests.Length} {tab.Errors.Length} {string.Join('|', shown)}".Replace(selector, "it");
        }

        Assert.Equal(await Outcome("#nope"), await Outcome("!xpath://p[contains(., 'nope')]/text()"));
    }

    [Theory]
    [BothVersions]
    public async Task A_written_path_that_does_not_compile_is_reported(HtmxVersion version)
    {
        await using var tab = await On(version).Lab(_ => $"<b id=go hx-get=/reply hx-target='!xpath://p['>go</b>");
        tab.Allow("targetError");
        await tab.Click();

        await tab.Logs("!xpath://p[ is no path to elements");
    }

    [Theory]
    [BothVersions]
    public async Task Without_the_extension_a_written_path_is_shown_as_a_mistake(HtmxVersion version)
    {
        await using var tab = await Site.On(version).Lab(_ => $"<b id=go hx-get=/reply hx-target='!xpath:..'>go</b>");

        await Expect(tab[".htmx-mistake"]).ToContainTextAsync("Add HtmxExtension.XPath");
    }

    [Theory]
    [BothVersions]
    public async Task It_works_after_Back_and_history_keeps_no_marks(HtmxVersion version)
    {
        await using var tab = await On(version)
            .Lab(
                html => Button(html, html.HxGet().Target("!xpath://p[1]").PushUrl()),
                Replies.With(h => h.Update("!xpath://p[3]", new HtmlString("u")), "done")
            );
        await tab.Click();
        await ShowsPlaces(tab, "done b u");
        await tab.Back();
        await ShowsPlaces(tab, "a b c");
        Assert.DoesNotContain("data-htmx-found", await tab.Html());

        await tab.Settle();
        await tab.Click();
        await ShowsPlaces(tab, "done b u");
    }

    private static Site On(HtmxVersion version) =>
        Site.On(version, "Htmx:Extensions:0=XPath", "Site:Policy=default-src 'self'");

    private static FormattableString Button(IHtmlHelper html, HtmxAttributes request) =>
        $"{html.Raw(Places)}<button id=go {request.Url("/reply")}>go</button><div id=out></div>";

    private static Task ShowsPlaces(Tab tab, string texts) =>
        Expect(tab["#a, #b, #c"]).ToHaveTextAsync(texts.Split(' '));
}
