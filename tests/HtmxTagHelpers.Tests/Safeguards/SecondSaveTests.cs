namespace HtmxTagHelpers.Tests;

/// <summary>A submit is dropped only if it would send the very same request as one that is not over.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class SecondSaveTests
{
    [Theory]
    [BothVersions("included")]
    [BothVersions("custom element")]
    [BothVersions("computed")]
    public async Task A_second_save_with_other_text_is_sent(HtmxVersion version, string source)
    {
        var (outside, attribute, inside) = source switch
        {
            "included" => ("<input name=text>", "hx-include=input", ""),
            "custom element" => (Widgets.TextBox, "", "<text-box name=text></text-box>"),
            _ => ("<input id=editor>", "hx-vals='js:{text: editor.value}'", ""),
        };
        var held = new HeldAnswers(_ => "saved");
        await using var tab = await Safeguarded.Lab(
            version,
            $"{outside}<form hx-post=/reply hx-swap=none {attribute}>{inside}<button id=go>Save</button></form>",
            held.Reply
        );

        await SaveTwice(tab, held);
        held.ReleaseAll();

        await HasSentTexts(tab, "one", "one two");
    }

    [Theory]
    [BothVersions("hx-swap=outerHTML")]
    [BothVersions("hx-target=#list")]
    public async Task A_second_save_is_sent_once_although_a_poll_has_come_while_it_waited(
        HtmxVersion version,
        string swap
    )
    {
        var saved = "";
        var held = new HeldAnswers(http =>
            FormWith(HttpMethods.IsPost(http.Request.Method) ? saved = http.Field("text") : saved, swap)
        );
        await using var tab = await Safeguarded.Lab(
            version,
            $"<div id=list hx-get=/reply hx-trigger=htmx-publish>{FormWith("", swap)}</div>",
            held.Reply
        );

        await SaveTwice(tab, held);
        await tab.Publish("#list");
        await held.Release(2);
        await tab.Has("#list.htmx-request", 0);
        held.ReleaseAll();

        await Tab.Eventually(() => saved == "one two", "the second save");
        await tab.Settle();
        var posts = tab.Requests.Where(request => request.Method == "POST");
        Assert.Equal(["one", "one two"], posts.Select(request => request.Fields["text"]));
        await tab.HasValue("input", "one two");
    }

    [Theory]
    [BothVersions]
    public async Task A_second_save_outlasts_the_answer_to_another_button_of_its_form(HtmxVersion version)
    {
        const string Preview = "<button id=preview hx-post=/reply/preview hx-swap=none>Preview</button>";
        var held = new HeldAnswers(http => FormWith(http.Field("text"), "hx-swap=outerHTML", Preview));
        await using var tab = await Safeguarded.Lab(version, FormWith("", "hx-swap=outerHTML", Preview), held.Reply);

        await tab.Click("#preview");
        await held.Arrival();
        await SaveTwice(tab, held, first: 2);
        await held.Release(1);
        await tab.Has("#preview.htmx-request", 0);
        held.ReleaseAll();

        await HasSentTexts(tab, "", "one", "one two");
    }

    [Theory]
    [BothVersions]
    public async Task A_second_save_is_sent_if_an_update_replaces_what_holds_its_form(HtmxVersion version)
    {
        var held = new HeldAnswers(http => $"saved<div id=panel hx-swap-oob=true>{FormWith(http.Field("text"))}</div>");
        await using var tab = await Safeguarded.Lab(version, $"<div id=panel>{FormWith("")}</div>", held.Reply);

        await SaveTwice(tab, held);
        held.ReleaseAll();

        await HasSentTexts(tab, "one", "one two");
    }

    [Theory]
    [BothVersions]
    public async Task A_second_save_is_sent_once_after_a_late_confirmation_and_a_swap_delay(HtmxVersion version)
    {
        const string Attributes = "hx-swap='outerHTML swap:100ms' hx-confirm=Sure?";
        var held = new HeldAnswers(http => FormWith(http.Field("text"), Attributes));
        await using var tab = await Safeguarded.Lab(version, FormWith("", Attributes), held.Reply);
        await tab.Run(
            """
            document.addEventListener('htmx:confirm', event => {
              event.preventDefault();
              setTimeout(() => event.detail.issueRequest(true), 300);
            })
            """
        );

        await SaveTwice(tab, held);
        await tab.Run("new Promise(resolve => setTimeout(resolve, 300))");
        held.ReleaseAll();

        await HasSentTexts(tab, "one", "one two");
    }

    [Theory]
    [BothVersions]
    public async Task A_second_click_while_a_modal_fades_out_is_dropped(HtmxVersion version)
    {
        await using var tab = await Safeguarded.Lab(
            version,
            $"""
            {Widgets.Bootstrap}<div id=box class="modal fade"><div class=modal-dialog><div class=modal-content>
            <form hx-post=/reply hx-swap=none><input name=amount value=5><button id=go>Pay</button></form></div></div></div>
            """,
            Replies.With(h => h.CloseDialog("#box"))
        );
        Task Show() =>
            tab.Run(
                """
                new Promise(shown => {
                  box.addEventListener('shown.bs.modal', () => shown());
                  bootstrap.Modal.getOrCreateInstance(box).show();
                })
                """
            );
        await Show();

        // The second click is timed by the fade, so that it falls after the answer on a slow machine too.
        await tab.Run(
            """
            new Promise(hidden => {
              const clickAgain = () => go.checkVisibility() && go.click();
              box.addEventListener('hide.bs.modal', () => setTimeout(clickAgain, 50), { once: true });
              box.addEventListener('hidden.bs.modal', () => hidden());
              go.click();
            })
            """
        );
        await tab.HasSent(1);

        await Show();
        await tab.Click();
        await tab.HasSent(2);
    }

    private static string FormWith(string text, string attributes = "", string button = "") =>
        $"<form hx-post=/reply {attributes}><input name=text value='{text}'><button id=go>Save</button>{button}</form>";

    private static async Task HasSentTexts(Tab tab, params string[] texts)
    {
        await tab.HasSent(texts.Length);
        Assert.Equal(texts, tab.Requests.Select(request => request.Fields["text"]));
    }

    /// <summary>The second save waits behind the first, which is request number <paramref name="first"/>.</summary>
    private static async Task SaveTwice(Tab tab, HeldAnswers held, int first = 1)
    {
        await tab.Fill("input", "one");
        await tab.Click();
        await held.Arrival(first);
        await tab.Fill("input", "one two");
        await tab.Click();
    }
}
