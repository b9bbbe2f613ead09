using HtmxTagHelpers.Testing;
using static HtmxTagHelpers.Tests.Replies;

namespace HtmxTagHelpers.Tests;

/// <summary>The test client says where it does not do what a browser does.</summary>
public sealed class SkippedTests
{
    private const string Go = "<button id=go hx-get=/reply hx-target=#out>x</button>";
    private const string Bootstrap =
        "<link rel=stylesheet href=/npm/bootstrap/dist/css/bootstrap.css><script src=/npm/bootstrap/dist/js/bootstrap.js></script>";
    private const string Modal =
        $"<div id=m class=modal style='display: none'><div class=modal-dialog><div class=modal-content>{Go}<button id=shut data-bs-dismiss=modal>x</button></div></div></div>";

    [Theory]
    [Trait(Tier.Name, Tier.Slow)]
    [BothVersions]
    public async Task A_handler_that_keeps_a_row_from_being_saved_in_Chromium_is_reported(HtmxVersion version)
    {
        const string Html = """
            <form hx-post=/reply><input id=row name=row>
            <button id=go type=button hx-on:click="row.remove()">x</button><button id=save>x</button></form>
            """;
        await using var tab = await Site.On(version).Lab(_ => LabCases.Literal(Html), _ => "done");
        await tab.Click();
        await tab.Click("#save");
        Assert.Empty((await tab.Request()).Fields);

        await AssertReported(version, Html, "<button.*hx-on:click on click");
    }

    [Theory]
    [Trait(Tier.Name, Tier.Slow)]
    [BothVersions]
    public async Task A_script_that_sends_a_second_request_in_Chromium_is_reported(HtmxVersion version)
    {
        static object Reply(HttpContext http) =>
            http.Request.Path == "/reply" ? "<script>htmx.ajax('GET', '/reply/list', '#out')</script>" : "the list";

        await using var tab = await Site.On(version).Lab(_ => LabCases.Literal($"{Go}<p id=out></p>"), Reply);
        await tab.Click();
        await tab.Shows("#out", "the list");

        await AssertReported(version, Go, "<script>.*htmx.ajax", Reply);
    }

    [Fact]
    [Trait(Tier.Name, Tier.Slow)]
    public async Task An_extension_that_makes_Chromium_send_JSON_is_reported()
    {
        const string Form =
            "<form hx-post=/reply hx-ext=json-enc><input name=a value=1><button id=go>x</button></form>";
        await using var tab = await Site.On(HtmxVersion.V2, "Site:ServeNodeModules=true")
            .Lab(
                _ =>
                    $"{Scripts.From("/npm/htmx-ext-json-enc/json-enc.js")}{new Microsoft.AspNetCore.Html.HtmlString(Form)}",
                _ => "done"
            );
        await tab.Click();
        Assert.Equal("application/json", (await tab.Request()).Headers["Content-Type"]);

        await AssertReported(HtmxVersion.V2, Form, "<form.*extension 'json-enc'");
        await AssertReported(HtmxVersion.V4, $"<script src=/lib/ext/hx-json.min.js></script>{Go}", "extension 'json'");
    }

    [Theory]
    [Trait(Tier.Name, Tier.Slow)]
    [InlineData("<button id=go hidden>x</button>", "it is hidden")]
    [InlineData($"<div inert>{Go}</div>", "<div inert.* is inert")]
    [InlineData($"<div style='DISPLAY:none !important'>{Go}</div>", "<div.* is hidden")]
    [InlineData($"<dialog>{Go}</dialog>", "<dialog> is closed")]
    [InlineData($"<details><summary>x</summary>{Go}</details>", "<details> is closed")]
    [InlineData($"<div popover>{Go}</div>", "is closed")]
    [InlineData(Bootstrap + Modal, "class=\"modal\".* is closed")]
    public async Task What_is_out_of_reach_in_Chromium_is_reported(string html, string entry)
    {
        await using var tab = await Site.On(HtmxVersion.V2, "Site:ServeNodeModules=true")
            .Lab(_ => LabCases.Literal(html));
        Assert.False(await tab.Eval<bool>("() => { go.focus(); return document.activeElement === go; }"));

        await AssertReported(HtmxVersion.V2, html, entry);
    }

    [Theory]
    [BothVersions($"<div onclick=a()>{Go}</div>", "<div.*onclick")]
    [BothVersions($"<div data-hx-on-click=a()>{Go}</div>", "data-hx-on-click")]
    [BothVersions($"<div hx-on::before-request=a()>{Go}</div>", "for this request")]
    [BothVersions($"<div hx-on=\"keyup, click -> a()\">{Go}</div>", "hx-on on click")]
    [BothVersions($"<div hx-on=\"htmx:after:request -> a(); drop -> b()\">{Go}</div>", "its hx-on")]
    [BothVersions($"<div @click.prevent=a()>{Go}</div>", "@click.prevent")]
    [BothVersions($"<p x-on:click.outside=a()></p>{Go}", "x-on:click.outside")]
    [BothVersions($"<div _=\"on click remove me\">{Go}</div>", "its _ on click")]
    [BothVersions($"<div _=\"on drop or htmx:beforeRequest[a] or keyup remove me\">{Go}</div>", "for this request")]
    [BothVersions($"<p _=\"on click from elsewhere remove me\"></p>{Go}", "its _ on click")]
    [BothVersions("<p data-controller=a><button id=go data-action=a#b>x</button></p>", "data-action")]
    [BothVersions("<button id=go data-bs-toggle=collapse>x</button>", "data-bs-toggle")]
    public Task A_script_on_the_events_way_is_reported(HtmxVersion version, string html, string entry) =>
        AssertReported(version, html, entry);

    [Theory]
    [BothVersions("<script src=/list.js></script>", "list.js")]
    [BothVersions("<p x-init=a()></p>", "x-init when it arrives")]
    [BothVersions("<p _=\"init remove me\"></p>", "when it arrives")]
    [BothVersions("<p sse-connect=/news></p>", "sse-connect")]
    [BothVersions("<hx-partial hx-target=#side><script>a()</script></hx-partial>", "script 'a\\(\\)'")]
    public Task A_script_in_a_response_is_reported(HtmxVersion version, string reply, string entry) =>
        AssertReported(version, Go, entry, _ => reply);

    [Theory]
    [BothVersions]
    public async Task What_did_not_bear_on_the_action_is_left_out(HtmxVersion version)
    {
        const string Html = $$"""
            <script type=importmap>{}</script><script src=/site.js></script><script>(window.a||document.write("b"));</script>
            <button onclick=a() hx-on::after-request=a() @click=a() _="on click remove me" hx-ext=json-enc>x</button>
            <div ondblclick=a() hx-on::response-error=a() hx-on="drop -> a()" @keyup.enter=a() _="on drop log me" x-data
              hx-ext="preload, response-targets" class=modal>{{Go}}</div><dialog><input></dialog>
            """;
        var client = Lab.Client(Site.On(version), Html, _ =>
            "<p onclick=a()>done</p><template><script>a()</script></template>"
        );
        client.Strict = true;
        var page = await client.OpenAsync("/Lab");

        await page.ClickAsync("#go");
        Assert.Equal("done", page.Text("#out p"));
        Assert.Empty(page.Skipped);
    }

    [Theory]
    [BothVersions]
    public async Task A_modal_covers_the_page_until_it_is_closed(HtmxVersion version)
    {
        var html = $"<button id=open data-bs-toggle=modal data-bs-target=#m>x</button>{Modal}<dialog id=d></dialog>";
        var client = Lab.Client(Site.On(version), html, With(h => h.OpenDialog("#d"), "x"));
        client.Strict = true;
        var page = await client.OpenAsync("/Lab");
        async Task<string> Refusal(string selector) =>
            (await Assert.ThrowsAsync<HtmxTestException>(() => page.ClickAsync(selector))).Message;

        await page.ClickAsync("#open");
        Assert.Contains("behind the open modal <div id=\"m\"", await Refusal("#side"));
        await page.ClickAsync("#go");
        Assert.Contains("behind the open modal <dialog", await Refusal("#shut"));
        await page.PressAsync("body", "Escape");
        await page.ClickAsync("#shut");
        await page.ClickAsync("#side");
        Assert.Contains("is closed", await Refusal("#go"));
    }

    [Theory]
    [BothVersions]
    public async Task A_shortcut_that_needs_a_script_is_reported_and_stops_no_typing(HtmxVersion version)
    {
        var page = await Lab.Open(
            version,
            "<p hx-get=/reply hx-trigger='keyup[isMine(key)] from:body'></p><input id=a>"
        );

        await page.FillAsync("#a", "text");
        Assert.Contains("isMine(key)", Assert.Single(page.Skipped));
    }

    private static async Task AssertReported(
        HtmxVersion version,
        string html,
        string entry,
        Func<HttpContext, object> reply = null
    )
    {
        var client = Lab.Client(Site.On(version), html, reply);
        var page = await client.OpenAsync("/Lab");
        Assert.Empty(page.Skipped);
        await page.ClickAsync("#go");
        Assert.Matches(entry, page.Skipped.Count > 0 ? page.Skipped[0] : "nothing");

        client.Strict = true;
        var strict = await client.OpenAsync("/Lab");
        Assert.Matches(entry, (await Assert.ThrowsAsync<HtmxTestException>(() => strict.ClickAsync("#go"))).Message);
    }
}
