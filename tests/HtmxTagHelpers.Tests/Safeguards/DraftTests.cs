namespace HtmxTagHelpers.Tests;

/// <summary>Unsent input beside the page's own requests: a poll, a publish or a stream.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class DraftTests
{
    [Theory]
    [BothVersions("innerHTML")]
    [BothVersions("morph")]
    public async Task A_poll_leaves_a_draft_whole_and_catches_up_afterwards(HtmxVersion version, string style)
    {
        var (setting, morph) = Safeguarded.Morph(version);
        var revision = 1;

        // Only a morph goes around a form whose row version has changed.
        string List() =>
            $"<div id=list hx-get=/reply hx-trigger='every 50ms' {(style == "morph" ? morph : "hx-swap=outerHTML")}>{Row(1, style == "morph" ? revision : 1, revision)}{Row(2, revision)}</div>";
        await using var tab = await Safeguarded
            .On(version, style == "morph" ? [setting] : [])
            .Lab(html => $"{html.Raw(List())}", _ => List());

        await tab.Fill("#row1 [name=name]", "draft");
        revision = 2;
        await tab.HasValue("#row2 [name=name]", "name 2");
        await tab.Type("s");

        await tab.HasValue("#row1 [name=name]", "drafts");
        await tab.HasValue("#row1 [name=RowVersion]", "1");
        await tab.Run("row1.reset()");
        await tab.HasValue("#row1 [name=name]", "name 2");
    }

    [Theory]
    [BothVersions]
    public async Task An_open_editor_that_the_answer_lacks_stays(HtmxVersion version)
    {
        await using var tab = await Safeguarded.Lab(
            version,
            $"<div id=list hx-get=/reply hx-trigger=htmx-publish>{Rows(1)}</div>",
            _ => "<p id=shown>only text</p>"
        );

        await tab.Fill("#row1 [name=name]", "draft");
        await tab.Publish("#list");
        await tab.HasSent(1);
        await tab.HasValue("#row1 [name=name]", "draft");

        await tab.Run("row1.reset(); document.activeElement.blur()");
        await tab.Has("#shown");
    }

    [Theory]
    [BothVersions]
    public async Task A_rejected_form_counts_as_a_draft(HtmxVersion version)
    {
        await using var tab = await Safeguarded.Lab(
            version,
            $"<div id=list hx-get=/reply hx-trigger=htmx-publish>{Rows(1)}</div>",
            http =>
                HttpMethods.IsGet(http.Request.Method)
                    ? Row(1, 1) + Row(2, 2)
                    : http.Status(422, Row(1, 1).Replace("value='name 1'", "value=bad aria-invalid=true"))
        );
        tab.AllowErrorStatuses();

        await tab.Fill("#row1 [name=name]", "bad");
        await tab.Press("Enter");
        await tab.Has("[aria-invalid]");
        await tab.Publish("#list");

        await tab.HasValue("#row2 [name=name]", "name 2");
        await tab.HasValue("#row1 [name=name]", "bad");
    }

    [Theory]
    [BothVersions]
    public async Task A_streams_message_leaves_a_draft(HtmxVersion version)
    {
        var hasTyped = new TaskCompletionSource();
        await using var tab = await Safeguarded.Lab(
            version,
            $"<button id=go hx-post=/reply/job hx-swap=none>Run</button><div id=list>{Rows(1)}</div>",
            _ =>
                HtmxResults.Stream(
                    async (stream, cancellation) =>
                    {
                        await hasTyped.Task.WaitAsync(cancellation);
                        await stream.SendAsync(h => h.Update("#list", new HtmlString(Row(1, 1) + Row(2, 2))));
                    }
                )
        );

        await tab.Click();
        await tab.Fill("#row1 [name=name]", "draft");
        hasTyped.SetResult();

        await tab.HasValue("#row2 [name=name]", "name 2");
        await tab.HasValue("#row1 [name=name]", "draft");
        await tab.HasFocusOn("#row1 [name=name]");
    }

    [Theory]
    [BothVersions]
    public async Task Saving_one_row_keeps_the_draft_in_another(HtmxVersion version)
    {
        var rows = Rows(1).Replace("hx-swap=outerHTML", "hx-target=#list");
        await using var tab = await Safeguarded.Lab(version, $"<div id=list>{rows}</div>", _ => $"{rows}<p id=saved>");

        await tab.Fill("#row1 [name=name]", "draft");
        await tab.Click("#row2 button");

        await tab.Has("#saved");
        await tab.HasValue("#row1 [name=name]", "draft");
    }

    private static string Rows(int revision) => Row(1, revision) + Row(2, revision);

    private static string Row(int id, int version, int? revision = null) =>
        $"""
            <form id=row{id} hx-post=/reply/{id} hx-swap=outerHTML><input type=hidden name=RowVersion value={version}>
            <input name=name value='name {revision ?? version}'><button>Save</button></form>
            """;
}
