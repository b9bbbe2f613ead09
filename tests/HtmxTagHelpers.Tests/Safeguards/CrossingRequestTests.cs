using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.Tests;

/// <summary>A move, and an element's own request that is under way at the same time.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class CrossingRequestTests
{
    [Theory]
    [BothVersions]
    public async Task A_saves_redirect_does_not_overtake_a_later_link(HtmxVersion version)
    {
        var save = new HeldAnswers(http =>
        {
            http.Response.Headers["HX-Redirect"] = "/Places/saved";
            return Html("");
        });
        var link = new HeldAnswers(_ => null);
        await using var tab = await Places.Open(version, "<button id=go hx-post=slow>Save</button>", http =>
            http.Place() switch
            {
                "slow" => save.Reply(http),
                "second" => link.Reply(http),
                _ => null,
            }
        );
        await tab.Click();
        await save.Arrival();
        await tab.Click("#second");
        await link.Arrival();

        await save.Release();
        await tab.Has("#go:not(.htmx-request)");
        link.ReleaseAll();

        await tab.RestsOn("second");
    }

    [Theory]
    [BothVersions]
    public async Task A_late_search_does_not_update_the_next_page(HtmxVersion version)
    {
        var search = new HeldAnswers(_ => Html("rows<p id=count hx-swap-oob=true>late</p>"));
        await using var tab = await Places.Open(
            version,
            "<button id=go hx-get=slow hx-push-url=true hx-target=#rows>Search</button><div id=rows></div><p id=count>own</p>",
            http => http.Place() == "slow" ? search.Reply(http) : null
        );
        await tab.Click();
        await search.Arrival();
        await tab.GoTo("second");

        await search.Release();

        await tab.RestsOn("second");
        await tab.Shows("#count", "own");
    }

    [Theory]
    [BothVersions]
    public async Task A_slow_answer_for_another_panel_lands_and_leaves_the_address(HtmxVersion version)
    {
        var slow = new HeldAnswers(_ => Html("A"));
        await using var tab = await Places.Open(
            version,
            """
            <button id=go hx-post=slow hx-push-url=true hx-target=#a>a</button><p id=a>-</p>
            <button id=other hx-get=quick hx-replace-url=true hx-target=#b>b</button><p id=b>-</p>
            """,
            http =>
                http.Place() switch
                {
                    "slow" => slow.Reply(http),
                    "quick" => Html("B"),
                    _ => null,
                }
        );
        await tab.Click();
        await slow.Arrival();
        await tab.Click("#other");
        await tab.Shows("#b", "B");

        await slow.Release();

        await tab.Shows("#a", "A");
        await tab.Settle();
        await tab.IsAt("/Places/quick");
    }

    [Theory]
    [BothVersions]
    public async Task A_link_with_a_target_of_its_own_overtakes_a_slow_Back(HtmxVersion version)
    {
        var restore = new HeldAnswers(_ => null);
        await using var tab = await Places.Open(version, $"<a id=go href=third {Places.ForHeading}>go</a>", http =>
            http.Request.Headers.ContainsKey("HX-History-Restore-Request") ? restore.Reply(http) : null
        );
        await tab.GoTo("second");
        await tab.Run("history.back()");
        await restore.Arrival();

        await tab.Click();
        await tab.Shows("h1", "third");
        restore.ReleaseAll();

        await tab.RestsOn("third");
    }

    [Theory]
    [BothVersions]
    public async Task After_a_download_a_link_does_not_cut_a_save_off(HtmxVersion version)
    {
        var save = new HeldAnswers(_ => Html("<p id=state hx-swap-oob=true>saved</p>"));
        await using var tab = await Places.Open(
            version,
            "<a id=file href=file>file</a><button id=go hx-post=save hx-swap=none>Save</button><p id=state></p>",
            http =>
                http.Place() switch
                {
                    "file" => new FileContentResult([1, 2], "application/zip"),
                    "save" => save.Reply(http),
                    _ => null,
                }
        );
        await tab.ClickForDownload("#file");
        await tab.Click();
        await save.Arrival();

        await tab.GoTo("second");
        await save.Release();

        await tab.Shows("#state", "saved");
    }

    [Theory]
    [BothVersions]
    public async Task A_sign_in_is_marked_for_the_cache_although_the_script_sends_no_tokens(HtmxVersion version)
    {
        var site = Site.On(version, Safeguarded.Switch, "Htmx:Antiforgery:InScript=false");
        await using var tab = await site.Open("/Login?ReturnUrl=/Login");
        Assert.DoesNotContain("htmx-user", await tab.Eval<string>("document.cookie"));

        await tab.Click("#sign-in");

        await tab.IsAt("/Login");
        Assert.Contains("htmx-user", await tab.Eval<string>("document.cookie"));
    }

    private static ContentResult Html(string html) => new() { Content = html, ContentType = "text/html" };
}
