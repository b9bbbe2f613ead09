namespace HtmxTagHelpers.Tests;

/// <summary>What a background answer was held back from is marked, and is asked for again once the edit is over.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class StaleTests
{
    private const string Stale = "[data-htmx-stale]";

    [Theory]
    [BothVersions("#row1", ".save")]
    [BothVersions("#row1", "[type=reset]")]
    [BothVersions("#list", ".save")]
    [BothVersions("#list", "[type=reset]")]
    public async Task What_waits_is_marked_until_it_has_caught_up(HtmxVersion version, string waiting, string ending)
    {
        // A swap can go around a form only if its hidden values are the same in the answer.
        var hasRowVersions = waiting == "#list";
        var revision = 1;
        string List() => Rows(revision, hasRowVersions ? revision : 1, "/reply");
        await using var tab = await Safeguarded.Lab(
            version,
            $"<div id=list hx-get=/reply hx-trigger=htmx-publish>{List()}</div>",
            http => HttpMethods.IsGet(http.Request.Method) ? List() : "saved"
        );

        await tab.Fill("#row1 [name=name]", "draft");
        revision = 2;
        await tab.PollOnce("#list");
        await HasOnlyStale(tab, waiting);
        await tab.Shows("#row2 b", hasRowVersions ? "1" : "2");

        // Only a new request can bring this one.
        revision = 3;
        await tab.Click($"#row1 {ending}");

        await Expect(tab["b"]).ToHaveTextAsync(["3", "3"]);
        await tab.Has(Stale, 0);
    }

    [Theory]
    [BothVersions]
    public async Task A_poll_that_posts_is_not_the_save_of_a_form_inside_it(HtmxVersion version)
    {
        var revision = 1;
        await using var tab = await Safeguarded.Lab(
            version,
            $"<div id=list hx-post=/reply hx-trigger=htmx-publish>{Rows(revision, 1, "/reply")}</div>",
            _ => Rows(revision, 1, "/reply")
        );

        await tab.Fill("#row1 [name=name]", "draft");
        revision = 2;
        await tab.PollOnce("#list");

        await tab.Shows("#row2 b", "2");
        await tab.HasValue("#row1 [name=name]", "draft");
        await HasOnlyStale(tab, "#row1");
    }

    [Theory]
    [BothVersions(".save")]
    [BothVersions("[type=reset]")]
    public async Task A_form_that_a_refresh_in_place_goes_around_is_marked_until_it_has_caught_up(
        HtmxVersion version,
        string ending
    )
    {
        var page = new InPlacePage(version, true, revision => Rows(revision, revision, "/app/reply"));
        await using var tab = await page.Open();

        await tab.Fill("#row1 [name=name]", "draft");
        await page.PublishRevision(tab, 2);
        await tab.Shows("#row2 b", "2");
        await HasOnlyStale(tab, "#row1");
        await tab.Click($"#row1 {ending}");

        await tab.HasValue("#row1 [name=RowVersion]", "2");
        await tab.Has(Stale, 0);
    }

    [Theory]
    [BothVersions]
    public async Task A_failed_save_leaves_the_mark_and_the_draft(HtmxVersion version)
    {
        await using var tab = await Safeguarded.Lab(
            version,
            $"<div id=list hx-get=/reply hx-trigger=htmx-publish>{Rows(1, 1, "/reply")}</div>",
            http => HttpMethods.IsGet(http.Request.Method) ? Rows(2, 1, "/reply") : http.Status(503)
        );
        tab.AllowErrorStatuses();

        await tab.Fill("#row1 [name=name]", "draft");
        await tab.PollOnce("#list");
        await tab.Click("#row1 .save");
        await tab.Has(".htmx-toast");
        await tab.PollOnce("#list");

        await tab.HasValue("#row1 [name=name]", "draft");
        await HasOnlyStale(tab, "#row1");
    }

    private static async Task HasOnlyStale(Tab tab, string selector) =>
        Assert.Equal(
            [selector],
            await tab.Eval<string[]>($"[...document.querySelectorAll('{Stale}')].map(element => '#' + element.id)")
        );

    private static string Rows(int revision, int rowVersion, string url) =>
        string.Concat(
            Enumerable
                .Range(1, 2)
                .Select(id =>
                    $"""
                        <form id=row{id} hx-post={url}/{id} hx-swap=none><input type=hidden name=RowVersion value={rowVersion}>
                        <b>{revision}</b><input name=name><button class=save>Save</button><button type=reset>Undo</button></form>
                        """
                )
        );
}
