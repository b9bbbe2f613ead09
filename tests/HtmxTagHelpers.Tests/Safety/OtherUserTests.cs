using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>What was rendered for one user is never sent as another's.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class OtherUserTests
{
    private const string Advice = "Your sign-in has changed since this page was loaded. Please reload the page.";

    private static readonly WorkApp App = new();

    [Theory]
    [BothVersions("#written")]
    [BothVersions("#generated")]
    [BothVersions("#form button")]
    public async Task Anns_page_is_refused_for_Bob_each_time_and_works_again_for_Ann(HtmxVersion version, string button)
    {
        await using var tab = await App.Open(App.On(version), Buttons, "ann");
        await App.BecomeElsewhere(tab, "");
        await App.BecomeElsewhere(tab, "bob");
        for (var click = 0; click < 2; click++)
        {
            Assert.Equal(400, (await tab.ClickFor(response => response.Request.Method == "POST", button)).Status);
            await tab.Shows(".htmx-toast span", Advice);
        }

        await App.BecomeElsewhere(tab, "ann");
        await tab.Click(button);
        await tab.Shows("#out", "worked");
        Assert.Equal(["ann"], tab.Runs);
    }

    [Theory]
    [BothVersions]
    public async Task A_token_that_was_on_its_way_for_Bob_does_not_stop_Anns_click(HtmxVersion version)
    {
        await using var tab = await App.Open(App.On(version), Buttons, "ann");
        var issued = new TaskCompletionSource();
        var release = new TaskCompletionSource();
        await tab.Route("**/antiforgery", async route =>
        {
            var response = await route.FetchAsync();
            issued.TrySetResult();
            await release.Task;
            await route.FulfillAsync(new() { Response = response });
        });

        await App.BecomeElsewhere(tab, "bob");
        await tab.Click("#generated");
        await Tab.Eventually(() => issued.Task.IsCompleted, "a token for Bob");
        await App.BecomeElsewhere(tab, "ann");
        await tab.Click("#written");
        await tab.Has("#written.htmx-request");
        release.SetResult();

        await tab.Settle();
        Assert.Equal(["ann", "ann"], tab.Runs);
    }

    [Theory]
    [BothVersions(null, "#errors")]
    [BothVersions("execute", "#errors")]
    [BothVersions("redirect", ".htmx-toast span")]
    public async Task The_advice_is_seen_behind_status_pages(HtmxVersion version, string statusPages, string place)
    {
        var app = new WorkApp { StatusPages = statusPages };
        await using var tab = await app.Open(app.On(version, "Htmx:Errors:Target=#errors"), Buttons, "ann");
        await app.BecomeElsewhere(tab, "bob");
        await tab.Click("#generated");

        await tab.Shows(place, Advice);
        Assert.Empty(tab.Runs);
    }

    [Theory]
    [BothVersions("")]
    [BothVersions("/Lab/next")]
    public async Task After_the_tabs_own_sign_in_the_page_is_the_new_users_and_no_one_elses(
        HtmxVersion version,
        string next
    )
    {
        await using var tab = await App.Open(App.On(version), Buttons, "ann");
        await tab.Run(
            $"htmx.ajax('POST', '/become?name=bob{(next == "" ? "" : $"&next={next}")}', {{ target: '#out', swap: 'none' }})"
        );
        await tab.Click("#generated");
        await tab.Shows("#out", "worked");

        await App.BecomeElsewhere(tab, "ann");
        await tab.Click("#written");
        await tab.Shows(".htmx-toast span", Advice);
        Assert.Equal(["bob"], tab.Runs);
    }

    [Theory]
    [BothVersions]
    public async Task A_form_that_Ann_has_loaded_into_a_visitors_page_is_hers(HtmxVersion version)
    {
        await using var tab = await App.Open(App.On(version), html =>
            html.ViewContext.HttpContext.Request.Path == "/Lab/part" ? Buttons(html) : $"<div id=part></div>"
        );
        await App.BecomeElsewhere(tab, "ann");
        await tab.Run("htmx.ajax('GET', '/Lab/part', '#part')");
        await tab.Settle();
        await App.BecomeElsewhere(tab, "bob");
        await tab.Click("#form button");

        await tab.Shows(".htmx-toast span", Advice);
        Assert.Empty(tab.Runs);
    }

    [Fact]
    public async Task A_boosted_link_brings_Bobs_page_and_Back_brings_Anns_from_storage()
    {
        await using var tab = await App.Open(App.On(HtmxVersion.V2), Buttons, "ann");
        await App.BecomeElsewhere(tab, "bob");
        await tab.Click("#next");
        await tab.IsAt("/Lab/next");
        await tab.Settle();
        await tab.Click("#written");
        await tab.Shows("#out", "worked");

        await tab.Back();
        await tab.Shows("#out", "");
        await tab.Settle();
        await tab.Click("#generated");
        await tab.Shows(".htmx-toast span", Advice);
        Assert.Equal(["bob"], tab.Runs);
    }

    [Theory]
    [BothVersions]
    public async Task What_a_boosted_link_to_Bobs_page_leaves_standing_is_still_Anns(HtmxVersion version)
    {
        var site = App.On(version, "Htmx:Boost:Target=#errors", "Htmx:Boost:Select=#next");
        await using var tab = await App.Open(site, Buttons, "ann");
        await App.BecomeElsewhere(tab, "bob");
        await tab.Click("#next");
        await tab.IsAt("/Lab/next");
        await tab.Click("#written");

        await tab.Shows(".htmx-toast span", Advice);
        Assert.Empty(tab.Runs);
    }

    [Theory]
    [BothVersions]
    public async Task Without_AddHtmx_a_page_that_a_poll_brings_for_Bob_does_not_renew_Anns_token(HtmxVersion version)
    {
        await using var tab = await App.WithoutLibrary()
            .Open(
                "/become?name=ann&next=/Bare",
                new Scenario
                {
                    Markup = html =>
                        $"<html><head>{Scripts.Shipped(version)}{html.HtmxAntiforgeryScript()}</head><body><button id=go hx-post=/Work/Checked>go</button>",
                }
            );
        tab.AllowErrorStatuses();
        await tab.HasScriptFor(version);
        await tab.Settle();
        await App.BecomeElsewhere(tab, "bob");
        await tab.Run("htmx.ajax('GET', '/Bare', { target: '#go', swap: 'none' })");

        Assert.Equal(400, (await tab.ClickFor(response => response.Request.Method == "POST")).Status);
    }

    [Theory]
    [BothVersions]
    public async Task A_page_that_signed_in_users_share_belongs_to_whoever_opens_it(HtmxVersion version)
    {
        static FormattableString Shared(IHtmlHelper html)
        {
            html.ViewContext.HttpContext.Response.Headers.CacheControl = "public, max-age=60";
            return $"<button id=go hx-post=/Work/Checked hx-target=#errors>go</button>";
        }

        await using var tab = await App.Open(App.On(version), Shared, "ann");
        Assert.DoesNotContain("\"user\"", await tab["script[data-settings]"].GetAttributeAsync("data-settings"));
        await tab.Click();
        await tab.Shows("#errors", "worked");

        await App.BecomeElsewhere(tab, "bob");
        await tab.Click();
        await tab.Shows(".htmx-toast span", Advice);
    }

    [Theory]
    [BothVersions]
    public async Task Anns_state_is_not_sent_after_Bob_has_signed_in_by_a_cross_site_post(HtmxVersion version)
    {
        await using var tab = await StateLab.Open(App.On(version));
        await tab.Ask("/reply/in?name=ann");
        await tab.Ask("/reply/tab?a=secret");
        await tab.Sends("a=secret");

        // For cookies, localhost and 127.0.0.1 are two sites.
        var own = new Uri(tab.Page.Url);
        var provider = await tab.Page.Context.NewPageAsync();
        await provider.GotoAsync($"http://localhost:{own.Port}/Work/Error");
        await provider.RunAndWaitForResponseAsync(
            () =>
                provider.EvaluateAsync(
                    $"document.body.innerHTML = '<form method=post action={new Uri(own, "/become?name=bob")}></form>'; document.forms[0].submit()"
                ),
            "**/become*"
        );

        await tab.Sends("");
    }

    [Theory]
    [BothVersions("no-store, no-cache, must-revalidate")]
    [BothVersions("no-cache,no-store")]
    public async Task The_output_cache_stores_no_token_whatever_the_header_says(
        HtmxVersion version,
        string cacheControl
    )
    {
        var site = Site.Variant($"cached {cacheControl}", version, services => services.AddSingleton<OwnPipeline>(app =>
            {
                app.Use(
                    (http, next) =>
                    {
                        http.Response.Headers.CacheControl = cacheControl;
                        return next(http);
                    }
                );
                app.UseOutputCache();
                app.MapRazorPages();
            }));
        foreach (var page in new[] { "/Cached/generated", "/Cached/form" })
        {
            // The first answer sets a cookie, and is not stored for that reason.
            using var visitor = site.Visit();
            await visitor.Get(page);
            Assert.NotEqual((await visitor.Get(page)).Body, (await visitor.Get(page)).Body);
        }
    }

    [Theory]
    [BothVersions]
    public async Task The_test_client_follows_the_same_rule(HtmxVersion version)
    {
        var client = new LabCase("buttons", Buttons, _ => null).ClientOn(App.On(version));
        var page = await client.OpenAsync("/become?name=ann&next=/Lab");
        await client.OpenAsync("/become?name=bob&next=/Lab");

        Assert.Equal(400, (int)(await page.ClickAsync("#written")).StatusCode);
        Assert.Equal(Advice, Assert.Single(page.Toasts).Text);

        await page.ClickAsync("#out-here");
        Assert.Equal(200, (int)(await page.ClickAsync("#generated")).StatusCode);
    }

    private static FormattableString Buttons(IHtmlHelper html) =>
        $"""
            <button id=written hx-post=/Work/Checked hx-target=#out>go</button>
            <button id=generated {html.HxPost().Url("/Work/Checked").Target("#out")}>go</button>
            <form id=form hx-post=/Work/Checked hx-target=#out>{html.AntiForgeryToken()}<button>go</button></form>
            <button id=out-here hx-post=/become hx-swap=none>sign out</button>
            <a id=next href=/Lab/next hx-boost=true>next</a><p id=out></p>
            """;
}
