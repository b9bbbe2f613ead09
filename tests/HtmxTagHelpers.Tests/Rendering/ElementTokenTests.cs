using Microsoft.AspNetCore.Antiforgery;

namespace HtmxTagHelpers.Tests;

public class ElementTokenTests
{
    private const string Header = "RequestVerificationToken";

    [Fact]
    public async Task The_token_joins_the_elements_own_headers_and_is_accepted()
    {
        using var visitor = Site.With("Site:AddHtmx=false").Visit();
        var headers = (await visitor.Page("/Markup")).GetElementById("own-headers").Json("hx-headers");

        Assert.Equal(
            ["A=x&y", "B=2", "X-Tab=a"],
            headers.Where(header => header.Key != Header).Select(header => $"{header.Key}={header.Value}")
        );
        Assert.Equal(200, (await visitor.Send("POST", "/products/archive", $"{Header}: {headers[Header]}")).Status);
        Assert.Equal(400, (await visitor.Send("POST", "/products/archive")).Status);
    }

    [Fact]
    public async Task Only_the_own_origin_gets_the_token()
    {
        using var visitor = Site.With().Visit();
        var page = await visitor.Page("/Markup");

        Assert.Contains(Header, page.GetElementById("own-origin").Json("hx-headers"));
        Assert.Equal(
            ["hx-params=not __RequestVerificationToken", "hx-post=http://other.example/products/archive"],
            page.GetElementById("other-origin").Listed()
        );
    }

    [Theory]
    [InlineData("Site:AddHtmx=false")]
    [InlineData("Site:AddHtmx=true")]
    public async Task A_page_with_only_gets_sets_no_cookie_and_stays_cacheable(string setting)
    {
        using var visitor = Site.With(setting).Visit();
        var answer = await visitor.Get("/Orders");

        Assert.Equal(200, answer.Status);
        Assert.Null(answer["Set-Cookie"]);
        Assert.Null(answer["Cache-Control"]);
    }

    [Fact]
    public async Task An_app_that_takes_no_header_cannot_delete()
    {
        await using var site = new Site([], services =>
            services.Configure<AntiforgeryOptions>(options => options.HeaderName = null)
        );
        using var visitor = site.Visit();

        Assert.Contains("Set AntiforgeryOptions.HeaderName", await visitor.Failure("/Verbs"));
    }
}
