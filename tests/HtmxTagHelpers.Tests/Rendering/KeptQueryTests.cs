using Microsoft.AspNetCore.WebUtilities;

namespace HtmxTagHelpers.Tests;

public class KeptQueryTests
{
    private const string Query = "?q=a&sort=name&p=2&ids=1&ids=2&page=5&filter.Min=1&Handler=Rows";

    [Theory]
    [InlineData("all", "/KeptQuery?q=a&sort=name&p=2&ids=1&ids=2&page=5&filter.Min=1")]
    [InlineData("on", "/KeptQuery?q=a&sort=name&p=2&ids=1&ids=2&page=5&filter.Min=1")]
    [InlineData("listed", "/KeptQuery?q=a&sort=name&ids=1&ids=2")]
    [InlineData("route", "/KeptQuery?P=3&sort=name&ids=1&ids=2&page=5&filter.Min=1")]
    [InlineData("object", "/KeptQuery?ids=9&filter.Max=2&sort=name&p=2&page=5")]
    [InlineData("vals", "/KeptQuery?sort=name&p=2&filter.Min=1")]
    [InlineData("named", "/find?sort=name&p=2&ids=1&ids=2&page=5&filter.Min=1")]
    [InlineData("written", "/find?p=9&sort=name&ids=1&ids=2&page=5&filter.Min=1#top")]
    [InlineData("relative", "?")]
    [InlineData("delete", "/KeptQuery?id=7&handler=Row&q=a&p=2")]
    [InlineData("asp", "/KeptQuery?p=3&q=a")]
    [InlineData("helper", "/KeptQuery?p=3&q=a")]
    [InlineData("helper-all", "/find?sort=name&p=2&ids=1&ids=2&page=5&filter.Min=1")]
    public async Task The_query_is_kept_but_for_the_elements_own_keys(string id, string url)
    {
        using var visitor = Site.On(HtmxVersion.V2).Visit();
        var element = (await visitor.Page($"/KeptQuery{Query}")).GetElementById(id);

        Assert.Equal(
            url,
            element.GetAttribute("hx-get") ?? element.GetAttribute("data-hx-get") ?? element.GetAttribute("hx-delete")
        );
        Assert.True(element.HasAttribute("data-htmx-keep-query"));
        Assert.False(element.HasAttribute("hx-keep-query"));
    }

    [Fact]
    public async Task False_keeps_nothing_and_a_generated_href_keeps_the_same()
    {
        using var visitor = Site.On(HtmxVersion.V2).Visit();
        var page = await visitor.Page($"/KeptQuery{Query}");

        Assert.Equal(["hx-get=/KeptQuery"], page.GetElementById("off").Listed());
        Assert.Equal("/KeptQuery?p=3&q=a", page.GetElementById("asp").GetAttribute("href"));
    }

    [Theory]
    [InlineData("?q=a+b%2B%26%23%3D%25&%C3%BC=%F0%9F%99%82")]
    [InlineData("?q=%22%3E%3Cscript%3E'&a%5B0%5D=1&flag&none=")]
    [InlineData("?controller=Products&action=Index&area=Admin&mistake=script")]
    public async Task Any_query_means_the_same_however_often_it_is_kept(string query)
    {
        using var visitor = Site.On(HtmxVersion.V2).Visit();
        async Task<string> Kept(string url) => (await visitor.Page(url)).GetElementById("all").GetAttribute("hx-get");
        var once = await Kept($"/KeptQuery{query}");

        Assert.Equal(QueryHelpers.ParseQuery(query), QueryHelpers.ParseQuery(once["/KeptQuery".Length..]));
        Assert.Equal(once, await Kept(once));
    }

    [Theory]
    [InlineData("no-request", "Add a verb such as hx-get.")]
    [InlineData("script", "is a script URL")]
    public async Task It_needs_a_url(string mistake, string message)
    {
        using var visitor = Site.On(HtmxVersion.V2).Visit();

        Assert.Contains(message, await visitor.Failure($"/KeptQuery/{mistake}"));
    }
}
