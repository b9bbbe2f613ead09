using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.Tests;

/// <summary>A move to another page ends what the last page had under way.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class LastMoveTests
{
    private const string Controls = $"""
        <a id=slow-link href=slow>slow</a>
        <form method=post action=slow><button id=slow-form>save</button></form>
        <input id=slow-search name=q value=old hx-get=slow hx-trigger=click hx-push-url=true {Places.ForHeading}>
        <button id=slow-get hx-get="slow?replaces" {Places.ForHeading}>get</button>
        <button id=slow-post hx-post="slow?replaces" {Places.ForHeading}>post</button>
        <input id=search name=q value=new hx-get=home hx-trigger=click hx-push-url=true {Places.ForHeading}>
        """;

    private readonly HeldAnswers _slow = new(SlowAnswer);

    [Theory]
    [BothVersions("#slow-link")]
    [BothVersions("#slow-form")]
    [BothVersions("#slow-search")]
    public async Task Back_during_a_slow_request_shows_the_earlier_page(HtmxVersion version, string control)
    {
        await using var tab = await Open(version);
        await tab.GoTo("second");
        await tab.Click(control);
        await _slow.Arrival();

        await tab.Run("history.back()");
        await tab.Shows("h1", "home");
        await AnswerLate(tab);

        await tab.RestsOn("home");
        await tab.Run("history.forward()");
        await tab.RestsOn("second");
    }

    [Theory]
    [BothVersions]
    public async Task A_slow_link_that_answers_while_Back_is_under_way_is_dropped(HtmxVersion version)
    {
        await using var tab = await Places.Open(version, Controls, http =>
            http.Place() == "slow" || IsRestore(http) ? _slow.Reply(http) : null
        );
        await tab.GoTo("second");
        await tab.Click("#slow-link");
        await _slow.Arrival(1);
        await tab.Run("history.back()");
        await _slow.Arrival(2);

        await _slow.Release(1);
        await tab.Has("#slow-link.htmx-request", 0);
        _slow.ReleaseAll();

        await tab.RestsOn("home");
        await tab.Run("history.forward()");
        await tab.RestsOn("second");
    }

    [Theory]
    [BothVersions]
    public async Task Forward_during_a_slow_link_shows_the_later_page(HtmxVersion version)
    {
        await using var tab = await Open(version);
        await tab.GoTo("second");
        await tab.Run("history.back()");
        await tab.RestsOn("home");
        await tab.Click("#slow-link");
        await _slow.Arrival();

        await tab.Run("history.forward()");
        await tab.Shows("h1", "second");
        await AnswerLate(tab);

        await tab.RestsOn("second");
    }

    [Theory]
    [BothVersions("#slow-search", "#second", "second")]
    [BothVersions("#slow-get", "#second", "second")]
    [BothVersions("#slow-post", "#second", "second")]
    [BothVersions("#slow-search", "#search", "home?q=new")]
    [BothVersions("#slow-get", "#search", "home?q=new")]
    public async Task A_late_answer_gives_the_next_page_neither_its_address_nor_its_title(
        HtmxVersion version,
        string slow,
        string next,
        string page
    )
    {
        await using var tab = await Open(version);
        await tab.Click(slow);
        await _slow.Arrival();

        await tab.Click(next);
        await tab.Shows("h1", page);
        await AnswerLate(tab);

        await tab.RestsOn(page);
    }

    [Theory]
    [BothVersions("at once")]
    [BothVersions("after the delay")]
    public async Task Back_within_the_delay_of_a_search_drops_it(HtmxVersion version, string earlierPageComes)
    {
        // Long enough for a busy machine to begin going back.
        const int Delay = 1200;
        var restore = new HeldAnswers(_ => null);
        await using var tab = await Places.Open(
            version,
            $"""<input name=q hx-get=second hx-trigger="input delay:{Delay}ms" hx-push-url=true {Places.ForHeading}>""",
            http => IsRestore(http) ? restore.Reply(http) : null
        );
        await tab.GoTo("second");
        if (earlierPageComes == "at once")
        {
            restore.ReleaseAll();
        }

        await tab.Run(
            $$"""
            () => {
              const box = document.querySelector('[name=q]');
              box.value = 'milk';
              box.dispatchEvent(new InputEvent('input', { bubbles: true }));
              history.back();
              setTimeout(() => window.isDelayOver = true, {{Delay + 50}});
            }
            """
        );
        await tab.Until("window.isDelayOver");
        restore.ReleaseAll();
        await tab.Settle();

        Assert.Empty(tab.Requests.Where(request => request.Fields.ContainsKey("q")).Select(request => request.Url));
        await tab.RestsOn("home");
        await tab.HasValue("[name=q]", "");
    }

    [Theory]
    [BothVersions("<button id=go hx-post=failing>save</button>")]
    [BothVersions("<form method=post action=failing><button id=go>save</button></form>")]
    public async Task The_toast_of_a_failure_goes_with_its_page(HtmxVersion version, string control)
    {
        await using var tab = await Places.Open(version, control, http =>
            http.Place() == "failing" ? new StatusCodeResult(503) : null
        );
        tab.AllowErrorStatuses();
        await tab.GoTo("second");
        await tab.Click();
        await tab.Has(".htmx-toast");

        await tab.Run("history.back()");
        await tab.RestsOn("home");

        // Without waiting, or it might go of its own accord.
        Assert.Equal(0, await tab[".htmx-toast"].CountAsync());
    }

    private static bool IsRestore(HttpContext http) => http.Request.Headers.ContainsKey("HX-History-Restore-Request");

    private static RedirectResult SlowAnswer(HttpContext http)
    {
        if (!http.Request.Query.ContainsKey("replaces"))
        {
            return HttpMethods.IsPost(http.Request.Method) ? new("/Places/saved") : null;
        }

        http.Response.Htmx().ReplaceUrl("/Places/replaced");
        return null;
    }

    private Task<Tab> Open(HtmxVersion version) =>
        Places.Open(version, Controls, http => http.Place() == "slow" ? _slow.Reply(http) : null);

    private async Task AnswerLate(Tab tab)
    {
        await _slow.Release();
        await tab.Settle();
    }
}
