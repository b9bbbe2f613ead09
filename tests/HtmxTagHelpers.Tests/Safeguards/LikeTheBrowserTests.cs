using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.Tests;

/// <summary>A boosted link or form leaves the server, the history and the focus as the browser's own would.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class LikeTheBrowserTests
{
    [Theory]
    [BothVersions("<a id=go href=work>go</a>", "admin", "")]
    [BothVersions("<a id=go href=work#place>go</a>", "admin", "#place")]
    [BothVersions("<form action=work><button id=go name=n value=1>go</button></form>", "admin", "")]
    [BothVersions("<a id=go href=work>go</a>", "missing", "")]
    public async Task A_GET_that_redirects_to_a_page_that_loads_in_full_does_its_work_once(
        HtmxVersion version,
        string control,
        string page,
        string anchor
    )
    {
        await using var tab = await Places.Open(version, control, http =>
        {
            http.Response.StatusCode = http.Place() == "missing" ? 404 : 200;
            return http.Place() == "work" ? new RedirectResult($"/Places/{page}") : null;
        });
        tab.AllowErrorStatuses();
        await tab.Run("window.isFirstDocument = true");

        await tab.Click();

        await tab.RestsOn(page);
        Assert.False(await tab.Eval<bool>("!!window.isFirstDocument"));
        Assert.Equal(1, tab.Requests.Count(request => request.Url.Contains("work")));
        Assert.Equal(anchor, await tab.Eval<string>("location.hash"));
    }

    [Theory]
    [BothVersions]
    public async Task After_a_form_that_redirects_the_focus_is_where_a_link_leaves_it(HtmxVersion version)
    {
        // Neither control is on the next page, or it would keep the focus.
        const string Controls =
            "<a class=leaving href=second>go</a><form class=leaving method=post><button>save</button></form>";
        const string Focus = "document.activeElement.cloneNode().outerHTML";
        await using var tab = await Safeguarded
            .On(version)
            .Open(
                "/Places/home",
                new Scenario
                {
                    Markup = html =>
                        $"{html.Raw(html.ViewContext.HttpContext.Place() == "home" ? Controls : Places.Links)}",
                    Reply = http =>
                        HttpMethods.IsPost(http.Request.Method) ? new RedirectResult("/Places/second") : null,
                }
            );
        async Task<string[]> FocusAfter(string control)
        {
            await tab[control].PressAsync("Enter");
            await tab.RestsOn("second");
            var onArrival = await tab.Eval<string>(Focus);
            await tab.Press("Tab");
            return [onArrival, await tab.Eval<string>(Focus)];
        }

        var afterLink = await FocusAfter("a.leaving");
        await tab.GoTo("home");
        var afterForm = await FocusAfter(".leaving button");

        Assert.Equal(afterLink, afterForm);
    }

    [Theory]
    [BothVersions]
    public async Task A_link_to_the_current_page_asks_for_it_and_adds_nothing_to_the_history(HtmxVersion version)
    {
        await using var tab = await Places.Open(version);
        await tab.GoTo("second");
        var entries = await tab.Eval<int>("history.length");

        for (var clicks = 0; clicks < 2; clicks++)
        {
            await tab.Run("document.querySelector('h1').textContent = 'outdated'");
            await tab.GoTo("second");
        }

        Assert.Equal(entries, await tab.Eval<int>("history.length"));
        await tab.Run("history.back()");
        await tab.RestsOn("home");
    }

    [Theory]
    [BothVersions("go", "#notes")]
    [BothVersions("go", "home#notes")]
    [BothVersions("document", "home#notes")]
    public async Task A_listener_can_cancel_a_link_to_an_anchor_of_this_page(
        HtmxVersion version,
        string listening,
        string href
    )
    {
        await using var tab = await Places.Open(
            version,
            $"<a id=go href={href}>notes</a><p class=tall></p><h2 id=notes>Notes</h2>"
        );
        await tab.Run($"{listening}.addEventListener('click', event => event.preventDefault(), {{ once: true }})");

        await tab.Click();
        await tab.Settle();
        Assert.Equal("", await tab.Eval<string>("location.hash"));
        Assert.Equal(0, await tab.Eval<int>("scrollY"));

        await tab.Click();
        await tab.Until("location.hash === '#notes' && scrollY > 1000");
        await tab.HasSent(1);
    }
}
