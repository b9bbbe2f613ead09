namespace HtmxTagHelpers.Tests;

/// <summary>XPath selectors beside htmx's extensions and the app's listeners.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class XPathNeighbourTests
{
    [Theory]
    [BothVersions]
    public async Task An_element_that_a_morph_keeps_still_finds_its_target(HtmxVersion version)
    {
        var morph = version.Pick("morph:innerHTML", "innerMorph");
        string Counter(int count) =>
            $"<b id=go hx-get=/reply?n={count + 1} hx-target='!xpath:..' hx-swap={morph}>{count}</b>";
        await using var tab = await Site.On(version, ClientSettingsTests.AllExtensions)
            .Lab(html => $"<p>{html.Raw(Counter(0))}</p>", http => Counter(http.Request.Query["n"] == "1" ? 1 : 2));

        foreach (var count in new[] { "1", "2" })
        {
            await tab.Click();
            await tab.Shows("p > #go", count);
            await tab.Settle();
        }
    }

    [Theory]
    [InlineData(HtmxVersion.V2, "sse-connect=/reply sse-swap=message")]
    [InlineData(HtmxVersion.V4, "hx-sse:connect=/reply")]
    public async Task Server_sent_events_take_it(HtmxVersion version, string attributes)
    {
        await using var tab = await Site.On(version, ClientSettingsTests.AllExtensions)
            .Lab(html => $"<i {html.Raw(attributes)} hx-target='!xpath://p[1]'></i><p></p><p></p>", Stream);

        await Expect(tab["p"]).ToHaveTextAsync(["main", "aside"]);

        static async Task<object> Stream(HttpContext http)
        {
            http.Response.ContentType = "text/event-stream";
            await http.Response.WriteAsync("data: main<b hx-swap-oob='innerHTML:!xpath://p[2]'>aside</b>\n\n");
            await Task.Delay(Timeout.Infinite, http.RequestAborted);
            return null;
        }
    }

    [Theory]
    [BothVersions]
    public async Task The_apps_listeners_see_the_true_target_and_may_change_the_response(HtmxVersion version)
    {
        await using var tab = await Site.On(version, ClientSettingsTests.AllExtensions)
            .Lab(
                _ =>
                    $"<b id=go hx-get=/reply hx-target='!xpath://p' hx-select=\"!xpath:i[. = 'it']\">go</b><p id=out></p>",
                _ => "<i>it</i>"
            );
        await tab.Run(
            """
            addEventListener('htmx:configRequest', e => window.seen = e.detail.target.id);
            addEventListener('htmx:config:request', e => window.seen = e.detail.ctx.target.id);
            addEventListener('htmx:beforeSwap', e => e.detail.serverResponse = '<i>added</i>' + e.detail.serverResponse);
            addEventListener('htmx:after:request', e => e.detail.ctx.text = '<i>added</i>' + e.detail.ctx.text);
            """
        );
        await tab.Click();

        await tab.Shows("#out", "it");
        Assert.Equal("out", await tab.Eval<string>("seen"));
    }
}
