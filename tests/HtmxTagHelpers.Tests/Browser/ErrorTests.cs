using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class ErrorTests
{
    private const string Target = "Htmx:Errors:Target=#errors";
    private const string Production = "environment=Production";

    private static object Fail(HttpContext http)
    {
        http.Response.Htmx()
            .Toast("from the failed handler", ToastKind.Error)
            .Update("#report", "_Text", "failed")
            .Redirect("/elsewhere");
        throw new InvalidOperationException("Secret <detail>");
    }

    [Theory]
    [BothVersions("hx-post=/reply", 500)]
    [BothVersions("hx-post=/reply hx-swap=none", 500)]
    [BothVersions("hx-delete=/reply hx-swap=delete hx-select=#absent hx-push-url=true", 500)]
    [BothVersions("hx-get=/no/such/page/here", 404)]
    [BothVersions("hx-get=/mvc/problem", 404)]
    [BothVersions("action=/no/such/page/here hx-boost=true", 404)]
    [BothVersions("hx-post=/guarded", 400)]
    [BothVersions("hx-get=/minimal/limited", 429)]
    public async Task A_failure_shows_in_the_error_target_and_the_form_stays(
        HtmxVersion version,
        string attributes,
        int status
    )
    {
        await using var tab = await Site.On(version, Target, Production, "Htmx:Antiforgery:InScript=false")
            .Lab(
                html => $"<form {html.Raw(attributes)}><input name=a><button id=go>go</button></form><p id=report></p>",
                Fail
            );
        tab.AllowErrorStatuses();
        await tab.Run("fetch('/minimal/limited').then(() => {})");
        await tab["input"].FillAsync("typed");
        var response = await tab.ClickFor(answer => answer.Status >= 400);

        Assert.Equal(status, response.Status);
        await Expect(tab["#errors > [role=alert]"]).ToContainTextAsync(new Regex($"Status {status}, trace \\S+"));
        await tab.Settle();
        await Expect(tab["input"]).ToHaveValueAsync("typed");
        await tab.IsAt("/Lab");
        Assert.DoesNotMatch("Secret|failed", await tab.Html());
    }

    [Theory]
    [BothVersions("pages", "/reply")]
    [BothVersions("pages", "/no/such/page/here")]
    [BothVersions("handler", "/reply")]
    public async Task What_the_error_handler_sets_is_sent_and_the_failed_handlers_is_not(
        HtmxVersion version,
        string errors,
        string url
    )
    {
        await using var tab = await Site.On(version, Target, Production, $"Site:Errors={errors}")
            .Lab(_ => $"<button id=go hx-get={url}>go</button><p id=report></p>", Fail);
        tab.AllowErrorStatuses();
        await tab.Click();

        await tab.Has("#errors > .htmx-error");
        await tab.Shows("#report", "reported");
        await tab.Shows(".htmx-toast span", "from the error handler");
        await tab.Has("h1", 0);
    }

    [Theory]
    [BothVersions("none")]
    [BothVersions("outerHTML")]
    [BothVersions("delete")]
    public async Task An_elements_own_target_wins(HtmxVersion version, string swap)
    {
        await using var tab = await Site.On(version, Target, Production)
            .Lab(
                _ =>
                    $"<div {ResponseTargets.ServerError("#own")}><button id=go hx-post=/reply hx-swap={swap}>go</button></div><div id=own></div>",
                Fail
            );
        tab.AllowErrorStatuses();
        await tab.Click();

        await tab.Has("#own > .htmx-error");
        await tab.Shows("#errors", "");
    }

    [Theory]
    [BothVersions]
    public async Task A_handlers_own_error_is_shown_despite_swap_none(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ =>
                    $"<button id=go hx-get=/reply/503 hx-swap=none {ResponseTargets.AnyError("#own")}>go</button><p id=own></p>",
                ResponseTargetTests.StatusFromPath
            );
        tab.AllowErrorStatuses();
        await tab.Click();
        await tab.Shows("#own", "503");
    }

    [Theory]
    [BothVersions("<b>Name is taken</b>", "Name is taken")]
    [BothVersions("<html><head><title>502 Bad Gateway</title></head><body>proxy</body></html>", "502 Bad Gateway")]
    public async Task An_error_with_a_body_shows_until_the_next_click(HtmxVersion version, string body, string text)
    {
        await using var tab = await Site.On(version, Target, Production)
            .Lab(
                _ =>
                    $"<button id=go hx-get=/reply>go</button><button id=fine hx-get=/products/price-list>fine</button>",
                Replies.With(_ => { }, body, 502)
            );
        tab.AllowErrorStatuses();
        await tab.Click();
        await tab.Shows("#errors", text);
        await tab.Shows("#go", "go");

        await tab.Click("#fine");
        await tab.Shows("#errors", "");
    }

    [Theory]
    [BothVersions]
    public async Task Errors_and_toasts_still_show_after_a_redirect_to_a_download(HtmxVersion version)
    {
        await using var tab = await Site.On(version, Target, Production)
            .Lab(
                _ => $"<button id=export hx-get=/reply/export>export</button><button id=go hx-post=/reply>go</button>",
                http =>
                    http.Request.Path.Value switch
                    {
                        "/reply/export" => Replies.With(
                            h => h.Toast("Exported", ToastKind.Warning),
                            HtmxResults.Redirect("/reply/file")
                        )(http),
                        "/reply/file" => Results.File("a"u8.ToArray(), "text/csv", "a.csv"),
                        _ => Fail(http),
                    }
            );
        tab.AllowErrorStatuses();
        await tab.Page.RunAndWaitForDownloadAsync(() => tab.Click("#export"));
        await tab.Click();

        await tab.Has("#errors > .htmx-error");
        await tab.Shows("#go", "go");
        await tab.Shows(".htmx-toast span", "Exported");
    }

    [Theory]
    [BothVersions]
    public async Task In_development_the_exception_page_is_visible(HtmxVersion version)
    {
        await using var tab = await Site.On(version, Target)
            .Lab(_ => $"<button id=go hx-post=/reply>go</button>", Fail);
        tab.AllowErrorStatuses();
        await tab.Click();
        await Expect(tab.Page.FrameLocator("#errors iframe").Locator(".titleerror").First)
            .ToContainTextAsync("Secret <detail>");
    }

    [Theory]
    [BothVersions("hx-get")]
    [BothVersions("hx-post")]
    public async Task A_network_failure_tells_the_user(HtmxVersion version, string verb)
    {
        await using var tab = await Site.On(version, Target)
            .Lab(_ => $"<form {verb}=/reply><input name=a value=typed><button id=go>go</button></form>");
        tab.Allow("ERR_INTERNET_DISCONNECTED", "htmx:sendError", "htmx:afterRequest", "Failed to fetch");
        await tab.Page.Context.SetOfflineAsync(true);
        await tab.Click();
        await tab.Shows("#errors [role=alert]", "The server could not be reached. Please try again.");

        await tab.Page.Context.SetOfflineAsync(false);
        await tab.Click();
        await tab.Shows("form", "done");
    }

    [Theory]
    [BothVersions]
    public async Task Without_the_target_on_the_page_the_error_is_a_toast(HtmxVersion version)
    {
        await using var tab = await Site.On(version, Target, Production)
            .Lab(_ => $"<button id=go hx-post=/reply>go</button>", Fail);
        tab.AllowErrorStatuses();
        await tab.Run("errors.remove()");
        await tab.Click();

        await Expect(tab[".htmx-toast"]).ToContainTextAsync("Status 500");
        await tab.Shows("#go", "go");
    }

    [Theory]
    [BothVersions("default-src 'self'")]
    [BothVersions("default-src 'self'; script-src 'nonce-abc'; style-src 'nonce-abc'")]
    public async Task Everything_works_under_a_strict_policy(HtmxVersion version, string policy)
    {
        await using var tab = await Site.On(
                version,
                Target,
                $"Site:Policy={policy}",
                "Htmx:StyledConfirm=true",
                "Htmx:Extensions:0=Morph"
            )
            .Lab(
                html =>
                    $"""
                        <button id=go
                          {html.HxPost().Url("/guarded").Confirm("Sure?").Swap(SwapStyle.InnerMorph)}>go</button>
                        <button id=fail hx-post=/reply>fail</button><p class=htmx-indicator>wait</p><p id=report></p>
                        """,
                http =>
                    http.Request.Path == "/reply"
                        ? Fail(http)
                        : Replies.With(
                            h => h.Toast("Saved", ToastKind.Warning).Update("#report", "_Text", "updated"),
                            "<b>done</b>"
                        )(http)
            );
        tab.AllowErrorStatuses();
        await Expect(tab[".htmx-indicator"]).ToBeHiddenAsync();
        await tab.Click();
        await tab.Click("dialog >> text=OK");
        await tab.Shows("#report", "updated");
        await Expect(tab[".htmx-toasts"]).ToHaveCSSAsync("display", "grid");

        await tab.Click("#fail");
        await Expect(tab["#errors pre"]).ToContainTextAsync("Secret <detail>");
    }
}
