namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class OrderTests
{
    [Theory]
    [BothVersions("", "abcd")]
    [BothVersions("hx-sync=this:drop", "a")]
    public async Task The_last_thing_typed_is_saved(HtmxVersion version, string own, string saved)
    {
        var held = new HeldAnswers(http => http.Field("q"));
        await using var tab = await Safeguarded.Lab(
            version,
            $"<input name=q hx-post=/reply hx-trigger='input changed' hx-target=#out {own}><p id=out></p>",
            held.Reply
        );

        await tab.Click("input");
        await tab.Type("abcd");
        held.ReleaseAll();

        await tab.Shows("#out", saved);
        await tab.Settle();
        Assert.Equal(saved, tab.Requests[^1].Fields["q"]);
    }

    [Theory]
    [BothVersions("innerHTML", 2, 1)]
    [BothVersions("outerHTML", 2, 1)]
    [BothVersions("outerHTML", 1, 2)]
    public async Task Of_two_answers_for_one_panel_a_later_gets_stays(
        HtmxVersion version,
        string style,
        int first,
        int second
    )
    {
        var held = new HeldAnswers(http =>
        {
            http.Response.Htmx(h => h.Toast(http.Rest()).UpdateText($"#note-{http.Rest()}", "saved"));
            return style == "outerHTML" ? $"<p id=panel>{http.Rest()}</p>" : http.Rest();
        });
        await using var tab = await Safeguarded.Lab(
            version,
            $"""
            <button id=a hx-post=/reply/a hx-target=#panel hx-swap={style} hx-push-url=/a>A</button><i id=note-a></i>
            <button id=b hx-get=/reply/b hx-target=#panel hx-swap={style} hx-push-url=/b>B</button><i id=note-b></i><p id=panel></p>
            """,
            held.Reply
        );

        await tab.Click("#a");
        await held.Arrival(1);
        await tab.Click("#b");
        await held.Release(first);
        await tab.Has(".htmx-toast");
        await held.Release(second);
        await tab.Has(".htmx-toast", 2);
        await tab.Settle();

        await tab.Shows("#panel", "b");
        await tab.Shows("#note-a", "saved");
        await tab.IsAt("/b");
    }

    [Theory]
    [BothVersions]
    public async Task A_poll_never_lands_over_a_newer_answer(HtmxVersion version)
    {
        var held = new HeldAnswers(http => http.Rest());
        await using var tab = await Safeguarded.Lab(
            version,
            "<p id=panel hx-get=/reply/old hx-trigger=htmx-publish></p><button id=go hx-post=/reply/new hx-target=#panel>Go</button>",
            held.Reply
        );

        await tab.Publish("#panel");
        await held.Arrival(1);
        await tab.Click();
        await held.Release(2);
        await tab.Shows("#panel", "new");
        await held.Release(1);
        await tab.Settle();

        await tab.Shows("#panel", "new");
    }

    [Theory]
    [BothVersions("<form hx-post=/reply hx-target=#out><input name=a><button id=go>Pay</button></form>", 1)]
    [BothVersions("<form><input name=a><button id=go hx-post=/reply hx-target=#out>Pay</button></form>", 1)]
    [BothVersions("<form hx-boost=true method=post action=/reply hx-target=#out><button id=go>Pay</button></form>", 1)]
    [BothVersions("<button id=go hx-post=/reply hx-target=#out>+1</button>", 2)]
    [BothVersions("<form><button id=go type=button hx-post=/reply hx-target=#out>+1</button></form>", 2)]
    [BothVersions("<form hx-post=/reply hx-target=#out hx-safeguards=false><button id=go>Pay</button></form>", 2)]
    public async Task A_double_click_submits_once_and_counts_twice(HtmxVersion version, string markup, int posts)
    {
        var held = new HeldAnswers(_ => "done");
        await using var tab = await Safeguarded.Lab(version, $"{markup}<p id=out></p>", held.Reply);

        await tab["#go"].DblClickAsync();
        held.ReleaseAll();
        await tab.HasSent(posts);

        await tab.Click();
        await tab.HasSent(posts + 1);
    }

    [Theory]
    [BothVersions("hx-swap=none")]
    [BothVersions("hx-swap=outerHTML")]
    public async Task A_submit_with_other_values_takes_its_turn(HtmxVersion version, string swap)
    {
        string Form(string value) =>
            $"<form hx-post=/reply {swap}><input name=a value='{value}'><button>Save</button></form>";
        var held = new HeldAnswers(http => Form(http.Field("a")));
        await using var tab = await Safeguarded.Lab(version, Form(""), held.Reply);

        await tab.Fill("input", "one");
        await tab.Press("Enter");
        await tab.Fill("input", "two");
        await tab.Press("Enter");
        held.ReleaseAll();

        await tab.HasSent(2);
        Assert.Equal("two", tab.Requests[1].Fields["a"]);
        await tab.HasValue("input", "two");
    }

    [Theory]
    [BothVersions(
        """<form hx-post=/reply hx-swap=none onsubmit="return confirm('Sure?')"><button id=go>Go</button></form>"""
    )]
    [BothVersions(
        """<form hx-post=/reply hx-swap=none><button id=go onclick="return confirm('Sure?')">Go</button></form>"""
    )]
    [BothVersions("""<button id=go hx-post=/reply hx-swap=none onclick="return confirm('Sure?')">Go</button>""")]
    public async Task What_an_inline_handler_refuses_is_not_sent(HtmxVersion version, string markup)
    {
        await using var tab = await Safeguarded.Lab(version, markup, _ => "done");

        await tab.Run("window.confirm = () => false; 0");
        await tab.Click();
        await tab.HasSent(0);

        await tab.Run("window.confirm = () => true; 0");
        await tab.Click();
        await tab.HasSent(1);
    }
}
