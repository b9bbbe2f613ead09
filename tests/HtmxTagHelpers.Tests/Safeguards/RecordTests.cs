namespace HtmxTagHelpers.Tests;

/// <summary>Text never changes its record, and a row version never changes under an edit.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class RecordTests
{
    private const string Polls = "hx-get=/reply hx-trigger='every 300ms'";

    [Theory]
    [BothVersions("row")]
    [BothVersions("table")]
    public async Task A_draft_in_a_polled_row_is_saved_with_its_own_version(HtmxVersion version, string poller)
    {
        string Polled(int revision) => Row(revision, "/reply", poller == "row" ? $"{Polls} hx-swap=outerHTML" : "");
        var hasChanged = false;
        await using var tab = await Safeguarded.BusyLab(
            version,
            $"<table><tbody {(poller == "table" ? Polls : "")}>{Polled(1)}</tbody></table>",
            http => hasChanged ? Polled(2) : http.Status(204)
        );

        await tab.Fill("[name=name]", "draft");
        hasChanged = true;
        await tab.HasPolledAgain();

        await IsSavedWithTheFirstVersion(tab);
    }

    [Theory]
    [BothVersions(true)]
    [BothVersions(false)]
    public async Task A_draft_in_a_row_that_is_refreshed_in_place_is_saved_with_its_own_version(
        HtmxVersion version,
        bool isSafeguarded
    )
    {
        var page = new InPlacePage(version, isSafeguarded, revision => $"<table>{Row(revision, "/app/reply")}</table>");
        await using var tab = await page.Open();

        await tab.Fill("[name=name]", "draft");
        await page.PublishRevision(tab, 2);

        await IsSavedWithTheFirstVersion(tab);
    }

    [Theory]
    [BothVersions]
    public async Task A_version_that_joins_its_form_by_attribute_stays_under_an_edit(HtmxVersion version)
    {
        static string Stamp(int revision) => $"<input type=hidden form=edit name=RowVersion value={revision}>";
        await using var tab = await Safeguarded.Lab(
            version,
            $"""
            <div id=stamp hx-get=/reply hx-trigger=htmx-publish>{Stamp(1)}</div>
            <form id=edit hx-post=/reply hx-swap=none><input name=name><button id=go>Save</button></form>
            """,
            _ => Stamp(2)
        );

        await tab.Fill("[name=name]", "draft");
        await tab.PollOnce("#stamp");

        await IsSavedWithTheFirstVersion(tab);
    }

    [Theory]
    [BothVersions("", "hx-post=/reply?id={0}")]
    [BothVersions("id=ticket-{0}", "hx-post=/reply?id={0}")]
    [BothVersions("id=ticket", """hx-post=/reply hx-vals='{"id":{0}}'""")]
    public async Task A_reply_stays_with_its_ticket_when_a_poll_brings_the_next(
        HtmxVersion version,
        string id,
        string request
    )
    {
        await using var tab = await Safeguarded.Lab(
            version,
            $"<div id=desk hx-get=/reply hx-trigger=htmx-publish>{Ticket(1, id, request)}</div>",
            _ => Ticket(2, id, request)
        );

        await tab.Fill("textarea", "for the first");
        await tab.PollOnce("#desk");

        await IsSentToTheFirstTicket(tab);
    }

    [Theory]
    [BothVersions]
    public async Task A_reply_stays_with_its_ticket_when_a_refresh_in_place_brings_the_next(HtmxVersion version)
    {
        var page = new InPlacePage(version, true, number =>
            Ticket(number, "id=ticket-{0}", "hx-post=/app/reply?id={0}")
        );
        await using var tab = await page.Open();

        await tab.Fill("textarea", "for the first");
        await page.PublishRevision(tab, 2);

        await IsSentToTheFirstTicket(tab);
    }

    [Theory]
    [BothVersions]
    public async Task A_note_typed_while_rows_change_places_is_never_on_the_other_row(HtmxVersion version)
    {
        static string Line(string name, int i) =>
            $"<p class={name}><input name=Lines[{i}].Name value={name}><input class=note name=Lines[{i}].Note></p>";
        static string Lines(params string[] names) =>
            $"<form hx-post=/reply hx-swap=outerHTML>{string.Concat(names.Select(Line))}<button id=go>Move up</button></form>";
        var held = new HeldAnswers(_ => Lines("pears", "apples"));
        await using var tab = await Safeguarded.Lab(version, Lines("apples", "pears"), held.Reply);

        await tab.Click();
        await held.Arrival();
        await tab.Fill(".pears .note", "ripe ones");
        await held.Release();
        await tab.Has(".pears + .apples");
        await tab.Settle();

        Assert.Equal("", await tab[".apples .note"].InputValueAsync());
    }

    [Theory]
    [BothVersions("ConversionId")]
    [BothVersions("StampId")]
    public async Task A_heading_and_its_form_agree_whatever_the_key_is_called(HtmxVersion version, string key)
    {
        string Record(int id) =>
            $"<h2>{id}</h2><form hx-post=/reply><input type=hidden name={key} value={id}><input name=note><button>Save</button></form>";
        await using var tab = await Safeguarded.Lab(
            version,
            $"<div id=box hx-get=/reply hx-trigger=htmx-publish>{Record(1)}</div>",
            _ => Record(2)
        );

        await tab.Fill("[name=note]", "draft");
        await tab.PollOnce("#box");

        await tab.HasValue("[name=note]", "draft");
        await tab.HasValue($"[name={key}]", "1");
        Assert.Equal("1", await tab["h2"].InnerTextAsync());
    }

    private static async Task IsSavedWithTheFirstVersion(Tab tab)
    {
        await tab["#go"].DispatchEventAsync("click");

        var saved = await tab.Posted();
        Assert.Equal(("draft", "1"), (saved.Fields["name"], saved.Fields["RowVersion"]));
    }

    // The next ticket may stand beside it, so the button is found by the text.
    private static async Task IsSentToTheFirstTicket(Tab tab)
    {
        const string drafts = "[...document.querySelectorAll('textarea')].filter(field => field.value)";
        Assert.Equal(1, await tab.Eval<int>($"{drafts}.length"));
        await tab.Run($"{drafts}[0].nextElementSibling.click()");

        var sent = await tab.Posted();
        Assert.Equal(("for the first", "1"), (sent.Fields["reply"], sent.Fields["id"]));
    }

    private static string Row(int revision, string url, string attributes = "") =>
        $"""
            <tr id=row1 {attributes}><td><input type=hidden name=RowVersion value={revision}><input name=name value=Ann></td>
            <td><button id=go hx-post={url} hx-include="closest tr" hx-swap=none>Save</button></td></tr>
            """;

    private static string Ticket(int number, string id, string request) =>
        $"""
            <div {id}><h2>Ticket {number}</h2><textarea name=reply></textarea>
            <button {request} hx-include="previous textarea" hx-swap=none>Send</button></div>
            """.Replace("{0}", $"{number}");
}
