using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class AntiforgeryTests
{
    [Theory]
    [BothVersions("default")]
    [BothVersions("renamed")]
    [BothVersions("no-header")]
    public async Task Hand_written_requests_get_the_token(HtmxVersion version, string names)
    {
        await using var site = new Site([$"Htmx:Version={version}"], services => services.Configure<AntiforgeryOptions>(
                options =>
                    (options.HeaderName, options.FormFieldName) = names switch
                    {
                        "renamed" => ("X-Own", "own"),
                        "no-header" => (null, "own"),
                        _ => (options.HeaderName, options.FormFieldName),
                    }
            ));
        await using var tab = await site.Lab(_ =>
            $"""
                <button id=page hx-post="/Verbs?handler=Item">a</button><button id=action hx-put=/guarded>b</button>
                <form id=minimal hx-post=/api/orders hx-encoding=multipart/form-data><input name=price value=2><button>c</button></form>
                <form id=boosted method=post action=/guarded hx-boost=true hx-target=this hx-push-url=false><button>d</button></form><p id=ajax></p>
                """
        );
        Assert.DoesNotContain("set-cookie", (await tab.Document.AllHeadersAsync()).Keys);

        foreach (
            var (click, shown, text) in new[]
            {
                ("#page", "#page", "item POST"),
                ("#action", "#action", "done"),
                ("#minimal button", "#minimal", "2"),
                ("#boosted button", "#boosted", "done"),
            }
        )
        {
            await tab.Click(click);
            await tab.Shows(shown, text);
        }

        Assert.Equal(
            "done",
            await tab.Eval<string>("htmx.ajax('PATCH', '/guarded', '#ajax').then(() => ajax.textContent)")
        );
        Assert.Equal(
            400,
            await tab.Eval<int>(
                "fetch('/guarded', { method: 'POST', headers: { 'HX-Request': 'true' } }).then(response => response.status)"
            )
        );
        tab.Allow("status of 400");
    }

    [Theory]
    [BothVersions]
    public async Task The_old_page_can_post_across_sign_in_and_sign_out(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(
                html =>
                    $"""
                        <button id=go {html.HxPost().Url("/guarded")}>go</button><p id=name></p>
                        {Account(html, "in")}{Account(html, "out")}
                        """,
                http => $"as {http.User.Identity.Name ?? "nobody"}"
            );
        await tab.Click();
        await tab.Shows("#go", "as nobody");

        foreach (var (form, name) in new[] { ("#in", "ann"), ("#out", "nobody") })
        {
            await tab.Click($"{form} button");
            await tab.Shows("#name", name);
            await tab.Click();
            await tab.Shows("#go", $"as {name}");
        }
    }

    [Theory]
    [BothVersions]
    public async Task A_sign_in_in_another_tab_is_noticed_and_a_silent_expiry_costs_one_click(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ => $"<button id=go hx-post=/guarded>go</button>",
                http => $"as {http.User.Identity.Name ?? "nobody"}"
            );
        await tab.Click();
        await tab.Shows("#go", "as nobody");

        var other = await tab.Page.Context.NewPageAsync();
        await other.GotoAsync(new Uri(new(tab.Page.Url), "/Login?ReturnUrl=/account/name").ToString());
        await other.ClickAsync("#sign-in");
        await Expect(other.Locator("body")).ToHaveTextAsync("ann");
        await tab.Click();
        await tab.Shows("#go", "as ann");

        await tab.Page.Context.ClearCookiesAsync(new() { Name = "auth" });
        tab.AllowErrorStatuses();
        await tab.Click();
        await tab.HasSent(2);
        await tab.Click();
        await tab.Shows("#go", "as nobody");
    }

    [Theory]
    [BothVersions]
    public async Task The_token_is_in_no_url_and_goes_to_no_other_origin(HtmxVersion version)
    {
        await using var other = new OtherOrigin();
        await using var tab = await Site.On(
                version,
                "Htmx:Client:SameOriginOnly=false",
                "Htmx:Client:ImplicitInheritance=true"
            )
            .Lab(html =>
                $"""
                    <form id=delete hx-delete=/guarded>{html.AntiForgeryToken()}<button>a</button></form>
                    <form id=get hx-get=/reply>{html.AntiForgeryToken()}<button>b</button></form>
                    <form {html.HxPost().Url("/guarded")}>{html.AntiForgeryToken()}<input name=kept value=1>
                    <button id=go hx-post={other.Address}api>c</button></form>
                    """
            );
        var token = await tab["#get input"].InputValueAsync();
        await tab.Click("#delete button");
        await tab.Click("#get button");
        await tab.Click();
        await tab.HasSent(2);
        await tab.Shows("#go", "c answered");

        Assert.Equal(["/guarded", "/reply"], tab.Requests.Select(request => request.Url).Order());
        Assert.Contains("kept=1", Assert.Single(other.Received));
        Assert.DoesNotContain("RequestVerificationToken", other.Received.Single());
        Assert.DoesNotContain(token[..12], other.Received.Single());
    }

    [Theory]
    [BothVersions("written", "Htmx:Antiforgery:OnElements=true")]
    [BothVersions("generated", "Htmx:Antiforgery:OnElements=false")]
    public async Task A_new_visitor_can_post_from_a_page_out_of_the_output_cache(
        HtmxVersion version,
        string page,
        string setting
    )
    {
        await using var first = await Site.On(version, setting).Open($"/Cached/{page}");
        await using var second = await Site.On(version, setting).Open($"/Cached/{page}");
        await second.Shows("#stamp", await first["#stamp"].InnerTextAsync());

        await second.Click();
        await second.Shows("#go", "item POST");
    }

    [Theory]
    [BothVersions]
    public async Task The_script_sets_itself_up_once_and_fetches_one_token(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(
                html =>
                    $"<a id=next href=/Lab/{Guid.NewGuid()} hx-boost=true>next</a><button id=go hx-post=/guarded>go</button>{html.HtmxAntiforgeryScript()}",
                Replies.With(h => h.Toast("Saved", ToastKind.Warning), "done")
            );
        await tab.HasFetchedToken();
        for (var i = 1; i <= 2; i++)
        {
            var next = await tab["#next"].GetAttributeAsync("href");
            await tab.Click("#next");
            await tab.IsAt(next);
            await tab.Settle();
            await tab.Click();
            await tab.HasSent(i);
            await tab.Has(".htmx-toast", i);
        }

        Assert.Equal(1, await tab.TokenFetches());
    }

    [Theory]
    [BothVersions]
    public async Task The_browsers_storage_holds_no_token_and_a_restored_page_can_post(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(html =>
                $"<button id=go {html.HxPost().Url("/guarded")}>go</button><a id=away href=/Orders hx-boost=true>away</a>"
            );
        var token = (await tab["#go"].GetAttributeAsync("hx-headers")).Split('"')[3];
        await tab.Click("#away");
        await tab.Has("#go", 0);
        Assert.DoesNotContain(token, await tab.Eval<string>("JSON.stringify([sessionStorage, localStorage])"));

        await tab.Back();
        await tab.Has("#go");
        await tab.Settle();
        await tab.Click();
        await tab.Shows("#go", "done");
    }

    [Theory]
    [BothVersions]
    public async Task Switched_off_the_script_adds_no_token(HtmxVersion version)
    {
        await using var tab = await Site.On(version, "Htmx:Antiforgery:InScript=false")
            .Lab(_ => $"<button id=go hx-post=/guarded>go</button>");
        tab.AllowErrorStatuses();
        Assert.Equal(400, (await tab.Page.RunAndWaitForResponseAsync(() => tab.Click(), "**/guarded")).Status);
    }

    private static IHtmlContent Account(IHtmlHelper html, string action) =>
        html.Raw(
            $"<form id={action} method=post action=/account/{action} hx-boost=true hx-target=#name hx-push-url=false><input name=name value=ann><input name=next value=/account/name><button>go</button></form>"
        );
}
