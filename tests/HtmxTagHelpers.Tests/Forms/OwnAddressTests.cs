namespace HtmxTagHelpers.Tests;

/// <summary>Where a form without route attributes and a lazy section go.</summary>
public class OwnAddressTests
{
    [Theory]
    [BothVersions]
    public async Task Only_a_form_that_is_no_get_takes_this_requests_query(HtmxVersion version)
    {
        using var visitor = Site.On(version).Visit();
        var page = await visitor.Page("/Sent?id=7&handler=Part&sort=a%26b&id=8");
        string Url(string id) =>
            page.GetElementById(id).GetAttribute("hx-post") ?? page.GetElementById(id).GetAttribute("hx-get");

        Assert.Equal("/Sent?id=7&sort=a%26b&id=8", Url("own"));
        Assert.Equal("/Sent?sort=a%26b", Url("listed"));
        Assert.Equal("/Sent?id=7&id=8", Url("state"));
        Assert.Equal(["/Sent", "/Sent"], [Url("get"), Url("button")]);
    }

    [Theory]
    [BothVersions("/lazy/save", "/orders?p=2")]
    [BothVersions("/lazy/any-verb", "/orders?p=2")]
    [BothVersions("/lazy/edit/3", "/lazy/edit/3")]
    public async Task A_lazy_section_in_the_answer_to_a_post_asks_a_page_and_not_the_action(
        HtmxVersion version,
        string url,
        string expected
    )
    {
        var site = Site.On(version);
        using var visitor = site.Visit();
        var answer = await visitor.Send("POST", url, Visitor.Htmx, $"HX-Current-URL: {site.Address}orders?p=2#end");
        Assert.Equal(expected, answer.Document.GetElementById("lazy").GetAttribute("hx-get"));
    }

    [Theory]
    [InlineData("/lazy/save", "Accept: */*")]
    [InlineData("/lazy/any-verb", "Accept: */*")]
    [InlineData("/lazy/any-verb", "HX-Boosted: true")]
    public async Task Where_the_answer_is_itself_the_page_it_throws_with_the_fix(string url, string header)
    {
        using var visitor = Site.With().Visit();
        Assert.Contains("Redirect after the post", (await visitor.Send("POST", url, header)).Body);
    }
}
