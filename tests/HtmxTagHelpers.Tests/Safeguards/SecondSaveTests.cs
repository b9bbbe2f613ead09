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

        await tab.Fill("input", "one");
        await tab.Click();
        await held.Arrival();
        await tab.Fill("input", "one two");
        await tab.Click();
        held.ReleaseAll();

        await tab.HasSent(2);
        Assert.Equal(["one", "one two"], tab.Requests.Select(request => request.Fields["text"]));
    }

    [Theory]
    [BothVersions("hx-swap=outerHTML")]
    [BothVersions("hx-target=#list")]
    public async Task A_second_save_is_sent_once_although_a_poll_has_come_while_it_waited(
        HtmxVersion version,
        string swap
    )
    {
        string Form(string text) =>
            $"<form hx-post=/reply {swap}><input name=text value='{text}'><button id=go>Save</button></form>";
        var saved = "";
        var held = new HeldAnswers(http =>
            Form(HttpMethods.IsPost(http.Request.Method) ? saved = http.Field("text") : saved)
        );
        await using var tab = await Safeguarded.Lab(
            version,
            $"<div id=list hx-get=/reply hx-trigger=htmx-publish>{Form("")}</div>",
            held.Reply
        );

        await tab.Fill("input", "one");
        await tab.Click();
        await held.Arrival();
        await tab.Fill("input", "one two");
        await tab.Click();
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
}
