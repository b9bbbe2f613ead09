using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.Tests;

/// <summary>Wherever we show an error that htmx alone would not have shown, its plain text stays text.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class PlainTextErrorTests
{
    private const string Text = "No user named <img src=x onerror=ran=1> & <p id=side hx-swap-oob=true>co</p>";
    private const string WithTarget = "Htmx:Errors:Target=#errors";

    [Theory]
    [BothVersions("text/plain")]
    [BothVersions("text/csv")]
    [BothVersions("")]
    public async Task In_the_error_target(HtmxVersion version, string type)
    {
        var reply = new Handler(response =>
        {
            (response.StatusCode, response.ContentType) = (404, type);
            return response.WriteAsync(Text);
        });
        await ShowsAsText(Site.On(version, WithTarget), "", _ => reply, "#errors");
    }

    [Theory]
    [BothVersions]
    public async Task Beside_an_update_which_still_lands(HtmxVersion version)
    {
        await using var tab = await Site.On(version, WithTarget)
            .Lab(
                _ => $"<button id=go hx-get=/reply>go</button><p id=count></p>",
                Replies.With(h => h.Update("#count", new HtmlString("<b>1</b>")), new NotFoundObjectResult(Text))
            );
        tab.AllowErrorStatuses();
        await tab.Click();

        await tab.Shows("#errors", Text);
        await tab.Shows("#count b", "1");
    }

    [Theory]
    [InlineData("")]
    [InlineData("hx-swap=textContent")]
    public Task A_422_in_its_usual_target_on_htmx_2(string attributes) =>
        ShowsAsText(Site.On(HtmxVersion.V2), attributes, _ => Plain(422), "#go");

    [Fact]
    public Task In_a_response_target_on_htmx_2() =>
        ShowsAsText(Site.On(HtmxVersion.V2), "hx-target-404=#errors", _ => Plain(404), "#errors");

    [Fact]
    public Task In_a_response_target_on_htmx_2_whose_listener_calls_it_no_error() =>
        ShowsAsText(
            Site.On(HtmxVersion.V2),
            "hx-target-404=this hx-on::before-swap='event.detail.isError = false'",
            _ => Plain(404),
            "#go"
        );

    [Theory]
    [BothVersions]
    public Task In_a_response_target_where_the_elements_swap_would_show_nothing(HtmxVersion version) =>
        ShowsAsText(
            Site.On(version),
            $"hx-swap=none {version.Pick("hx-target-404=#errors", "hx-status:404=target:#errors")}",
            _ => Plain(404),
            "#errors"
        );

    [Theory]
    [BothVersions]
    public Task In_a_toast(HtmxVersion version) =>
        ShowsAsText(Site.On(version), "hx-swap=delete", _ => Plain(422), ".htmx-toast span");

    [Fact]
    public Task The_head_extension_finds_no_head_in_it()
    {
        const string WithHead = "No <html><head><script>ran=1</script></head></html>";
        var site = Site.On(HtmxVersion.V2, "Htmx:Extensions:0=Head");
        return ShowsAsText(site, "", _ => Plain(422, WithHead), "#go", WithHead);
    }

    [Theory]
    [InlineData(HtmxVersion.V2, "hx-ext=response-targets")]
    [InlineData(HtmxVersion.V4, "")]
    public async Task What_htmx_shows_by_itself_stays_as_htmx_shows_it(HtmxVersion version, string extension)
    {
        await using var tab = await Site.On(version)
            .Lab(
                html => $"<div {html.Raw(extension)}><button id=go hx-get=/reply hx-target-404=this>go</button></div>",
                _ => Plain(404, "<b>bold</b>")
            );
        tab.AllowErrorStatuses();
        await tab.Click();
        await tab.Shows("#go b", "bold");
    }

    private static ContentResult Plain(int status, string text = Text) => new() { StatusCode = status, Content = text };

    private static async Task ShowsAsText(
        Site site,
        string attributes,
        Func<HttpContext, object> reply,
        string place,
        string text = Text
    )
    {
        await using var tab = await site.Lab(
            html => $"<button id=go hx-get=/reply {html.Raw(attributes)}>go</button><p id=side>side</p>",
            reply
        );
        tab.AllowErrorStatuses();
        await tab.Click();

        await tab.Shows(place, text);
        await tab.Shows("#side", "side");
        Assert.False(await tab.Eval<bool>("'ran' in window"));
    }
}
