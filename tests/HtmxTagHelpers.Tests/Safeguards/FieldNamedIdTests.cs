namespace HtmxTagHelpers.Tests;

/// <summary>A field named id hides its form's id from scripts. A morph around that form must still keep it.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class FieldNamedIdTests
{
    private const string Hidden = "<input type=hidden name=id value=7>";

    [Theory]
    [BothVersions("id=edit", Hidden)]
    [BothVersions("", Hidden)]
    [BothVersions("id=edit", "<input type=hidden id=id name=key value=7>")]
    public async Task A_draft_outlasts_a_refresh_in_place(HtmxVersion version, string formId, string key)
    {
        var page = new InPlacePage(version, false, revision => Content(revision, formId, key, "/app/reply"));
        await using var tab = await page.Open();

        await tab.Fill("[name=text]", "draft");
        await page.PublishRevision(tab, 2);

        await KeepsAndSavesTheDraft(tab);
    }

    [Theory]
    [BothVersions]
    public async Task A_draft_outlasts_a_poll_that_morphs(HtmxVersion version)
    {
        var (setting, morph) = Safeguarded.Morph(version);
        string List(int revision) =>
            $"<div id=list hx-get=/reply hx-trigger=htmx-publish {morph}>{Content(revision, "id=edit", Hidden, "/reply")}</div>";
        await using var tab = await Safeguarded.Lab(version, List(1), _ => List(2), setting);

        await tab.Fill("[name=text]", "draft");
        await tab.PollOnce("#list");

        await KeepsAndSavesTheDraft(tab);
    }

    [Theory]
    [BothVersions]
    public async Task Each_form_keeps_its_choice(HtmxVersion version)
    {
        static string Choice(string form) =>
            $"<form id={form} hx-post=/app/reply><input type=radio name=id value=1><input type=radio name=id value=2></form>";
        var page = new InPlacePage(version, false, revision => $"<b>{revision}</b>{Choice("from")}{Choice("to")}");
        await using var tab = await page.Open();

        await tab.Click("#from [value='1']");
        await tab.Click("#to [value='2']");
        await page.PublishRevision(tab, 2);

        await tab.Shows("b", "2");
        Assert.Equal(
            ["1", "2"],
            await tab.Eval<string[]>("[...document.forms].map(form => new FormData(form).get('id'))")
        );
    }

    [Theory]
    [BothVersions]
    public async Task A_part_that_the_refresh_brings_can_send_the_kept_forms_id(HtmxVersion version)
    {
        const string Lazy = "<p hx-get=/app/reply hx-trigger=load hx-include=#edit></p>";
        var page = new InPlacePage(version, false, revision =>
            Content(revision, "id=edit", Hidden, "/app/reply") + (revision == 2 ? Lazy : "")
        );
        await using var tab = await page.Open();

        await tab.Fill("[name=text]", "draft");
        await page.PublishRevision(tab, 2);

        Assert.Equal("/reply?id=7&text=draft", (await tab.Request()).Url);
    }

    /// <summary>A new form would be a new subscriber, which asks at once, and so on for ever.</summary>
    [Theory]
    [BothVersions]
    public async Task A_subscriber_that_is_such_a_form_stays_the_same_element(HtmxVersion version)
    {
        var board = new Board(version);
        await using var tab = await board.Open(subscribes =>
            $"<form id=list {subscribes}>{Hidden}<ul>{board.Rows()}</ul></form>"
        );
        await tab.Run("list.isTheFirst = true");

        await board.AddTheirs(tab);

        Assert.True(await tab.Eval<bool>("list.isTheFirst === true && new FormData(list).get('id') === '7'"));
    }

    [Theory]
    [BothVersions]
    public async Task A_morph_that_turns_one_field_into_another_leaves_each_its_name(HtmxVersion version)
    {
        const string Other = "<input type=hidden name=other value=8>";
        const string Radio = "<input type=radio name=id value=9 checked>";
        var page = new InPlacePage(version, false, revision =>
            $"<form id=edit>{(revision == 1 ? Hidden + Radio + Other : Other + Hidden + Radio)}</form>"
        );
        await using var tab = await page.Open();

        await page.PublishRevision(tab, 2);

        Assert.Equal("other=8&id=7&id=9", await tab.Eval<string>("`${new URLSearchParams(new FormData(edit))}`"));
    }

    private static string Content(int revision, string formId, string key, string url) =>
        $"<b>{revision}</b><form {formId} hx-post={url} hx-swap=none>{key}<input name=text><button id=go>Save</button></form>";

    private static async Task KeepsAndSavesTheDraft(Tab tab)
    {
        await tab.Shows("b", "2");
        await tab.HasFocusOn("[name=text]");
        await tab.Click();

        Assert.Equal(["7", "draft"], (await tab.Posted()).Fields.Values.Order());
    }
}
