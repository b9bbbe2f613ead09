using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>A boosted navigation changes the page, and leaves the layout's attributes and neighbours as they were.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class LayoutTokenTests
{
    private const string Next = "<a id=next href=/Lab/next hx-boost=true>next</a>";
    private const string Written = "<button id=go hx-post=/Work/Checked hx-target=this>go</button>";

    private static readonly WorkApp App = new();

    [Theory]
    [BothVersions]
    public async Task A_visitors_token_on_the_body_does_not_send_Anns_form_as_Bob(HtmxVersion version)
    {
        await using var tab = await App.Open(App.On(version), html => Page(html, version));
        await App.BecomeElsewhere(tab, "ann");
        await FollowLink(tab);
        await App.BecomeElsewhere(tab, "bob");

        Assert.Equal(400, (await tab.ClickFor(response => response.Request.Method == "POST")).Status);
        Assert.Empty(tab.Runs);
    }

    [Theory]
    [BothVersions]
    public async Task A_public_page_that_a_link_brings_belongs_to_the_user(HtmxVersion version)
    {
        static FormattableString Public(IHtmlHelper html)
        {
            var http = html.ViewContext.HttpContext;
            http.Response.Headers.CacheControl = http.Request.Path == "/Lab/next" ? "public, max-age=60" : "no-store";
            return $"{html.Raw(Next + Written)}";
        }

        await using var tab = await App.Open(App.On(version), Public, "ann");
        await tab.HasFetchedToken();
        await FollowLink(tab);

        await tab.Click();
        await tab.Shows("#go", "worked");
    }

    [Theory]
    [BothVersions]
    public async Task After_a_sign_out_elsewhere_the_part_that_a_link_brings_can_post(HtmxVersion version)
    {
        var site = App.On(version, NavigationTests.BoostedPart);
        await using var tab = await App.Open(site, html => $"<main id=page>{html.Raw(Next + Written)}</main>", "ann");
        await App.BecomeElsewhere(tab, "");
        await FollowLink(tab);

        await tab.Click();
        await tab.Shows("#go", "worked");
        Assert.Equal(["nobody"], tab.Runs);
    }

    private static async Task FollowLink(Tab tab)
    {
        await tab.Click("#next");
        await tab.IsAt("/Lab/next");
        await tab.Settle();
    }

    // The parser gives a second body tag's attributes to the first.
    private static FormattableString Page(IHtmlHelper html, HtmxVersion version)
    {
        var http = html.ViewContext.HttpContext;
        var token = http.RequestServices.GetRequiredService<IAntiforgery>().GetAndStoreTokens(http).RequestToken;
        return $$"""
            <body hx-headers{{version.Pick("", ":inherited")}}='{"RequestVerificationToken":"{{token}}"}'>{{html.Raw(
                Next
            )}}
            <form hx-post=/Work/Checked>{{html.AntiForgeryToken()}}<button id=go>go</button></form>
            """;
    }
}
