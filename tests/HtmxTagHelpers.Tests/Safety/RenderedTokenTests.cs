using Microsoft.Playwright;
using static HtmxTagHelpers.Tests.People;

namespace HtmxTagHelpers.Tests;

/// <summary>What the framework accepts without us, it accepts with us. What it refuses for another user, it refuses.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class RenderedTokenTests
{
    [Theory]
    [BothVersions(ClaimShape.NameAndTenant)]
    [BothVersions(ClaimShape.EmptySub)]
    [BothVersions(ClaimShape.TwoIdentities)]
    public async Task Users_whom_the_framework_tells_apart_do_not_share_a_form(HtmxVersion version, ClaimShape shape)
    {
        await using var tab = await AccountsTab.Open(version, shape);
        await tab.Become(Ann, Area.Shop, SignInForm.Plain);
        await tab.BecomeElsewhere(Bob, Area.Shop);

        await EachSaveIs("ann's, refused for bob", tab);
    }

    [Theory]
    [BothVersions]
    public async Task Anns_refreshed_form_is_hers_in_a_tab_that_opened_as_a_visitors(HtmxVersion version)
    {
        await using var tab = await AccountsTab.Open(version);
        await tab.BecomeElsewhere(Ann, Area.Shop);
        await tab.FollowBoostedLink(Area.Shop, isLive: true);
        await tab.RefreshLivePanel();
        await tab.BecomeElsewhere(Bob, Area.Shop);

        await EachSaveIs("ann's, refused for bob", tab, Panel.Live);
    }

    [Theory]
    [BothVersions]
    public async Task A_session_that_is_revoked_during_a_poll_hands_the_page_to_no_one(HtmxVersion version)
    {
        await using var tab = await AccountsTab.Open(version);
        await tab.Become(Ann, Area.Shop, SignInForm.Plain);
        tab.Ledger.RevokeSessions(Area.Shop);
        await tab.Poll(Area.Shop);
        Assert.DoesNotContain(await tab.Page.Context.CookiesAsync(), cookie => cookie.Name == Area.Shop.Scheme);
        await tab.BecomeElsewhere(Bob, Area.Shop);

        await EachSaveIs("ann's, refused for bob", tab);
    }

    [Theory]
    [BothVersions(false)]
    [BothVersions(true)]
    public async Task Clicks_work_after_one_has_met_a_rate_limiter_that_answers_in_json(
        HtmxVersion version,
        bool isStale
    )
    {
        await using var tab = await AccountsTab.Open(version);
        await tab.Become(Ann, Area.Shop, SignInForm.Plain);
        await tab.LetAnHourPass();
        if (isStale)
        {
            // Age alone is no reason to ask the token's address.
            await tab.BecomeElsewhere(Ann, Area.Shop);
        }

        await tab.Page.RouteAsync("**/*", route =>
            route.FulfillAsync(new() { Status = 429, Json = new { title = "Too Many Requests" } })
        );
        await tab.Page.RunAndWaitForResponseAsync(
            () => tab.Page.ClickAsync($".{Saver.Form}"),
            response => response.Status == 429
        );
        await tab.Rests();
        await tab.Page.UnrouteAllAsync(new() { Behavior = UnrouteBehavior.Wait });

        await EachSaveIs("ann's, saved as ann", tab);
    }

    [Theory]
    [BothVersions(false)]
    [BothVersions(true)]
    public async Task An_old_login_page_whose_policy_names_its_scheme_works_beside_a_customer(
        HtmxVersion version,
        bool isStale
    )
    {
        await using var tab = await AccountsTab.Open(version, staff: StaffScheme.NamedByPolicy);
        await tab.BecomeElsewhere(Ann, Area.Shop);
        await tab.Load(Area.Staff);
        await tab.LetAnHourPass();
        if (isStale)
        {
            await tab.BecomeElsewhere(Bob, Area.Shop);
        }

        await EachSaveIs("nobody's, saved as nobody", tab);
    }

    [Theory]
    [BothVersions]
    public async Task An_old_page_saves_after_a_boosted_link_to_another_path_base(HtmxVersion version)
    {
        await using var tab = await AccountsTab.Open(version, address: $"/en{AccountsPages.NewAddress(Area.Shop)}");
        await tab.Follow("#german-still");
        await tab.LetAnHourPass();

        await EachSaveIs("nobody's, saved as nobody", tab);
    }

    [Theory]
    [BothVersions(false)]
    [BothVersions(true)]
    public async Task Subscriptions_work_after_a_boosted_link_to_another_path_base(
        HtmxVersion version,
        bool wasConnected
    )
    {
        var english = $"/en{AccountsPages.NewAddress(Area.Shop, isLive: wasConnected)}";
        await using var tab = await AccountsTab.Open(version, address: english);
        await tab.Follow("#german-live");
        await tab.RefreshLivePanel();

        await EachSaveIs("nobody's, saved as nobody", tab, Panel.Live);
    }

    // htmx 2 sends by XHR, which has no keepalive.
    [Fact]
    public async Task An_old_page_saves_as_it_is_left()
    {
        await using var tab = await OpenOldPageThatSavesOnLeaving(HtmxVersion.V4);
        await tab.Go("/Work/Error");

        await Tab.Eventually(() => tab.Runs is [Ann], "one save as Ann");
    }

    [Theory]
    [BothVersions]
    public async Task An_old_pages_request_waits_for_no_token(HtmxVersion version)
    {
        await using var tab = await OpenOldPageThatSavesOnLeaving(version);
        await tab.Run("dispatchEvent(new Event('pagehide'))");

        await tab.Shows("form", "worked");
        Assert.Equal(0, await tab.TokenFetches());
    }

    [Theory]
    [BothVersions]
    public async Task A_written_post_works_under_a_scheme_that_forwards_by_path(HtmxVersion version)
    {
        await using var tab = await AccountsTab.Open(version, staff: StaffScheme.ForwardedByPath);
        await tab.Become(Ann, Area.Staff, SignInForm.Plain);

        Assert.Equal("ann's, saved as ann", $"{await tab.Save(Saver.Written)}");
    }

    [Theory]
    [BothVersions]
    public async Task A_written_post_works_after_a_link_from_another_site_has_replaced_the_strict_cookie(
        HtmxVersion version
    )
    {
        await using var tab = await AccountsTab.Open(version);
        await tab.Become(Ann, Area.Shop, SignInForm.Plain);
        Assert.True((await tab.Save(Saver.Written)).IsAccepted);

        // For cookies, localhost and 127.0.0.1 are two sites.
        var own = new Uri(tab.Page.Url);
        var second = await tab.Page.Context.NewPageAsync();
        await second.GotoAsync($"http://localhost:{own.Port}/Work/Error");
        await second.EvaluateAsync($"document.body.innerHTML = '<a href={own}>link</a>'");
        await second.ClickAsync("a");
        await second.WaitForURLAsync(own.ToString());

        var save = await tab.Save(Saver.Written);
        Assert.False(save.IsRenderedTokenGood, "The link has not replaced the cookie.");
        Assert.Equal("ann's, saved as ann", $"{save}");
    }

    private static async Task EachSaveIs(string expected, AccountsTab tab, Panel panel = Panel.Page)
    {
        foreach (var saver in Enum.GetValues<Saver>())
        {
            Assert.Equal($"{saver}: {expected}", $"{saver}: {await tab.Save(saver, panel)}");
        }
    }

    private static async Task<Tab> OpenOldPageThatSavesOnLeaving(HtmxVersion version)
    {
        var app = new WorkApp();
        var tab = await app.Open(
            app.On(version),
            html =>
                $"<form hx-post=/Work/Checked hx-trigger='pagehide from:window' hx-config=keepalive:true>{html.AntiForgeryToken()}</form>",
            Ann
        );
        await tab.Run(AccountsTab.AnHourPasses);
        return tab;
    }
}
