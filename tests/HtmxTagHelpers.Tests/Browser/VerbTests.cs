namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class VerbTests
{
    private static readonly (string Click, string Shown, string Text)[] Elements =
    [
        ("#get", "#get", "item GET"),
        ("#post", "#post", "item POST"),
        ("#put", "#put", "item PUT"),
        ("#patch", "#patch", "item PATCH"),
        ("#delete", "#delete", "item DELETE"),
        ("#current", "#current", "default POST"),
        ("#action", "#action", "archived"),
        ("#endpoint", "#endpoint", "deleted 7"),
        ("#form-put button", "#form-put", "item PUT"),
        ("#delete-in-form", "#delete-in-form", "item DELETE"),
        ("#form-delete button", "#form-delete", "item DELETE"),
    ];

    [Theory]
    [InlineData(HtmxVersion.V2, "Site:AddHtmx=false")]
    [BothVersions("Site:AddHtmx=true")]
    [BothVersions("Htmx:UseDataPrefix=true")]
    public async Task Each_verb_reaches_its_handler(HtmxVersion version, string setting)
    {
        await using var tab = await Site.On(version, setting).Open("/Verbs");
        await ClickEach(tab);
    }

    [Theory]
    [BothVersions]
    public async Task It_works_under_a_path_base(HtmxVersion version)
    {
        await using var tab = await Site.On(version, "Site:PathBase=/app").Open("/app/Verbs");
        await ClickEach(tab, "/app/");
    }

    [Theory]
    [BothVersions]
    public async Task It_works_without_our_script(HtmxVersion version)
    {
        await using var tab = await Site.On(version).Open("/Verbs");
        await tab.Route("**/htmx-tag-helpers*.js", route =>
            route.FulfillAsync(new() { ContentType = "text/javascript", Body = "window.replaced = true" })
        );
        await tab.Reload();
        await tab.Until("window.replaced");
        await ClickEach(tab);
    }

    private static async Task ClickEach(Tab tab, string pathBase = "/")
    {
        var token = await tab["#form-delete input"].InputValueAsync();
        List<string> urls = [];
        tab.Page.Request += (_, request) => urls.Add(request.Url);
        foreach (var (click, shown, text) in Elements)
        {
            await tab.Click(click);
            await tab.Shows(shown, text);
        }

        Assert.All(urls, url => Assert.StartsWith(pathBase, new Uri(url).AbsolutePath));
        Assert.All(urls, url => Assert.DoesNotContain(token, url));
    }
}
