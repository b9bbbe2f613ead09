namespace HtmxTagHelpers.Tests;

/// <summary>Pages that work with the safeguards off, and are easily mistaken for something that needs them.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class OrdinaryPageTests
{
    private const string Polled = "id=list hx-get=/reply hx-trigger=htmx-publish";

    [Theory]
    [BothVersions]
    public async Task A_second_save_is_sent_although_a_namesake_of_its_box_is_disabled(HtmxVersion version)
    {
        var held = new HeldAnswers(_ => "");
        await using var tab = await Safeguarded.Lab(
            version,
            """
            <form hx-post=/reply hx-swap=none><input type=checkbox name=ids value=0 disabled>
            <input id=a type=checkbox name=ids value=1><input id=b type=checkbox name=ids value=2><button id=go>Save</button></form>
            """,
            held.Reply
        );

        foreach (var control in new[] { "#a", "#go", "#b", "#go" })
        {
            await tab.Click(control);
        }

        held.ReleaseAll();
        Assert.Equal("1,2", (await tab.Request(2)).Fields["ids"]);
    }

    [Theory]
    [BothVersions("<button name=id value={0}>Save</button>")]
    [BothVersions("<button formaction=/reply/{0}>Save</button>")]
    [BothVersions("<input readonly name=id value={0}>")]
    public async Task Text_stays_with_a_record_whose_id_is_not_hidden(HtmxVersion version, string carrier)
    {
        string Ticket(int id) =>
            $"<h2>{id}</h2><form hx-post=/reply><textarea name=text></textarea>{carrier.Replace("{0}", $"{id}")}</form>";
        var held = new HeldAnswers(_ => Ticket(2));
        await using var tab = await Safeguarded.Lab(
            version,
            $"<button id=go hx-get=/reply hx-target=#box>Next</button><div id=box>{Ticket(1)}</div>",
            held.Reply
        );

        await tab.Click();
        await tab.Fill("textarea", "for the first");
        await held.Release();

        await tab.Shows("h2", "2");
        await tab.HasValue("textarea", "");
    }

    [Theory]
    [BothVersions("<input id=go type=checkbox name=a hx-post=/reply hx-trigger=click hx-swap=none>", "go.click()")]
    [BothVersions(
        "<dialog id=box open><form hx-post=/reply><input name=a></form></dialog>",
        "enter(box.querySelector('input')); box.close()"
    )]
    [BothVersions(
        "<input id=text name=a><button id=go hx-post=/reply hx-include=#text hx-swap=none>Send</button>",
        "enter(text); go.click(); text.value = ''"
    )]
    public async Task A_poll_goes_on_after_input_that_is_over(HtmxVersion version, string content, string use)
    {
        await using var tab = await Safeguarded.Lab(version, $"<div {Polled}>{content}</div>", _ => "<p id=new></p>");
        await tab.Run(
            $"const enter = field => (field.value = 'text', field.dispatchEvent(new Event('input', {{ bubbles: true }}))); {use}"
        );
        await tab.Settle();

        await tab.Publish("#list");

        await tab.Has("#new");
    }

    [Theory]
    [BothVersions]
    public async Task A_filter_does_not_hold_back_a_poll_elsewhere_that_has_a_button(HtmxVersion version)
    {
        await using var tab = await Safeguarded.Lab(
            version,
            "<input name=filter><div class=list hx-get=/reply hx-trigger=htmx-publish><button>old</button></div>",
            _ => "<button>new</button>"
        );

        await tab.Fill("input", "a");
        await tab.Publish(".list");

        await tab.Shows(".list", "new");
    }

    [Theory]
    [BothVersions]
    public async Task A_paste_that_an_editor_takes_over_is_unsaved_input(HtmxVersion version)
    {
        await using var tab = await Safeguarded.Lab(
            version,
            $"<div {Polled}><form hx-post=/reply><div contenteditable onpaste='return false'><p id=line></p></div></form></div>",
            _ => "gone"
        );

        await tab["#line"].DispatchEventAsync("paste");
        await tab.PollOnce("#list");

        await tab.Has("#list[data-htmx-stale] #line");
    }

    [Theory]
    [BothVersions]
    public async Task The_last_answer_of_a_poll_is_not_dropped(HtmxVersion version)
    {
        var last = new HeldAnswers(http => http.Status(286, "done"));
        await using var tab = await Safeguarded.Lab(
            version,
            $"<div {Polled}><button id=go hx-post=/reply hx-swap=none>Note</button></div>",
            http => HttpMethods.IsGet(http.Request.Method) ? last.Reply(http) : ""
        );

        await tab.Publish("#list");
        await tab.ClickFor(response => response.Request.Method == "POST");
        await tab.Has("#go.htmx-request", 0);
        await last.Release();

        await tab.Shows("#list", "done");
    }

    [Theory]
    [BothVersions]
    public async Task Another_record_opens_at_its_top(HtmxVersion version)
    {
        static string Mail(int id) =>
            $"<div class=mail style='overflow:auto;height:99px'><p style='height:999px'>{id}</p></div>";
        await using var tab = await Safeguarded.Lab(
            version,
            $"<button id=go hx-get=/reply hx-target=#pane>Next</button><div id=pane>{Mail(1)}</div>",
            _ => Mail(2)
        );
        await tab.Run(
            "new Promise(resolve => Object.assign(pane.firstChild, { onscroll: () => resolve(), scrollTop: 500 }))"
        );

        await tab.Click();
        await tab.Shows(".mail", "2");

        Assert.Equal(0, await tab.Eval<int>("pane.firstChild.scrollTop"));
    }
}
