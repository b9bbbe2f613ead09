using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class NavigationTests
{
    private const string Head = "Htmx:Extensions:0=Head";

    public static string[] BoostedPart =>
        ["Htmx:Boost:Target=#page", "Htmx:Boost:Select=#page", "Htmx:Boost:Swap=outerHTML"];

    [Theory]
    [BothVersions("Htmx:Safeguards:Navigation=true")]
    [BothVersions(Head)]
    public async Task Ordinary_links_forms_and_Back_cause_no_reload(HtmxVersion version, string setting)
    {
        await using var tab = await Tour(version, setting);

        await Follow(tab, "#second", "second");
        await tab.Has("html[data-page='2'] body.page-second:not(.page-home)");
        await Follow(tab, "#save", "second saved");
        await Follow(tab, "#home", "home");
        await tab.Has("html:not([data-page='2']) body.page-home");
        await tab.Run("history.back()");
        await tab.Shows("h1", "second");

        Assert.True(await IsFirstDocument(tab));
    }

    [Theory]
    [BothVersions("<a id=go href=/Tour/second hx-boost=true>go</a>")]
    [BothVersions("<a id=go href=/Tour/second hx-get=/reply>go</a>")]
    public async Task Ctrl_and_click_opens_a_new_tab(HtmxVersion version, string link)
    {
        await using var tab = await Safeguarded.Lab(version, link, _ => "swapped");

        var opened = await tab.Page.Context.RunAndWaitForPageAsync(() =>
            tab["#go"].ClickAsync(new() { Modifiers = [KeyboardModifier.ControlOrMeta] })
        );

        await Expect(opened.Locator("h1")).ToHaveTextAsync("second");
        await tab.HasSent(0);
        await tab.Shows("#go", "go");
    }

    [Theory]
    [BothVersions]
    public async Task A_link_whose_question_is_declined_stays(HtmxVersion version)
    {
        await using var tab = await Safeguarded.Lab(
            version,
            """<a id=go href=/reply hx-boost=true onclick="return confirm('Sure?')">go</a>""",
            _ => "swapped"
        );
        await tab.Run("window.confirm = () => false; 0");

        await tab.Click();

        await tab.HasSent(0);
        await tab.IsAt("/Lab");
    }

    [Theory]
    [BothVersions("#missing", "missing", 0)]
    [BothVersions("#refuse", "refused", 1)]
    public async Task An_error_page_is_seen(HtmxVersion version, string control, string heading, int posts)
    {
        await using var tab = await Tour(version);

        await Follow(tab, control, heading);

        Assert.Equal(posts, tab.Runs.Length);
        await tab.Has(".htmx-toast", 0);
    }

    [Theory]
    [BothVersions]
    public async Task An_error_target_of_the_app_wins(HtmxVersion version)
    {
        await using var tab = await Safeguarded.Lab(
            version,
            "<a id=go href=/reply hx-boost=true>go</a>",
            http => http.Status(404, "gone"),
            "Htmx:Errors:Target=#errors"
        );
        tab.AllowErrorStatuses();

        await tab.Click();

        await tab.Shows("#errors", "gone");
        await tab.IsAt("/Lab");
    }

    [Theory]
    [BothVersions]
    public async Task The_browser_shows_a_picture(HtmxVersion version)
    {
        await using var tab = await Tour(version);

        await tab.Click("#picture");

        await tab.Page.WaitForURLAsync("**/picture");
        Assert.Equal("image/svg+xml", await tab.Eval<string>("document.contentType"));
    }

    [Theory]
    [BothVersions]
    public async Task The_file_that_answers_a_post_is_saved_and_not_asked_for_again(HtmxVersion version)
    {
        await using var tab = await Safeguarded.Lab(
            version,
            "<form hx-boost=true method=post action=/reply><button id=go>Print</button></form>",
            _ => Results.Bytes("%PDF"u8.ToArray(), "application/pdf")
        );

        var download = await tab.ClickForDownload();

        Assert.Equal("%PDF", await File.ReadAllTextAsync(await download.PathAsync()));
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions]
    public async Task A_link_to_an_anchor_of_this_page_only_scrolls(HtmxVersion version)
    {
        await using var tab = await Tour(version);
        await Follow(tab, "#second", "second");
        await Follow(tab, "#home", "home");
        await tab.Fill("[name=q]", "draft");

        await tab.Click("#to-notes");
        await tab.Until("scrollY > 1000");
        await tab.Run("history.back()");
        await tab.Until("scrollY === 0");
        await tab.Settle();

        await tab.HasValue("[name=q]", "draft");
    }

    [Theory]
    [BothVersions]
    public async Task A_redirect_keeps_its_anchor(HtmxVersion version)
    {
        await using var tab = await Tour(version);

        await Follow(tab, "#save-to-notes", "home saved");

        await tab.Until("location.hash === '#notes' && scrollY > 1000");
    }

    [Theory]
    [BothVersions]
    public async Task Back_to_an_anchor_keeps_the_position_on_a_slow_server(HtmxVersion version)
    {
        await using var tab = await Tour(version);
        await Follow(tab, "#second", "second");
        await Follow(tab, "#save-to-notes", "home saved");
        await tab.Until("scrollY > 1000");
        await tab.Run("scrollTo(0, 700)");
        await Follow(tab, "#home", "home");
        await tab.Until("scrollY === 0");
        await tab.Route("**/Tour/home", async route =>
        {
            await Task.Delay(500);
            await route.ContinueAsync();
        });

        await tab.Run("document.querySelector('h1').textContent = 'left'; history.back()");

        await tab.Shows("h1", "home");
        await tab.Until("scrollY === 700 && document.readyState === 'complete'");
    }

    [Theory]
    [BothVersions]
    public async Task Another_layout_loads_in_full_but_not_after_a_post(HtmxVersion version)
    {
        await using var tab = await Tour(version, BoostedPart);

        await Follow(tab, "#save-to-admin", "admin saved");
        await tab.Has("html[data-bs-theme=dark] link[href*='admin.css']");
        await tab.Has("link[href*='site.css']", 0);
        Assert.True(await IsFirstDocument(tab));

        await Follow(tab, "#second", "second");
        Assert.False(await IsFirstDocument(tab));
    }

    [Theory]
    [BothVersions("Htmx:Safeguards:Navigation=true")]
    [BothVersions(Head)]
    public async Task A_deploy_loads_in_full_once(HtmxVersion version, string setting)
    {
        await using var tab = await Tour(version, setting);
        await tab.SetCookie("release", "2");

        await Follow(tab, "#second", "second");
        Assert.False(await IsFirstDocument(tab));

        await tab.Run("window.isFirstDocument = true");
        await Follow(tab, "#home", "home");
        Assert.True(await IsFirstDocument(tab));
    }

    [Theory]
    [BothVersions]
    public async Task Back_after_signing_out_shows_the_login_page(HtmxVersion version)
    {
        await using var tab = await Tour(version);
        await Follow(tab, "#private", "private");
        await Follow(tab, "#sign-out", "home");

        await tab.Run("history.back()");

        await tab.Shows("h1", "login");
        Assert.DoesNotContain(
            "<",
            await tab.Eval<string>("JSON.stringify([{ ...sessionStorage }, { ...localStorage }])")
        );
    }

    [Theory]
    [BothVersions]
    public async Task Back_shows_the_search_and_its_box_and_each_widget_once(HtmxVersion version)
    {
        await using var tab = await Safeguarded
            .On(version)
            .Lab(html =>
            {
                var text = html.ViewContext.HttpContext.Request.Query["q"].ToString();
                return $"""
                    <input name=q value="{text}" hx-get=/Lab hx-trigger=input hx-select=#found hx-target=#found hx-swap=outerHTML hx-push-url=true>
                    <p id=found>{text}</p><p id=widget></p><script>document.currentScript.previousSibling.append(document.createElement('b'))</script>
                    """;
            });
        foreach (var text in new[] { "buy", "water" })
        {
            await tab.Fill("input", text);
            await tab.Shows("#found", text);
        }

        await tab.Run("history.back()");

        await tab.Shows("#found", "buy");
        await tab.HasValue("input", "buy");
        await tab.Has("#widget b");
    }

    [Theory]
    [BothVersions]
    public async Task A_slow_link_shows_a_bar_and_its_title_is_announced(HtmxVersion version)
    {
        var held = new HeldAnswers(_ => "<html><head><title>Next page</title></head><body>next</body></html>");
        await using var tab = await Safeguarded.Lab(
            version,
            "<a id=go href=/reply hx-boost=true>go</a>",
            held.Reply,
            Head,
            $"Site:Policy={LiveSites.StrictPolicy}"
        );
        await tab.Page.EmulateMediaAsync(new() { ReducedMotion = ReducedMotion.Reduce });

        await tab["#go"].PressAsync("Enter");
        await tab.Has("html[aria-busy=true]");
        await Expect(tab[".htmx-progress"]).ToHaveCSSAsync("background-color", "rgb(47, 129, 247)");
        await Expect(tab[".htmx-progress"]).ToHaveCSSAsync("animation-name", "none");
        await held.Release();

        await tab.Shows("[aria-live=assertive]", "Next page");
        await tab.Has(".htmx-progress, [aria-busy]", 0);
    }

    private static async Task<Tab> Tour(HtmxVersion version, params string[] settings)
    {
        var tab = await Safeguarded.On(version, settings).Open("/Tour/home");
        tab.AllowErrorStatuses();
        await tab.Run("window.isFirstDocument = true");
        return tab;
    }

    private static Task<bool> IsFirstDocument(Tab tab) => tab.Eval<bool>("!!window.isFirstDocument");

    private static async Task Follow(Tab tab, string control, string heading)
    {
        await tab.Click(control);
        await tab.Shows("h1", heading);
        await tab.Settle();
    }
}
