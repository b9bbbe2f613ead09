namespace HtmxTagHelpers.Tests;

public class RoutedRedirectTests
{
    private static readonly Dictionary<string, Func<HtmxResult>> Redirects = new()
    {
        ["/app/Orders"] = () => HtmxResults.RedirectToPage("/Orders/Index"),
        ["/app/Orders/Edit/7/Row?price=1.5"] = () =>
            HtmxResults.RedirectToPage("/Orders/Edit", "Row", new { id = 7, price = 1.5m }),
        ["/app/catalog/7"] = () => HtmxResults.RedirectToAction("Show", "Products", new { id = 7 }),
        ["/app/api/orders/7"] = () => HtmxResults.RedirectToRoute("getOrder", new { id = 7 }),
        ["Did you mean '/Orders/Edit'?"] = () => HtmxResults.RedirectToPage("/Orders/Edti"),
        ["Add the route value 'id'."] = () => HtmxResults.RedirectToPage("/Orders/Edit"),
        ["follows a redirect by GET"] = () => HtmxResults.RedirectToPage("/Orders/Edit", "Save", new { id = 7 }),
        ["only POST"] = () => HtmxResults.RedirectToAction("Archive", "Products"),
        ["Did you mean 'getOrder'?"] = () => HtmxResults.RedirectToRoute("getOdrer"),
        ["the route value area = \"Admin\""] = () => HtmxResults.RedirectToPage("/Dashboard"),
    };

    public static TheoryData<string> Urls => [.. Redirects.Keys.Where(key => key[0] == '/')];

    public static TheoryData<string> Causes => [.. Redirects.Keys.Where(key => key[0] != '/')];

    [Theory]
    [MemberData(nameof(Urls))]
    public async Task Routing_makes_the_url_for_htmx_and_for_other_requests(string url)
    {
        using var visitor = Site.With("Site:PathBase=/app", "Site:Culture=de-DE").Visit(_ => Redirects[url]());
        foreach (var endpoint in new[] { "/app/reply", "/app/minimal/reply" })
        {
            var plain = await visitor.Get(endpoint);
            Assert.Equal((303, url), (plain.Status, plain["Location"]));
            Assert.Equal(url, (await visitor.Get(endpoint, Visitor.Htmx))["HX-Redirect"]);
        }
    }

    [Theory]
    [MemberData(nameof(Causes))]
    public async Task One_that_leads_nowhere_throws_with_advice_for_the_handler(string cause)
    {
        using var visitor = Site.With().Visit(_ => Redirects[cause]());
        var failure = await visitor.Failure("/reply");

        Assert.Contains(cause, failure);
        Assert.Contains("HtmxResults.RedirectTo", failure);
        Assert.DoesNotContain("hx-", failure);
    }
}
