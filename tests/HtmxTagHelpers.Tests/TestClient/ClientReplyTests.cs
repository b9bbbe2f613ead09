using System.Net;
using System.Text;
using HtmxTagHelpers.Testing;
using Microsoft.AspNetCore.Mvc.Testing;
using static HtmxTagHelpers.Tests.Replies;

namespace HtmxTagHelpers.Tests;

/// <summary>What a test reads from the client, beyond the page.</summary>
public sealed class ClientReplyTests
{
    [Theory]
    [BothVersions]
    public async Task A_reply_reads_the_same_on_both_versions(HtmxVersion version)
    {
        var page = await Lab.Open(
            version,
            Lab.Button,
            With(
                h =>
                    h.Toast("Saved", ToastKind.Success)
                        .WithTrigger("saved", new { id = 7 })
                        .WithTrigger("late", 3, HtmxTriggerTiming.AfterSettle)
                        .Update("#side", new HtmlString("<b>1</b>"), SwapStyle.BeforeEnd)
                        .Focus("#go"),
                "x",
                201
            )
        );

        var reply = await page.ClickAsync("#go");
        var update = reply.Updates.Single();
        Assert.Equal(HttpStatusCode.Created, reply.StatusCode);
        Assert.Equal([new("Saved", ToastKind.Success)], reply.Toasts);
        Assert.Equal(
            ["""saved {"id":7}""", """late {"value":3}"""],
            reply.Events.Select(fired => $"{fired.Name} {fired.Detail.ToJsonString()}")
        );
        Assert.Equal(("#side", "beforeend", "<b>1</b>"), (update.Target, update.Swap, update.Html));
        Assert.Equal("go", page.Focused.Id);
    }

    [Theory]
    [BothVersions]
    public async Task A_redirect_to_another_site_gives_its_address_and_asks_nothing_there(HtmxVersion version)
    {
        var page = await Lab.Open(
            version,
            Lab.Button,
            With(h => h.Toast("Bye").Redirect("https://provider.invalid/in"))
        );

        var reply = await page.ClickAsync("#go");
        Assert.Equal(("https://provider.invalid/in", "Bye"), (reply.Redirect, reply.Toasts.Single().Text));
        Assert.Equal(reply.Redirect, page.Url.AbsoluteUri);
        Assert.Same(reply, page.Replies[^1]);
    }

    [Theory]
    [BothVersions(Lab.Button)]
    [BothVersions("""<a id="go" href="/reply">x</a>""")]
    public async Task A_download_is_read_and_the_page_stays(HtmxVersion version, string html)
    {
        var page = await Lab.Open(version, html, _ => Results.File("a,b"u8.ToArray(), "text/csv", "é.csv"));

        var file = (await page.ClickAsync("#go")).Download;
        Assert.Equal(
            ("é.csv", "text/csv", "a,b"),
            (file.Name, file.ContentType, Encoding.UTF8.GetString(file.Content.Span))
        );
        Assert.Equal(("old", "/Lab"), (page.Text("#out"), page.Url.AbsolutePath));
    }

    [Theory]
    [BothVersions]
    public async Task Delays_take_no_time_and_one_request_stands_for_a_burst(HtmxVersion version)
    {
        const string Html =
            """<input id="q" hx-get="/reply" hx-trigger="input delay:60m, change delay:60m, keyup[key=='Enter']">""";
        var page = await Lab.Open(version, Html);

        await page.FillAsync("#q", "a");
        Assert.Equal(["/Lab", "/reply"], page.Replies.Select(reply => reply.Url.AbsolutePath));
    }

    [Theory]
    [BothVersions]
    public async Task A_Bootstrap_modal_opens_and_closes(HtmxVersion version)
    {
        const string Html =
            """<div id="m" class="modal"><p id="go" hx-get="/reply"></p><p id="shut" hx-post="/reply"></p></div>""";
        var page = await Lab.Open(version, Html, http =>
            http.Request.Method == "GET" ? With(h => h.OpenDialog("#m"))(http) : With(h => h.CloseDialog("#m"))(http)
        );

        await page.ClickAsync("#go");
        Assert.Equal("modal show", page.Find("#m").ClassName);
        await page.ClickAsync("#shut");
        Assert.Equal("modal", page.Find("#m").ClassName);
    }

    [Fact]
    public async Task The_factorys_own_HttpClient_keeps_its_cookies_and_redirects()
    {
        await using var app = new WebApplicationFactory<Examples.Order>();
        var page = await new HtmxTestClient(app.CreateClient()).OpenAsync("/Hello");

        await page.ClickAsync("button");
        Assert.Equal("Saved", page.Text("button"));
    }
}
