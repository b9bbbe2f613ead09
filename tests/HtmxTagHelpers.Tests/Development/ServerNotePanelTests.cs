namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class ServerNotePanelTests
{
    private const string Note = ".htmx-mistake";

    [Theory]
    [BothVersions("#go", "/Wiring?handler=Rwo", "has no handler 'Rwo' for GET")]
    [BothVersions("#post", "/Wiring?handler=Sav", "has no handler 'Sav' for POST")]
    [BothVersions("#go", "/Wiring?handler=<b>é</b>", "has no handler '<b>é</b>'")]
    [BothVersions("#go", "/Wiring?handler=Row&id=7", "Nothing has bound 'id'")]
    [BothVersions("#go", "", "hx-get is empty, so htmx has requested the page's own address, /Wiring.")]
    [BothVersions("#post", "", "hx-post is empty")]
    public async Task The_panel_and_the_log_name_the_cause_and_nothing_else(
        HtmxVersion version,
        string button,
        string url,
        string note
    )
    {
        var site = SiteOn(version);
        await using var tab = await site.Open($"/Wiring?url={Uri.EscapeDataString(url)}");
        await tab.Click(button);
        await tab.Until("document.querySelector('#out').textContent");

        await Expect(tab[Note]).ToContainTextAsync(note);
        await Expect(tab[$"{Note} code"]).ToContainTextAsync($"id=\"{button[1..]}\"");
        await tab.Has($"{Note} b", 0);
        Assert.Contains(note, Assert.Single(site.Warnings));
    }

    [Theory]
    [BothVersions("/Wiring/Urls?target=/Nope")]
    [BothVersions("/Wiring/Framed?target=/Nope")]
    public async Task A_page_load_names_a_verb_that_got_no_URL(HtmxVersion version, string path)
    {
        await using var tab = await SiteOn(version).Open(path);

        await Expect(tab[Note]).ToContainTextAsync("Routing has no URL for the page '/Nope'");
    }

    [Theory]
    [BothVersions]
    public async Task An_exception_is_shown_beside_its_cause(HtmxVersion version)
    {
        await using var tab = await SiteOn(version).Open("/Wiring?url=/Wiring%3Fhandler=Throw%26id=7");
        tab.AllowErrorStatuses();
        await tab.Click();

        await Expect(tab[Note]).ToContainTextAsync(["Nothing has bound 'id'", "No row 0."]);
    }

    [Theory]
    [BothVersions("#own", "")]
    [BothVersions("#post", "/Wiring%3Fhandler=Tick")]
    public async Task A_right_page_has_no_panel(HtmxVersion version, string button, string url)
    {
        var site = SiteOn(version);
        await using var tab = await site.Open($"/Wiring?url={url}");
        await tab.Click(button);
        await tab.Until("document.querySelector('#out').textContent");

        await tab.Has(Note, 0);
        Assert.Empty(site.Warnings);
    }

    [Theory]
    [BothVersions]
    public async Task An_empty_verb_that_a_listener_fills_is_right(HtmxVersion version)
    {
        var site = SiteOn(version);
        await using var tab = await site.Open("/Wiring?url=");
        await tab.Run(
            """
            document.body.addEventListener('htmx:configRequest', e => e.detail.path = '/Wiring?handler=Plain');
            document.body.addEventListener('htmx:config:request', e => {
              if (e.detail.ctx) e.detail.ctx.request.action = '/Wiring?handler=Plain';
            });
            """
        );
        await tab.Click();
        await tab.Shows("#out", "done");

        await tab.Has(Note, 0);
        Assert.Empty(site.Warnings);
    }

    private static Site SiteOn(HtmxVersion version)
    {
        var site = Site.Variant("server notes in the panel", version, _ => { });
        site.Warnings.Clear();
        return site;
    }
}
