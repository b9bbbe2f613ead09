using System.Net;
using HtmxTagHelpers.Testing;
using static HtmxTagHelpers.Tests.Replies;

namespace HtmxTagHelpers.Tests;

/// <summary>The test client does not guess.</summary>
public sealed class ClientMistakeTests
{
    [Theory]
    [BothVersions("""<p id="go" hx-get="/reply" hx-vals="js:{a: 1}">""", "hx-vals.*needs JavaScript")]
    [BothVersions(
        """<p hx-headers="js:{a: 1}" hx-headers:inherited="js:{a: 1}"><b id="go" hx-get="/reply"></b>""",
        "hx-headers.*needs JavaScript"
    )]
    [BothVersions("""<p id="go" hx-get="/reply" hx-trigger="click[ctrlKey]">""", "filter.*ctrlKey.*needs JavaScript")]
    [BothVersions("""<a id="go" href="javascript:go()">""", "needs JavaScript")]
    [BothVersions("""<p id="go" hx-get="/reply" hx-vals='{a'>""", "no valid JSON")]
    [BothVersions(
        """<ul><li id="go" hx-get="/reply" hx-target="#lost"></ul>""",
        "(?s)hx-target '#lost'.*matches nothing.*<ul>"
    )]
    [BothVersions("""<p id="go" hx-get="/reply" hx-target="#1[">""", "no valid CSS selector")]
    [BothVersions("""<p id="other">""", "(?s)'#go' matches nothing.*id=\"other\"")]
    [BothVersions("""<p id="go"><p id="go">""", "matches 2 elements")]
    [BothVersions("""<fieldset disabled><button id="go" hx-get="/reply">""", "is disabled")]
    [BothVersions("""<form hx-post="/reply"><input required name="a"><button id="go">""", "name=\"a\"> is required")]
    [BothVersions("""<form hx-post="/reply"><input type="number" max="3" value="4"><button id="go">""", "out of range")]
    [BothVersions("""<form><input type="email" value="a"><button id="go">""", "no email address")]
    [BothVersions("""<p id="go" hx-get="http://localhost:1/">""", "talks to that app only")]
    public async Task A_click_that_cannot_work_says_why(HtmxVersion version, string html, string message)
    {
        var page = await Lab.Open(version, html);

        var error = await Assert.ThrowsAsync<HtmxTestException>(() => page.ClickAsync("#go"));
        Assert.Matches(message, error.Message);
    }

    [Theory]
    [BothVersions("""<hx-partial hx-target="#lost">x</hx-partial>""", "update's target '#lost'")]
    [BothVersions("""<p id="lost" hx-swap-oob="true">x</p>""", "out-of-band target '#lost'")]
    [BothVersions("""<p hx-get="/reply" hx-trigger="load"></p>""", "(?s)without end.*GET /reply")]
    public async Task A_response_that_cannot_work_says_why(HtmxVersion version, string reply, string message)
    {
        var page = await Lab.Open(version, Lab.Button, _ => reply);

        var error = await Assert.ThrowsAsync<HtmxTestException>(() => page.ClickAsync("#go"));
        Assert.Matches(message, error.Message);
    }

    [Theory]
    [BothVersions]
    public async Task A_loop_of_events_ends_and_the_page_works_on(HtmxVersion version)
    {
        const string Html = """<p hx-get="/reply" hx-trigger="again from:body"></p><p id="go" hx-get="/reply/next">""";
        var page = await Lab.Open(version, Html, With(h => h.WithTrigger("again"), "x"));

        await Assert.ThrowsAsync<HtmxTestException>(() => page.TriggerAsync("body", "again"));
        await page.ClickAsync("#go");
        Assert.Equal("next", page.Text("#go"));
    }

    [Theory]
    [BothVersions]
    public async Task A_command_without_its_element_is_reported(HtmxVersion version)
    {
        var page = await Lab.Open(version, Lab.Button, With(h => h.OpenDialog("#side"), "x"));

        var error = await Assert.ThrowsAsync<HtmxTestException>(() => page.ClickAsync("#go"));
        Assert.Contains("openDialog found no fitting element for '#side'", error.Message);
    }

    [Theory]
    [InlineData("environment=Development")]
    [InlineData("environment=Development", "Htmx:Errors:Target=#errors")]
    [InlineData("environment=Production")]
    [InlineData("environment=Production", "Htmx:Errors:Target=#errors")]
    [InlineData("environment=Production", "Site:Errors=pages", "Htmx:Errors:Target=#errors")]
    public async Task An_unhandled_exception_reaches_the_test(params string[] settings)
    {
        var thrown = new FormatException("from the handler");
        var client = Lab.Client(Site.On(HtmxVersion.V2, settings), $"{Lab.Button}<p id=report></p>", _ => throw thrown);
        var page = await client.OpenAsync("/Lab");

        Assert.Same(thrown, await Record.ExceptionAsync(() => page.ClickAsync("#go")));
        Assert.Same(thrown, await Record.ExceptionAsync(() => client.OpenAsync("/reply")));

        client.ThrowsServerExceptions = false;
        Assert.Equal(HttpStatusCode.InternalServerError, (await page.ClickAsync("#go")).StatusCode);
    }

    [Fact]
    public async Task A_page_without_htmx_is_reported_unless_the_version_is_stated()
    {
        var client = Lab.Client(Site.On(HtmxVersion.V2), """<p id="go" hx-get="/reply" hx-target="#out"></p>""");
        var bare = await client.OpenAsync("/Bare");
        var error = await Assert.ThrowsAsync<HtmxTestException>(() => bare.ClickAsync("#go"));
        Assert.Contains("<htmx-scripts />", error.Message);

        client.Version = HtmxVersion.V2;
        var bundled = await client.OpenAsync("/Bare");
        await bundled.ClickAsync("#go");
        Assert.Equal("done", bundled.Text("#out"));
    }

    [Fact]
    public async Task A_refusal_quotes_what_was_typed()
    {
        var page = await Lab.Open(HtmxVersion.V2, "<form hx-post=/reply><input type=number max=9 value=1></form>");
        await page.FillAsync("input", "30");

        var error = await Assert.ThrowsAsync<HtmxTestException>(() => page.SubmitAsync("form"));
        Assert.Contains("value=\"30\"> is out of range", error.Message);
    }

    [Fact]
    public async Task A_key_that_the_client_does_not_press_is_named()
    {
        var page = await Lab.Open(HtmxVersion.V2, "<input>");

        Assert.Contains(
            "not 'F5'",
            (await Assert.ThrowsAsync<ArgumentException>(() => page.PressAsync("input", "F5"))).Message
        );
    }

    [Fact]
    public async Task Fields_take_only_what_a_user_could_enter()
    {
        const string Html =
            """<input id="n" type="number"><input id="r" readonly><select id="s"><option>a</select><input id="f" type="file">""";
        var page = await Lab.Open(HtmxVersion.V2, Html);
        async Task<string> Refusal(Func<Task> action) => (await Assert.ThrowsAsync<HtmxTestException>(action)).Message;
        var file = new HtmxFile("a", default);

        Assert.Contains("cannot hold '1,5'", await Refusal(() => page.FillAsync("#n", "1,5")));
        Assert.Contains("read-only", await Refusal(() => page.FillAsync("#r", "a")));
        Assert.Contains("takes no text", await Refusal(() => page.FillAsync("#s", "a")));
        Assert.Contains("no option 'b'", await Refusal(() => page.SelectAsync("#s", "b")));
        Assert.Contains("one file only", await Refusal(() => page.AttachAsync("#f", file, file)));
        Assert.Contains("no checkbox", await Refusal(() => page.SetCheckedAsync("#n")));
        Assert.Contains("no earlier page", await Refusal(page.BackAsync));
        Assert.Contains("sent no request", await Refusal(async () => Assert.Empty((await page.ClickAsync("#n")).Body)));
    }
}
