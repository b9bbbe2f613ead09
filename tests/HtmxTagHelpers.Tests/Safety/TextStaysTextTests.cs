using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>What a browser would not take for HTML is never parsed as HTML, and an attribute's value never becomes markup.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class TextStaysTextTests
{
    private const string BoostedForm = "<form method=post action=/reply hx-boost=true><button id=go>go</button></form>";
    private static readonly string Title = Tripwire.BreaksOutOfAttribute();
    private static readonly string Titled = $"<p id=titled title=\"{HtmlEncoder.Default.Encode(Title)}\">new</p>";

    [Theory]
    [BothVersions("<body>")]
    [BothVersions("<html>")]
    public async Task An_error_with_a_tag_that_starts_a_document_is_text_in_the_error_target(
        HtmxVersion version,
        string tag
    )
    {
        var text = $"No user named {tag}{Tripwire.Image()}";
        await using var tab = await Open(
            Site.On(version, "Htmx:Errors:Target=#errors"),
            "<button id=go hx-get=/reply>go</button>",
            _ => new NotFoundObjectResult(text)
        );
        await tab.Click();

        await tab.Shows("#errors", text);
        Assert.Empty(await tab.Tripped());
    }

    [Theory]
    [BothVersions]
    public async Task An_error_for_a_boosted_form_is_not_taken_for_a_page(HtmxVersion version)
    {
        const string Text = "<html onclick=\"ran(1)\"> is taken";
        await using var tab = await Open(Safeguarded.On(version), BoostedForm, _ => new BadRequestObjectResult(Text));
        await tab.Click();
        await tab.HasSent(1);

        Assert.Empty(await tab.Tripped());
        await tab.Shows(".htmx-toast span", Text);
        await tab.Has("#go");
    }

    [Theory]
    [BothVersions]
    public async Task An_overtaken_answer_of_text_is_not_searched_for_updates(HtmxVersion version)
    {
        var slow = new HeldAnswers(_ => Plain(200, $"<p id=side hx-swap-oob=true>{Tripwire.Image()}</p>"));
        await using var tab = await Open(
            Safeguarded.On(version),
            """
            <button id=slow hx-get=/reply/slow hx-target=#out hx-swap=textContent>slow</button>
            <button id=fast hx-get=/reply/fast hx-target=#out hx-swap=textContent>fast</button>
            <p id=out></p><p id=side>side</p>
            """,
            http => http.Rest() == "slow" ? slow.Reply(http) : Plain(200, "fast")
        );
        await tab.Click("#slow");
        await slow.Arrival();
        await tab.Click("#fast");
        await tab.Shows("#out", "fast");
        await slow.Release();
        await tab.Settle();

        Assert.Empty(await tab.Tripped());
        await tab.Shows("#side", "side");
        await tab.Shows("#out", "fast");
    }

    [Theory]
    [BothVersions]
    public async Task A_table_of_text_that_answers_a_boosted_post_is_saved(HtmxVersion version)
    {
        var table = $"name\n{Tripwire.Image()}\n";
        await using var tab = await Open(Safeguarded.On(version), BoostedForm, _ => new FileContentResult(
            Encoding.UTF8.GetBytes(table),
            "text/csv"
        ));
        var saving = tab.ClickForDownload();
        await tab.HasSent(1);

        Assert.Empty(await tab.Tripped());
        Assert.Equal(table, await File.ReadAllTextAsync(await (await saving).PathAsync()));
        await tab.Has("#go");
        await tab.IsAt("/Lab");
    }

    [Theory]
    [BothVersions]
    public async Task A_title_stays_a_title_in_a_refresh_in_place(HtmxVersion version)
    {
        var (site, topic, content) = (LiveSites.On(version, policy: ""), LiveSites.NewTopic(), "old");
        await using var tab = await site.LabInApp(Page, _ => null);
        await tab.Run(Tripwire.Script);
        await tab.Has("html[data-htmx-live=connected]");
        content = Titled;
        await site.Publish(topic);

        await HasItsTitle(tab);

        FormattableString Page(IHtmlHelper html) =>
            $"<div id=list {html.Hx().Subscribe(topic)}>{html.Raw(content)}</div>";
    }

    [Theory]
    [BothVersions]
    public async Task A_title_stays_a_title_in_a_swap_that_waits_for_a_draft(HtmxVersion version)
    {
        object answer = new NoContentResult();
        await using var tab = await Open(
            Safeguarded.On(version),
            "<div hx-get=/reply hx-trigger='every 100ms'><form id=editor><input name=draft></form></div>",
            _ => answer
        );
        await tab.Fill("[name=draft]", "draft");
        answer = Titled;
        await tab.Request(tab.Requests.Length + 3);
        await tab.HasValue("[name=draft]", "draft");
        await tab.Run("editor.reset(); document.activeElement.blur()");

        await HasItsTitle(tab);
    }

    [Theory]
    [BothVersions]
    public Task With_the_safeguards_an_error_that_htmx_swaps_into_the_usual_target_is_text(HtmxVersion version) =>
        // htmx 4 swaps a 422 unasked, and htmx 2 by a rule of the app's.
        ShowsAsText(
            version,
            422,
            "hx-target=#out",
            "htmx.config.responseHandling?.unshift({ code: '422', swap: true })"
        );

    [Theory]
    [BothVersions]
    public Task With_the_safeguards_an_error_that_htmx_swaps_into_a_response_target_is_text(HtmxVersion version) =>
        ShowsAsText(
            version,
            404,
            version.Pick("hx-ext=response-targets hx-target-404=#out", "hx-status:404=target:#out")
        );

    private static ContentResult Plain(int status, string text) => new() { StatusCode = status, Content = text };

    private static async Task<Tab> Open(Site site, string markup, Func<HttpContext, object> reply)
    {
        var tab = await site.Lab(html => $"{html.Raw(markup)}", reply);
        tab.AllowErrorStatuses();
        await tab.Run(Tripwire.Script);
        return tab;
    }

    private static async Task HasItsTitle(Tab tab)
    {
        await tab.Has("#titled");
        Assert.Empty(await tab.Tripped());
        await Expect(tab["#titled"]).ToHaveAttributeAsync("title", Title);
    }

    private static async Task ShowsAsText(HtmxVersion version, int status, string attributes, string setUp = "0")
    {
        var text = $"No user named {Tripwire.Image()}";
        await using var tab = await Open(
            Safeguarded.On(version),
            $"<button id=go hx-get=/reply {attributes}>go</button><p id=out></p>",
            _ => Plain(status, text)
        );
        await tab.Run(setUp);
        await tab.Click();
        await Expect(tab["#out"]).Not.ToBeEmptyAsync();

        Assert.Empty(await tab.Tripped());
        await tab.Shows("#out", text);
    }
}
