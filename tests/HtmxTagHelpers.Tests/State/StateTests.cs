using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.CookiePolicy;
using Microsoft.AspNetCore.Hosting;
using static HtmxTagHelpers.Tests.StateLab;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class StateTests
{
    [Theory]
    [BothVersions]
    public async Task State_is_sent_until_it_is_removed_and_only_persistent_state_reaches_other_tabs(
        HtmxVersion version
    )
    {
        await using var tab = await Open(Site.On(version, Strict));
        await tab.Sends("");
        await tab.Ask("/reply/tab?A=1&unlisted=1");
        await tab.Sends("A=1");
        await tab.Ask("/reply/persistent?b=2");
        await tab.Reload();
        await tab.Sends("A=1&b=2");

        var other = await tab.Page.Context.NewPageAsync();
        await other.GotoAsync(tab.Page.Url);
        await other.ClickAsync("#go");
        await Expect(other.Locator("#out")).ToHaveTextAsync("[b=2]");

        await tab.Ask("/reply/persistent?a=3");
        await tab.Ask("/reply/remove?b");
        await tab.Sends("a=3");
        await tab.Ask("/reply/remove?a");
        await tab.Sends("");
        Assert.Equal(0, await tab.Eval<int>("localStorage.length"));
    }

    [Theory]
    [BothVersions("de-DE")]
    [BothVersions("th-TH")]
    [BothVersions("ar-SA")]
    public async Task Model_binding_reads_it_back_equal(HtmxVersion version, string culture)
    {
        await using var tab = await Site.On(version, $"Site:Culture={culture}").Open("/KeptState");
        await tab.ClickFor(response => response.Url.EndsWith("=Set", StringComparison.Ordinal), "#set");
        await tab.Settle();

        foreach (var id in new[] { "#get", "#post", "#multipart", "#delete" })
        {
            await tab.Click(id);
            await tab.Shows(id, "equal");
        }

        foreach (var id in new[] { "#minimal-get", "#minimal-post" })
        {
            await tab.Click(id);
            await tab.Shows(id, "1+2 1.5");
        }
    }

    [Theory]
    [BothVersions]
    public async Task What_the_element_has_wins(HtmxVersion version)
    {
        string[] keys = ["text", "box", "val", "query", "f", "ids", "listener", "free"];
        await using var tab = await Site.On(version)
            .Lab(
                html =>
                    $"""
                        <form {html.HxPost().Url("/reply?query=own").Val("val", "own").IncludeState(keys).Target(
                            "#out"
                        )}>
                        <input name=TEXT><input type=checkbox name=box><input name=f.Q value=own><input name=ids[0] value=own>
                        <input name=free disabled><button id=go>go</button></form><p id=out></p>
                        """,
                Replies.With(
                    h =>
                    {
                        Array.ForEach(keys, key => h.SetState(key, "kept"));
                        h.SetState("f", new { Q = "kept", Sort = "kept" }).SetState("ids", keys);
                    },
                    "done"
                )
            );
        await tab.Run(
            """
            addEventListener('htmx:configRequest', e => e.detail.parameters.listener = 'own');
            addEventListener('htmx:config:request', e => e.detail.ctx.request.body.set('listener', 'own'));
            """
        );
        await tab.Ask("/reply");
        await tab.Click();

        Assert.Equal(
            "TEXT= f.Q=own f.Sort=kept free=kept ids[0]=own listener=own query=own val=own",
            string.Join(
                ' ',
                (await tab.Request(2))
                    .Fields.Select(field => $"{field.Key}={field.Value}")
                    .Order(StringComparer.Ordinal)
            )
        );
    }

    [Theory]
    [BothVersions]
    public async Task The_requests_that_a_response_causes_have_its_state(HtmxVersion version)
    {
        await using var tab = await Site.On(version, Strict)
            .Lab(
                _ => $"<button id=go hx-get=/reply/first hx-target=#out>go</button><p id=out></p>",
                http =>
                {
                    var step = http.Request.Path.Value["/reply".Length..];
                    var loader = $"""<b hx-get=/reply hx-trigger="load, told from:body" {Listing("a")}></b>""";
                    return step switch
                    {
                        "/first" => Replies.With(h => h.SetState("a", "first"), loader)(http),
                        "/told" => Replies.With(h => h.SetState("a", "told").WithTrigger("told"), "")(http),
                        _ => Echo(http),
                    };
                }
            );
        await tab.Click();
        await tab.Shows("#out", "[a=first]");

        await tab.Settle();
        await tab.Ask("/reply/told");
        await tab.Shows("#out", "[a=told]");
    }

    [Theory]
    [BothVersions(false)]
    [BothVersions(true)]
    public async Task It_survives_every_kind_of_redirect(HtmxVersion version, bool hidesCookies)
    {
        await using var tab = await On(version, hidesCookies)
            .Lab(
                html =>
                    $"{html.Raw(Markup(html))}<b id=loaded {html.HxGet().Url("/reply").Trigger(HxTrigger.Load).IncludeState("a")}></b>",
                http =>
                    http.Request.Path == "/reply/leave"
                        ? Replies.With(h =>
                            h.SetState("a", "left").Toast("Saved", ToastKind.Warning).Redirect("/Lab/next")
                        )(http)
                        : Echo(http)
            );

        await tab.Shows("#loaded", "[]");
        await tab.Go("/reply/tab?a=page&next=/Lab");
        await tab.Shows("#loaded", "[a=page]");

        await tab.Ask("/reply/tab?a=earlier&b=earlier&next=/reply/tab%3Fa=later");
        await tab.Sends("a=later&b=earlier");

        await tab.Run("void htmx.ajax('GET', '/reply/leave', '#out')");
        await tab.Shows("#loaded", "[a=left]");
        await tab.Shows(".htmx-toast span", "Saved");
    }

    [Theory]
    [BothVersions]
    public async Task A_stream_can_set_it(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(Markup, http =>
                http.Request.Path == "/reply/stream" ? LiveSites.StreamOf(h => h.SetState("a", 1)) : Echo(http)
            );
        await tab.Ask("/reply/stream");

        await tab.Until("sessionStorage.getItem('htmx-state:1:/')");
        await tab.Sends("a=1");
    }

    [Theory]
    [BothVersions]
    public async Task It_goes_to_no_other_origin(HtmxVersion version)
    {
        await using var other = new OtherOrigin();
        await using var tab = await Site.On(version, "Htmx:Client:SameOriginOnly=false")
            .Lab(
                html =>
                    $"{html.Raw(Markup(html))}<b id=away {html.HxPost().Url($"{other.Address}api").IncludeState("a")}>x</b>",
                Echo
            );
        await tab.Ask("/reply/tab?a=private");
        await tab.Sends("a=private");
        await tab.Click("#away");

        await tab.Shows("#away", "x answered");
        Assert.DoesNotContain("private", Assert.Single(other.Received));
    }

    [Theory]
    [BothVersions]
    public async Task Each_path_base_has_its_own(HtmxVersion version)
    {
        await using var tab = await Open(Site.On(version, "Site:PathBase=/app"));
        await tab.Ask("/reply/persistent?a=root");
        await tab.Sends("a=root");
        await tab.Go("/app/Lab");
        await tab.Sends("");
        await tab.Ask("/app/reply/persistent?a=app");
        await tab.Sends("a=app");

        await tab.Go("/APP/Lab");
        await tab.Sends("a=app");
        await tab.Go("/Lab");
        await tab.Sends("a=root");
    }

    [Theory]
    [BothVersions(false)]
    [BothVersions(true)]
    public async Task It_is_not_handed_to_the_next_user(HtmxVersion version, bool hidesCookies)
    {
        await using var tab = await Open(On(version, hidesCookies));
        await tab.Ask("/reply/tab?b=nobodys");
        await tab.Sends("b=nobodys");
        await tab.Ask("/reply/in?name=ann");
        await tab.Sends("");

        await tab.Ask("/reply/persistent?a=anns");
        await tab.Ask("/reply/in?name=ann");
        await tab.Sends("a=anns");

        // As in another tab: this page hears nothing of it.
        await tab.Run("fetch('/reply/in?name=bob').then(() => {})");
        await tab.Sends("");
        await tab.Reload();
        await tab.Sends("");

        await tab.Ask("/reply/out");
        await tab.Ask("/reply/in?name=ann");
        await tab.Reload();
        await tab.Sends("a=anns");
    }

    [Theory]
    [BothVersions]
    public async Task Back_to_an_earlier_users_page_sends_nothing_of_theirs(HtmxVersion version)
    {
        await using var tab = await Open(Site.On(version));
        await tab.Ask("/reply/in?name=ann");
        await tab.Reload();
        await tab.Ask("/reply/tab?a=anns");
        await tab.Sends("a=anns");
        await tab.Go("/reply/in?name=bob");
        await tab.Back();

        await tab.Sends("");
    }

    [Theory]
    [BothVersions]
    public async Task What_a_sign_in_sets_is_the_new_users(HtmxVersion version)
    {
        async Task<object> SignInBetween(HttpContext http)
        {
            http.Response.Htmx().SetState("a", "before");
            await SignIn(http, "ann");
            http.Response.Htmx().SetState("b", "after");
            return Results.LocalRedirect("/Lab");
        }

        await using var tab = await Site.On(version)
            .Lab(Markup, http => http.Request.Path == "/reply/in" ? SignInBetween(http) : Echo(http));
        await tab.Go("/reply/in");

        await tab.Sends("a=before&b=after");
    }

    private static Site On(HtmxVersion version, bool hidesCookies) =>
        hidesCookies
            ? Site.Variant("state with hidden cookies", version, services =>
                services.AddSingleton<IStartupFilter, HttpOnlyCookies>()
            )
            : Site.On(version, Strict);

    private static string Listing(string key) =>
        $"data-htmx-state={key} data-htmx-state-path=/ data-htmx-state-user=anonymous";

    private sealed class HttpOnlyCookies : IStartupFilter
    {
        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
            app => next(app.UseCookiePolicy(new() { HttpOnly = HttpOnlyPolicy.Always }));
    }
}
