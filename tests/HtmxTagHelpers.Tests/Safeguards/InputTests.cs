namespace HtmxTagHelpers.Tests;

/// <summary>What the user enters while their own request runs.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class InputTests
{
    private const string Bootstrap = """
        <link rel=stylesheet href=/npm/bootstrap/dist/css/bootstrap.css><script src=/npm/bootstrap/dist/js/bootstrap.js></script>
        """;

    [Theory]
    [BothVersions("hx-swap=outerHTML", "{0}")]
    [BothVersions("hx-target=#box", "{0}")]
    [BothVersions("hx-swap='outerHTML swap:30ms'", "{0}")]
    [BothVersions("hx-swap='outerHTML transition:true'", "{0}")]
    [BothVersions("hx-swap=outerHTML hx-select=form", "<p>other</p>{0}")]
    [BothVersions("hx-swap=none", "<div id=box hx-swap-oob=true>{0}</div>")]
    [BothVersions("hx-swap=none", "<div hx-swap-oob=innerHTML:#box>{0}</div>")]
    [BothVersions("hx-swap=none", "<hx-partial hx-target=#box hx-swap=innerHTML>{0}</hx-partial>")]
    [BothVersions("morph", "{0}")]
    public async Task Typing_outlasts_a_running_total(HtmxVersion version, string swap, string answer)
    {
        var (setting, morph) = Safeguarded.Morph(version);
        var attributes = swap == "morph" ? morph : swap;
        var held = new HeldAnswers(http => answer.Replace("{0}", Order(attributes, http)));
        await using var tab = await Safeguarded.Lab(
            version,
            $"<div id=box>{Order(attributes)}</div>",
            held.Reply,
            swap == "morph" ? [setting] : []
        );

        await TypeAcrossTheSwap(tab, held);

        // A swap that is put off removes the field for a moment, which Chromium tells as a change.
        var isPutOff = swap.Contains("swap:") || swap.Contains("transition:");
        Assert.True(isPutOff || tab.Requests.Length == 1, "Keeping the field has caused a request.");
    }

    [Theory]
    [BothVersions("<dialog id=box>{0}</dialog>", "box.showModal()")]
    [BothVersions(
        Bootstrap + "<div id=box class=modal><div class=modal-dialog><div class=modal-content>{0}</div></div></div>",
        "new bootstrap.Modal(box).show()"
    )]
    public async Task Typing_outlasts_a_swap_in_a_modal(HtmxVersion version, string modal, string open)
    {
        var held = new HeldAnswers(http => Order("hx-swap=outerHTML", http));
        await using var tab = await Safeguarded.Lab(
            version,
            modal.Replace("{0}", Order("hx-swap=outerHTML")),
            held.Reply
        );
        await tab.Run(open);

        await TypeAcrossTheSwap(tab, held);
    }

    [Theory]
    [BothVersions]
    public async Task A_search_box_inside_its_own_morph_keeps_every_letter(HtmxVersion version)
    {
        var (setting, morph) = Safeguarded.Morph(version);
        string Search(string text) =>
            $"""
                <div id=search><input id=q name=q value="{text}" hx-get=/reply hx-trigger="input changed" hx-target=#search {morph}>
                <p>for {text}</p></div>
                """;
        await using var tab = await Safeguarded.Lab(
            version,
            Search(""),
            http => Task.Delay(100).ContinueWith(object (_) => Search(http.Field("q")), TaskScheduler.Default),
            setting
        );

        await tab.Click("#q");
        await tab.Type("abcd", delay: 70);

        await tab.Shows("#search p", "for abcd");
        await tab.HasValue("#q", "abcd");
    }

    [Theory]
    [BothVersions]
    public async Task An_email_field_that_replaces_itself_keeps_its_caret(HtmxVersion version)
    {
        static string Email(string text) =>
            $"<input type=email name=e value='{text}' class='n{text.Length}' hx-post=/reply hx-trigger=input hx-swap=outerHTML>";
        await using var tab = await Safeguarded.Lab(version, Email(""), http => Email(http.Field("e")));

        await tab.Click("input");
        foreach (var (key, length) in new[] { ("a", 1), ("c", 2), ("ArrowLeft", 2), ("b", 3), ("x", 4) })
        {
            await tab.Press(key);
            await tab.Has($"input.n{length}");
        }

        await tab.HasValue("input", "abxc");
        await tab.HasSent(4);
    }

    [Theory]
    [BothVersions]
    public async Task A_composition_goes_on_across_a_swap(HtmxVersion version)
    {
        var held = new HeldAnswers(http => Order("hx-swap=outerHTML", http));
        await using var tab = await Safeguarded.Lab(version, Order("hx-swap=outerHTML"), held.Reply);
        var ime = await tab.Page.Context.NewCDPSessionAsync(tab.Page);
        Task Compose(string text) =>
            ime.SendAsync(
                "Input.imeSetComposition",
                new()
                {
                    ["text"] = text,
                    ["selectionStart"] = text.Length,
                    ["selectionEnd"] = text.Length,
                }
            );

        await tab.Fill("[name=quantity]", "3");
        await tab.Press("Tab");
        await Compose("に");
        await held.Release();
        await tab.Shows("output", "30");
        await Compose("にほ");
        await ime.SendAsync("Input.insertText", new() { ["text"] = "日本" });

        await tab.HasValue("[name=note]", "日本");
    }

    [Theory]
    [BothVersions]
    public async Task Ticks_choices_and_text_in_other_fields_stay_and_are_sent(HtmxVersion version)
    {
        const string more = "<input type=checkbox name=gift value=true><select name=size><option>S<option>L</select>";
        var held = new HeldAnswers(http => Order("hx-swap=outerHTML", http, more));
        await using var tab = await Safeguarded.Lab(version, Order("hx-swap=outerHTML", null, more), held.Reply);

        await tab.Fill("[name=quantity]", "3");
        await tab.Fill("[name=note]", "wrap it");
        await tab.Click("[name=gift]");
        await tab["[name=size]"].SelectOptionAsync("L");
        await held.Release();

        var next = await tab.Request(2);
        Assert.Equal(["wrap it", "true", "L"], [next.Fields["note"], next.Fields["gift"], next.Fields["size"]]);
        held.ReleaseAll();
    }

    [Theory]
    [BothVersions]
    public async Task A_chat_box_still_empties(HtmxVersion version)
    {
        const string chat = "<form hx-post=/reply hx-swap=outerHTML><input name=text><button>Send</button></form>";
        await using var tab = await Safeguarded.Lab(version, chat, _ => chat);

        await tab.Fill("input", "hello");
        await tab.Press("Enter");

        await tab.HasValue("input", "");
        await tab.HasFocusOn("input");
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions]
    public async Task Cancel_still_discards(HtmxVersion version)
    {
        const string editor = """
            <form hx-post=/reply><input name=name value=Ann>
            <button id=go type=button hx-get=/reply hx-target="closest form" hx-swap=outerHTML>Cancel</button></form>
            """;
        await using var tab = await Safeguarded.Lab(version, editor, _ => editor);

        await tab.Fill("input", "Bob");
        await tab.Click();

        await tab.HasValue("input", "Ann");
    }

    [Theory]
    [BothVersions]
    public async Task A_value_that_the_server_has_corrected_wins(HtmxVersion version)
    {
        static string Form(string code) =>
            $"<form hx-post=/reply hx-swap=outerHTML><input name=c value='{code}'></form>";
        var held = new HeldAnswers(http => Form(http.Field("c").ToUpperInvariant()));
        await using var tab = await Safeguarded.Lab(version, Form(""), held.Reply);

        await tab.Fill("input", "ab");
        await tab.Press("Enter");
        await tab.Type("c");
        await held.Release();

        await tab.HasValue("input", "AB");
    }

    [Theory]
    [BothVersions("<form hx-post=/reply/{0}>{1}</form>", false)]
    [BothVersions("<form hx-post=/reply><input type=hidden name=id value={0}>{1}</form>", false)]
    [BothVersions("<form hx-post=/reply><input type=hidden name=id value={0}>{1}</form>", true)]
    [BothVersions("<div data-record={0}>{1}</div>", false)]
    public async Task Text_never_moves_to_another_record(HtmxVersion version, string record, bool morphs)
    {
        var (setting, morph) = Safeguarded.Morph(version);
        string Record(int id) =>
            $"<div id=box><h2>{id}</h2>{record.Replace("{0}", $"{id}").Replace("{1}", "<input id=Note name=Note>")}</div>";
        var held = new HeldAnswers(_ => Record(2));
        await using var tab = await Safeguarded.Lab(
            version,
            $"<button id=go hx-get=/reply hx-target=#box {(morphs ? morph : "hx-swap=outerHTML")}>Next</button>{Record(1)}",
            held.Reply,
            morphs ? [setting] : []
        );

        await tab.Click();
        await tab.Fill("#Note", "for the first");
        await held.Release();

        await tab.Shows("h2", "2");
        await tab.HasValue("#Note", "");
    }

    [Theory]
    [BothVersions]
    public async Task Text_never_moves_to_a_renumbered_row(HtmxVersion version)
    {
        static string Lines(int count) =>
            $"""
                <form hx-post=/reply hx-swap=outerHTML><button id=go>Remove the first</button>
                {string.Concat(Enumerable.Range(0, count).Select(i => $"<input name=Lines[{i}].Note>"))}</form>
                """;
        var held = new HeldAnswers(_ => Lines(2));
        await using var tab = await Safeguarded.Lab(version, Lines(3), held.Reply);

        await tab.Click();
        await tab.Fill("input >> nth=1", "for the second");
        await held.Release();

        await tab.Has("input", 2);
        await tab.HasValue("input >> nth=1", "");
    }

    [Theory]
    [BothVersions("hx-safeguards=false", "Htmx:Safeguards:Input=true")]
    [BothVersions("", "Htmx:Safeguards:Input=false")]
    [BothVersions("", "Htmx:Safeguards:Enabled=false")]
    public async Task It_can_be_switched_off(HtmxVersion version, string attribute, string setting)
    {
        var held = new HeldAnswers(http => Order("hx-swap=outerHTML", http));
        await using var tab = await Safeguarded.Lab(
            version,
            $"<div {attribute}>{Order("hx-swap=outerHTML")}</div>",
            held.Reply,
            setting
        );

        await tab.Fill("[name=quantity]", "3");
        await tab.Press("Tab");
        await tab.Type("hello");
        held.ReleaseAll();

        await tab.Shows("output", "30");
        await tab.HasValue("[name=note]", "");
    }

    private static async Task TypeAcrossTheSwap(Tab tab, HeldAnswers held)
    {
        await tab.Fill("[name=quantity]", "3");
        await tab.Press("Tab");
        await tab.Type("hello");
        held.ReleaseAll();
        await tab.Shows("output", "30");
        await tab.Type(" world");
        await tab.Settle();

        await tab.HasValue("[name=note]", "hello world");
        await tab.HasValue("[name=quantity]", "3");
    }

    private static string Order(string attributes, HttpContext posted = null, string more = "") =>
        $"""
            <form hx-post=/reply hx-trigger=change {attributes}>
            <input name=quantity value="{posted?.Field("quantity") ?? "1"}"><input name=note value="{posted?.Field(
                "note"
            )}">{more}
            <output>{posted?.Field("quantity") ?? "1"}0</output></form>
            """;
}
