using System.Text;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace HtmxTagHelpers.Tests;

public class RequestTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true, Visitor.Htmx)]
    [InlineData(true, Visitor.Htmx, "HX-Request-Type: partial")]
    [InlineData(false, Visitor.Htmx, "HX-Request-Type: full")]
    [InlineData(false, Visitor.Htmx, "HX-Boosted: true")]
    [InlineData(false, Visitor.Htmx, "HX-History-Restore-Request: true")]
    [InlineData(false, "HX-History-Restore-Request: true")]
    [InlineData(false, "HX-Request: false")]
    public async Task WantsFragment_varies_on_both_answers_and_keeps_what_is_there(bool wants, params string[] headers)
    {
        using var visitor = Site.With("Site:AddHtmx=false")
            .Visit(http =>
            {
                var answer = http.Request.WantsFragment().ToString();
                http.Response.Headers.Vary = "Accept-Language";
                return answer;
            });
        var answer = await visitor.Get("/reply", headers);

        Assert.Equal(wants.ToString(), answer.Body);
        Assert.Superset(
            new HashSet<string>
            {
                "Accept-Language",
                "HX-Request",
                "HX-Boosted",
                "HX-History-Restore-Request",
                "HX-Request-Type",
            },
            answer["Vary"].Split(", ").ToHashSet()
        );
    }

    [Fact]
    public void What_is_absent_is_null_and_needs_no_services()
    {
        var request = new DefaultHttpContext().Request;
        var headers = request.GetHtmxHeaders();

        Assert.False(
            request.IsHtmx(out var none)
                || request.IsHtmxNonBoosted()
                || headers.Boosted
                || headers.HistoryRestoreRequest
                || headers.PromptIsYes
        );
        Assert.All(
            new object[]
            {
                none,
                headers.Target,
                headers.Trigger,
                headers.TriggerName,
                headers.Prompt,
                headers.CurrentUrl,
                headers.LocalCurrentUrl,
            },
            Assert.Null
        );
    }

    [Theory]
    [InlineData("https://shop.example/orders?a=%C3%A9#top", "/orders?a=%C3%A9#top")]
    [InlineData("https://SHOP.example:443/", "/")]
    [InlineData("http://shop.example/orders", null)]
    [InlineData("https://shop.example:8443/", null)]
    [InlineData("https://shop.example.other.example/", null)]
    [InlineData("https://shop.example@other.example/", null)]
    [InlineData("https://shop.example//other.example", null)]
    [InlineData("https://shop.example/\\other.example", null)]
    [InlineData("/orders", null)]
    public void The_local_url_is_of_the_own_origin_only(string current, string local)
    {
        var request = new DefaultHttpContext
        {
            Request =
            {
                Scheme = "https",
                Host = new("shop.example"),
                Headers = { ["HX-Current-URL"] = current },
            },
        }.Request;
        Assert.Equal(local, request.GetHtmxHeaders().LocalCurrentUrl);
    }

    [Theory]
    [InlineData("/mvc/pick", "Site:AddHtmx=false")]
    [InlineData("/mvc/pick", "Site:AddHtmx=true")]
    [InlineData("/minimal/pick", "Site:AddHtmx=true")]
    public async Task HtmxRequest_picks_the_most_specific_on_one_route(string url, string setting)
    {
        using var visitor = Site.With(setting).Visit();

        Assert.Equal("page", (await visitor.Get(url)).Body);
        Assert.Equal("page", (await visitor.Get(url, Visitor.Htmx, "HX-Boosted: true")).Body);
        Assert.Equal("page", (await visitor.Get(url, Visitor.Htmx, "HX-History-Restore-Request: true")).Body);
        Assert.Equal("htmx", (await visitor.Get(url, Visitor.Htmx, "HX-Target: other")).Body);
        Assert.Equal("list", (await visitor.Get(url, Visitor.Htmx, "HX-Target: list")).Body);
        Assert.Equal("more", (await visitor.Get(url, Visitor.Htmx, "HX-Target: ul#list", "HX-Source: a#more")).Body);
        Assert.Contains("HX-Target", (await visitor.Get(url))["Vary"]);
    }

    [Theory]
    [InlineData("/mvc/only")]
    [InlineData("/minimal/only")]
    [InlineData("/Only?handler=Part")]
    public async Task HtmxRequest_keeps_others_out_and_the_headers_bind(string url)
    {
        using var visitor = Site.With().Visit();

        Assert.Equal(404, (await visitor.Get(url)).Status);
        Assert.Equal("only list", (await visitor.Get(url, Visitor.Htmx, "HX-Target: list")).Body);
    }

    [Fact]
    public async Task A_link_to_an_unenforced_HtmxRequest_says_that_AddHtmx_is_missing()
    {
        var site = Site.With("Site:AddHtmx=false");
        using var endpoint = site.Visit(markup: html => $"<b {html.HxRoute("only")}></b>");
        using var handler = site.Visit(markup: html => $"<b {html.HxGet().Page("/Only").Handler("Part")}></b>");

        Assert.Contains("AddHtmx()", await endpoint.Failure("/Lab"));
        Assert.Contains("AddHtmx()", await handler.Failure("/Lab"));
    }

    [Fact]
    public async Task Latin_1_is_accepted_beside_the_apps_own_encodings()
    {
        await using var site = new Site([], services =>
            services.Configure<KestrelServerOptions>(kestrel =>
                kestrel.RequestHeaderEncodingSelector = name => name == "X-Own" ? Encoding.Latin1 : null
            )
        );
        using var visitor = site.Visit(http =>
            $"{http.Request.GetHtmxHeaders().Trigger} {http.Request.Headers["X-Own"]}"
        );

        Assert.Equal("blå é", (await visitor.Get("/reply", "HX-Trigger: blå", "X-Own: é")).Body);
        Assert.Equal(400, (await visitor.Get("/reply", "X-Other: é")).Status);
    }

    [Theory]
    [InlineData("Development", 1)]
    [InlineData("Production", 0)]
    public async Task The_other_version_is_warned_of_once_in_development(string environment, int warnings)
    {
        await using var site = new Site([$"environment={environment}"]);
        using var visitor = site.Visit(_ => "");
        await visitor.Get("/reply", Visitor.Htmx, "HX-Current-URL: http://localhost/");
        Assert.Empty(site.Warnings);

        await visitor.Get("/reply", Visitor.Htmx, "HX-Current-URL: http://localhost/", "HX-Source: a");
        await visitor.Get("/reply", Visitor.Htmx, "HX-Current-URL: http://localhost/", "HX-Source: a");
        Assert.Equal(warnings, site.Warnings.Count(warning => warning.Contains("came from htmx V4")));
    }
}
