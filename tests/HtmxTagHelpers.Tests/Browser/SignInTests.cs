namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class SignInTests
{
    [Theory]
    [BothVersions("#rows", "")]
    [BothVersions("#save", "")]
    [BothVersions("#rows", "pages")]
    public async Task After_an_expiry_the_browser_signs_in_and_comes_back_to_the_page(
        HtmxVersion version,
        string button,
        string errors
    )
    {
        await using var tab = await Site.On(version, "Htmx:Errors:Target=#errors", $"Site:Errors={errors}")
            .Open("/Private?tab=2");
        tab.AllowErrorStatuses();
        await tab.Click("#sign-in");
        await tab.Shows("h1", "ann");

        await tab.Page.Context.ClearCookiesAsync(new() { Name = "auth" });
        await tab.Click(button);
        await tab.IsAt("/Login?ReturnUrl=%2FPrivate%3Ftab%3D2");
        await tab.Click("#sign-in");
        await tab.IsAt("/Private?tab=2");
        await tab.Shows("h1", "ann");
    }

    [Theory]
    [BothVersions]
    public async Task A_forbid_moves_the_browser_too(HtmxVersion version)
    {
        await using var tab = await Site.On(version).Open("/Private");
        tab.AllowErrorStatuses();
        await tab.Click("#sign-in");
        await tab.Shows("h1", "ann");
        await tab.Page.WaitForLoadStateAsync();

        Assert.Equal(403, (await tab.Page.RunAndWaitForResponseAsync(() => tab.Click("#admin"), "**/admin")).Status);
        await tab.IsAt("/Login?ReturnUrl=%2FPrivate");
    }

    [Theory]
    [BothVersions("hx-get='/Private?handler=Rows'", "/Lab")]
    [BothVersions("href=/Private hx-boost=true", "/Private")]
    public async Task An_external_provider_gets_the_whole_browser(HtmxVersion version, string link, string destination)
    {
        await using var provider = new OtherOrigin();
        await using var site = new Site([$"Htmx:Version={version}", $"Site:Provider={provider.Address}"]);
        await using var tab = await site.Lab(html =>
            $"<h1>{html.ViewContext.HttpContext.User.Identity.Name}</h1><a id=go {html.Raw(link)}>go</a>"
        );
        tab.AllowErrorStatuses();
        await tab.Click();
        await tab.Click("#allow");

        await tab.IsAt(destination);
        await tab.Shows("h1", "external");
    }

    [Theory]
    [BothVersions]
    public async Task A_redirect_after_a_delete_is_fetched_by_get(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ => $"<button id=go hx-delete=/reply>go</button>",
                http => http.Request.Path == "/reply" ? Results.Redirect("/reply/list") : http.Request.Method
            );
        await tab.Click();
        await tab.Shows("#go", "GET");
    }
}
