using static HtmxTagHelpers.Tests.LiveSites;

namespace HtmxTagHelpers.Tests;

/// <summary>A refresh in place beside lazy parts, editors, and controls that a morph reuses.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class RefreshOfPartsTests
{
    [Theory]
    [BothVersions]
    public async Task A_lazy_part_within_a_lazy_part_stays(HtmxVersion version)
    {
        var page = Page(version, "<div id=child hx-get=/app/reply hx-trigger=load>waiting</div>", http =>
            http.Request.Query.ContainsKey("inner")
                ? "chart"
                : "<i>panel </i><div hx-get=/app/reply?inner=1 hx-trigger=load>waiting</div>"
        );
        await using var tab = await page.Open();
        await tab.Shows("#child", "panel chart");

        await page.PublishRevision(tab, 2);

        await tab.HasSent(2);
        await tab.Shows("#child", "panel chart");
    }

    [Theory]
    [BothVersions("get", "done")]
    [BothVersions("post", "")]
    public async Task A_lazy_part_that_has_become_text_or_nothing_is_not_sent_again(
        HtmxVersion version,
        string verb,
        string answer
    )
    {
        var page = Page(
            version,
            $"<p id=row>[<span hx-{verb}=/app/reply hx-trigger=load hx-swap=outerHTML>waiting</span>]</p>",
            _ => answer
        );
        await using var tab = await page.Open();
        await tab.Shows("#row", $"[{answer}]");

        await page.PublishRevision(tab, 2);

        await tab.HasSent(1);
        await tab.Shows("#row", $"[{answer}]");
    }

    [Theory]
    [BothVersions]
    public async Task An_infinite_list_follows_and_loads_on(HtmxVersion version)
    {
        var page = new InPlacePage(version, false, revision =>
            $"<b>{revision}</b><div id=rows><p id=last hx-get=/app/reply hx-trigger=revealed hx-swap=afterend>row {revision}, </p></div>"
        )
        {
            Reply = _ => "<p id=next>next</p>",
        };
        await using var tab = await page.Open();
        await tab.Shows("#rows", "row 1, next");

        await page.PublishRevision(tab, 2);

        await tab.Shows("#rows", "row 2, next");
    }

    [Theory]
    [BothVersions]
    public async Task A_part_that_loads_each_time_it_is_seen_is_not_sent_by_a_refresh(HtmxVersion version)
    {
        var page = Page(version, "<div id=child hx-get=/app/reply hx-trigger=intersect>waiting</div>", _ => "done");
        await using var tab = await page.Open();
        await tab.Shows("#child", "done");

        await page.PublishRevision(tab, 2);

        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions]
    public async Task An_open_editors_autofocus_does_not_take_the_rest_of_a_word(HtmxVersion version)
    {
        var page = Page(version, "<div id=row><button id=go hx-get=/app/reply hx-target=#row>Edit</button></div>", _ =>
            "<form><input id=one name=a autofocus><input id=two name=b></form>"
        );
        await using var tab = await page.Open();
        await tab.Click();
        await tab.HasFocusOn("#one");
        await tab.Settle();
        await tab.Click("#two");
        await tab.Type("wo");

        await page.PublishRevision(tab, 2);
        await tab.Type("rd");

        await tab.HasValue("#two", "word");
    }

    [Theory]
    [BothVersions]
    public async Task A_row_editor_with_no_form_stays_open(HtmxVersion version)
    {
        var page = Page(
            version,
            "<table><tr id=row><td><button id=go hx-get=/app/reply hx-target=#row hx-swap=outerHTML>Edit</button></td></tr></table>",
            _ =>
                "<tr id=row><td><input name=a value=x><button hx-put=/app/reply hx-include='closest tr'>Save</button></td></tr>"
        );
        await using var tab = await page.Open();
        await tab.Click();
        await tab.Has("#row input");

        await page.PublishRevision(tab, 2);

        await tab.Has("#row[data-htmx-stale] input");
    }

    [Theory]
    [BothVersions]
    public async Task A_box_that_the_user_has_saved_follows_later_changes(HtmxVersion version)
    {
        var page = new InPlacePage(On(version, StrictPolicy, [Safeguarded.Switch]), (html, revision) =>
            $"<b>{revision}</b><p id=row><input type=checkbox id=box name=done {Text(html.HxPost().Route("reply"))} hx-swap=none {(revision == 2 ? "checked" : "")}></p>"
        );
        await using var tab = await page.Open();
        await tab.Click("#box");
        await tab.HasSent(1);
        await page.PublishRevision(tab, 2);

        await page.PublishRevision(tab, 3);

        await tab.Has("#box:not(:checked)");
    }

    [Theory]
    [BothVersions]
    public async Task A_button_that_has_lost_its_verb_sends_nothing(HtmxVersion version)
    {
        const string Approve = "<button hx-get=/app/reply hx-swap=none>Approve</button>";
        var page = new InPlacePage(version, false, revision =>
            $"<p id=row>{(revision == 1 ? Approve : "<button type=button>Details</button>")}</p>"
        );
        await using var tab = await page.Open();
        await page.PublishRevision(tab, 2);

        await tab.Click("#row :text('Details')");

        await tab.HasSent(0);
    }

    private static InPlacePage Page(HtmxVersion version, string markup, Func<HttpContext, object> reply) =>
        new(version, false, revision => $"<b>{revision}</b>{markup}") { Reply = reply };
}
