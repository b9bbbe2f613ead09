namespace HtmxTagHelpers.Tests;

/// <summary>An open dialog beside answers that were not meant for it.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class ModalTests
{
    private const string EditButtons = """
        <li><button class=edit1 hx-get=/reply/1 hx-target=#editor>Edit</button></li>
        <li><button class=edit2 hx-get=/reply/2 hx-target=#editor>Edit</button></li>
        """;

    [Theory]
    [BothVersions]
    public async Task A_poll_waits_for_an_open_dialog_in_its_target(HtmxVersion version)
    {
        static string Content(int revision) => $"<b>{revision}</b><dialog id=help>Some help</dialog>";
        var hasChanged = false;
        await using var tab = await Safeguarded.BusyLab(
            version,
            $"<div hx-get=/reply hx-trigger='every 250ms'>{Content(1)}</div>",
            http => hasChanged ? Content(2) : http.Status(204)
        );

        await tab.Run("help.showModal()");
        hasChanged = true;
        await tab.HasPolledAgain();
        Assert.True(await tab["dialog[open]:modal"].IsVisibleAsync(), "The poll has closed the dialog.");

        await tab.Press("Escape");
        await tab.Shows("b", "2");
    }

    [Theory]
    [BothVersions]
    public async Task A_morph_over_an_open_dialog_leaves_it_open_or_closes_it_for_good(HtmxVersion version)
    {
        string Content(int revision) =>
            $"""
                <b>{revision}</b><dialog id=editor>
                <button id=go hx-post=/reply hx-target=#box hx-swap={version.Pick(
                    "morph:innerHTML",
                    "innerMorph"
                )}>Apply</button></dialog>
                """;
        await using var tab = await Safeguarded.Lab(
            version,
            $"<div id=box>{Content(1)}</div>",
            _ => Content(2),
            Safeguarded.Morph(version).Setting
        );

        await tab.Run("editor.showModal()");
        await tab.Click();
        await tab.Shows("b", "2");
        await tab.Settle();

        // One that is modal and hidden makes the whole page inert.
        Assert.Equal(await tab["#editor"].IsVisibleAsync(), await tab.Eval<bool>("editor.matches(':modal')"));
    }

    [Theory]
    [BothVersions]
    public async Task A_late_CloseDialog_leaves_the_next_record_open(HtmxVersion version)
    {
        var saves = new HeldAnswers(Replies.With(h => h.CloseDialog("#editor").UpdateText("#status", "Saved")));
        await using var tab = await Safeguarded.Lab(
            version,
            $"<ul>{EditButtons}</ul><p id=status></p><dialog id=editor></dialog>",
            http => HttpMethods.IsGet(http.Request.Method) ? OpenEditor(http, "hx-swap=none") : saves.Reply(http)
        );

        await tab.Click(".edit1");
        await tab.Click();
        await saves.Arrival();
        await tab.Press("Escape");
        await tab.Click(".edit2");
        await tab.Fill("#record2 input", "draft");
        await saves.Release();
        await tab.Shows("#status", "Saved");
        await tab.Settle();

        Assert.True(await tab["#record2"].IsVisibleAsync(), "The first record's answer has closed the second.");
        await tab.HasValue("#record2 input", "draft");

        saves.ReleaseAll();
        await tab.Click();
        await tab.Has("dialog[open]", 0);
    }

    [Theory]
    [BothVersions("hx-target=#rows")]
    [BothVersions("hx-swap=none")]
    public async Task The_focus_returns_to_a_list_that_the_dialogs_save_has_replaced(HtmxVersion version, string swap)
    {
        const string rows = $"{EditButtons}<li id=saved>Saved</li>";
        var save =
            swap == "hx-swap=none"
                ? Replies.With(h => h.CloseDialog("#editor").Update("#rows", new HtmlString(rows)))
                : Replies.With(h => h.CloseDialog("#editor"), rows);
        await using var tab = await Safeguarded.Lab(
            version,
            $"<a href=#>Before</a><ul id=rows>{EditButtons}</ul><dialog id=editor></dialog>",
            http => HttpMethods.IsGet(http.Request.Method) ? OpenEditor(http, swap) : save(http)
        );

        await tab[".edit2"].PressAsync("Enter");
        await tab.Fill("#record2 input", "Ann");
        await tab.Settle();
        await tab.Press("Enter");
        await tab.Has("#saved");
        await tab.Has("dialog[open]", 0);

        await tab.Has("#rows:focus-within");
    }

    private static string OpenEditor(HttpContext http, string swap)
    {
        http.Response.Htmx(h => h.OpenDialog("#editor"));
        return $"<form id=record{http.Rest()} hx-post=/reply/{http.Rest()} {swap}><input name=name><button id=go>Save</button></form>";
    }
}
