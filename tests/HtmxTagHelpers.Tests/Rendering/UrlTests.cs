namespace HtmxTagHelpers.Tests;

public class UrlTests
{
    public static TheoryData<string, string> PlacesAndSettings
    {
        get
        {
            var data = new TheoryData<string, string>();
            foreach (
                var place in new[]
                {
                    "/Orders",
                    "/Orders/Edit/5",
                    "/products/index/8",
                    "/Admin/Dashboard",
                    "/Admin/Reports",
                }
            )
            {
                data.Add(place, "Site:AddHtmx=false");
                data.Add(place, "Site:Lowercase=true");
                data.Add("/app" + place, "Site:PathBase=/app");
            }

            return data;
        }
    }

    [Theory]
    [MemberData(nameof(PlacesAndSettings))]
    public async Task The_url_is_the_one_that_an_anchor_gets(string place, string setting)
    {
        using var visitor = Site.With(setting).Visit();
        var pairs = (await visitor.Page(place)).QuerySelectorAll(".pair");

        Assert.True(pairs.Length > 30);
        Assert.All(pairs, pair =>
            Assert.Equal([$"hx-get={pair.Children[0].GetAttribute("href")}"], pair.Children[1].Listed())
        );
    }

    [Fact]
    public async Task Every_url_starts_with_the_path_base_once()
    {
        using var visitor = Site.With("Site:PathBase=/app").Visit();
        var urls = (await visitor.Page("/app/Orders/Edit/5"))
            .QuerySelectorAll("script, link, [hx-get^='/']")
            .Select(element =>
                element.GetAttribute("src") ?? element.GetAttribute("href") ?? element.GetAttribute("hx-get")
            )
            .ToList();

        Assert.Contains(urls, url => url.EndsWith(".js", StringComparison.Ordinal));
        Assert.All(urls, url => Assert.Matches("^/app/(?!app)", url));
    }

    [Theory]
    [InlineData("nameof", "hx-post", "/Orders/Edit/1/Save")]
    [InlineData("verb-from-handler", "hx-post", "/Orders/Edit/1/save")]
    [InlineData("verb-from-page", "hx-get", "/Orders")]
    [InlineData("verb-from-action", "hx-post", "/products/archive")]
    [InlineData("verb-from-endpoint", "hx-delete", "/api/orders/7")]
    [InlineData("endpoint-name", "hx-get", "/api/orders/7")]
    [InlineData("overload", "hx-put", "/catalog/3/edit")]
    [InlineData("data-verb", "data-hx-get", "/Orders")]
    [InlineData("dictionary", "hx-get", "/Orders?1=2.5")]
    [InlineData(
        "typed",
        "hx-get",
        "/Orders?price=1.5&when=2026-03-04T05%3A06%3A07Z&day=2026-03-04&ok=true&ids=1&ids=2&range.From=0.5"
    )]
    public async Task The_verb_and_url_are_filled_in_any_culture(string id, string verb, string url)
    {
        using var visitor = Site.With("Site:Culture=de-DE").Visit();
        var element = (await visitor.Page("/Markup")).GetElementById(id);

        Assert.Equal(
            [$"{verb}={url}"],
            element
                .Listed()
                .Where(attribute =>
                    !attribute.StartsWith("hx-headers", StringComparison.Ordinal)
                    && !attribute.StartsWith("hx-params", StringComparison.Ordinal)
                )
        );
    }

    [Theory]
    [InlineData("htmx4-action", "hx-action=/save", "hx-method=post")]
    [InlineData("htmx4-action-with-values", "hx-action=/save?a=1&b=2", "hx-method=post", "hx-vals={\"a\":\"1\"}")]
    [InlineData("plain", "hx-post=/x", "inert=")]
    public async Task Plain_htmx_stays_plain(string id, params string[] attributes)
    {
        using var visitor = Site.With().Visit();
        Assert.Equal(attributes, (await visitor.Page("/Markup")).GetElementById(id).Listed());
    }

    [Theory]
    [InlineData("page", "no page '/Orders/Edti'. Did you mean '/Orders/Edit'?")]
    [InlineData("page-in-area", "It exists with hx-area=\"Admin\"")]
    [InlineData("ill-typed", "page '/Orders/Edit': the value 'abc' for 'id' does not fit")]
    [InlineData("missing", "needs a value for 'id'. Add hx-route-id.")]
    [InlineData(
        "handler",
        "no handler 'Sav'. Did you mean 'Save'? Its handlers: Row (GET), Save (POST), Note (GET), Note (PUT)."
    )]
    [InlineData("handler-verb", "does not accept POST, only GET. Use hx-get. Its handlers: Row (GET)")]
    [InlineData("handler-unclear", "Add hx-get or hx-put.")]
    [InlineData("no-default-handler", "Without hx-page-handler, the page '/Mistakes' does not accept POST")]
    [InlineData("reserved", "Send it with hx-vals-page")]
    [InlineData("controller", "Did you mean 'Products'?")]
    [InlineData("action", "Did you mean 'Show'?")]
    [InlineData("action-verb", "does not accept GET, only POST. Use hx-post.")]
    [InlineData("action-unclear", "the verb is not clear")]
    [InlineData("action-ill-typed", "the value 'abc' for 'id' does not fit its route 'catalog/{id:int}'")]
    [InlineData("action-missing", "needs a value for 'id'")]
    [InlineData("overload-verb", "does not accept POST, only GET")]
    [InlineData("no-controller", "Give both hx-controller and hx-action")]
    [InlineData("route", "Did you mean 'deleteOrder'?")]
    [InlineData("route-verb", "only DELETE. Use hx-delete.")]
    [InlineData("route-missing", "needs a value for 'id'")]
    [InlineData("route-nowhere", "'/no/where', which no action answers")]
    [InlineData("two-verbs", "two verbs, hx-get and hx-post")]
    [InlineData("two-kinds", "more than one kind of target")]
    [InlineData("url-and-route", "both the URL '/x' and route attributes")]
    [InlineData("url-and-action", "both the URL '/x' and route attributes")]
    [InlineData("htmx4-action-and-route", "hx-action is htmx 4's own URL")]
    [InlineData("protocol", "no http or https URL")]
    [InlineData("status", "'999' is no status pattern")]
    [InlineData("json", "hx-vals is not valid JSON")]
    [InlineData("header", "'X-City' is not printable ASCII")]
    [InlineData("unnamed", "has no names for its values")]
    public async Task A_mistake_throws_with_the_view_the_cause_and_the_fix(string mistake, string message)
    {
        using var visitor = Site.With("Site:AddHtmx=false").Visit();
        var failure = await visitor.Failure($"/Mistakes/{mistake}");

        Assert.StartsWith("HtmxTagHelpers.HtmxException: /Pages/Mistakes.cshtml, <b hx-", failure);
        Assert.Contains(message, failure);
    }
}
