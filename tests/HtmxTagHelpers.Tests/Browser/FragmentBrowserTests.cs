namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class FragmentBrowserTests
{
    [Theory]
    [BothVersions("Htmx:Client:Other:historyCacheSize=10")]
    [BothVersions("Htmx:Client:Other:historyCacheSize=0")]
    public async Task A_pushed_url_survives_back_forward_and_reload(HtmxVersion version, string setting)
    {
        await using var tab = await Site.On(version, setting).Open("/Fragments");
        await tab.Has("#lazy");
        await tab.Click("#search");
        await ShowsPage(tab, "/Fragments?q=b", "b", 1);
        await Expect(tab.Page).ToHaveTitleAsync("<b>");

        await tab.Back();
        await ShowsPage(tab, "/Fragments", "a b c", 3);
        await tab.Page.GoForwardAsync();
        await ShowsPage(tab, "/Fragments?q=b", "b", 1);
        await tab.Reload();
        await ShowsPage(tab, "/Fragments?q=b", "b", 1);
    }

    [Theory]
    [BothVersions]
    public async Task Back_from_another_page_never_shows_the_cached_fragment(HtmxVersion version)
    {
        await using var tab = await Site.On(version).Open("/Orders");
        await tab.Run("htmx.ajax('GET', '/mvc/cached', '#errors')");
        await Expect(tab["#errors"]).ToContainTextAsync("fragment");
        await tab.Page.GotoAsync(new Uri(new(tab.Page.Url), "/mvc/cached").ToString());
        await tab.Page.GotoAsync(new Uri(new(tab.Page.Url), "/Orders").ToString());
        await tab.Run("htmx.ajax('GET', '/mvc/cached', '#errors')");
        await Expect(tab["#errors"]).ToContainTextAsync("fragment");

        await tab.Back();
        await Expect(tab["body"]).ToContainTextAsync("page");
    }

    [Theory]
    [BothVersions]
    public async Task The_title_is_set_beside_an_icon_that_has_one(HtmxVersion version)
    {
        await using var tab = await Site.On(version).Open("/Fragments");
        await tab.Click("#icon");
        await Expect(tab.Page).ToHaveTitleAsync("A & B");
    }

    [Theory]
    [BothVersions]
    public async Task An_empty_fragment_empties_its_target(HtmxVersion version)
    {
        await using var tab = await Site.On(version).Open("/Fragments");
        await tab.Click("#nothing");

        await tab.Shows("#count", "0 rows here");
        await tab.Has("tbody > *", 0);
    }

    [Theory]
    [BothVersions("Htmx:Errors:Target=#errors")]
    [BothVersions("Site:AddHtmx=true")]
    public async Task An_invalid_form_comes_back_as_422_and_is_shown(HtmxVersion version, string setting)
    {
        await using var tab = await Site.On(version, setting).Open("/Fragments");
        tab.Allow("status of 422", "Error Code 422");
        await tab.Click("#form button");

        await tab.Shows("body > #form b", "Name is needed");
        await tab.Shows("#errors", "");
    }

    [Theory]
    [BothVersions("/Fragments?q=a", "#lazy", "lazy a")]
    [BothVersions("/Fragments?handler=Plain&q=b", "#lazy", "lazy b")]
    [BothVersions("/parts", "#later", "later of whole")]
    public async Task A_lazy_section_replaces_its_placeholder(
        HtmxVersion version,
        string path,
        string selector,
        string text
    )
    {
        await using var tab = await Site.On(version, "Htmx:Client:ImplicitInheritance=true").Open(path);

        await tab.Shows(selector, text);
        await tab.Has("text=Loading", 0);
        await tab.Has("h1");
    }

    private static async Task ShowsPage(Tab tab, string path, string rows, int count)
    {
        await tab.IsAt(path);
        await Expect(tab["tbody td"]).ToHaveTextAsync(rows.Split(' '));
        await tab.Shows("#count", $"{count} rows here");
        await tab.Shows("h1", "Fragments here");
        await tab.Settle();
    }
}
