using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

public class HelperRefusalTests
{
    private static readonly Dictionary<string, Func<IHtmlHelper, object>> Mistakes = new()
    {
        ["/Pages/Lab.cshtml, Html.Hx…(): There is no page '/Nope'"] = html => html.HxGet().Page("/Nope"),
        ["is a script URL"] = html => html.HxGet().Url("js:alert(1)"),
        ["has no verb"] = html => html.Hx().Url("/a"),
        ["both the URL '/a' and route attributes"] = html => html.HxGet().Url("/a").RouteValue("id", 1),
        ["is no attribute name"] = html => html.Hx().Attribute("a\" onclick=\"", 1),
        ["is no single event name"] = html => html.Hx().On("a b", ""),
        ["would ignore 'application/json'"] = html => html.Hx().Encoding("application/json"),
        ["hx-swap-oob takes a plain style"] = html => html.Hx().SwapOob(SwapStyle.InnerHTML.ScrollTop()),
        ["would ignore this modifier"] = _ => HxTrigger.Every(TimeSpan.FromSeconds(1)).Once(),
        ["fraction from 0 to 1"] = _ => HxTrigger.Intersect(threshold: 50),
        ["in hx-sync, because it holds a colon"] = html => html.Hx().Sync(SyncStrategy.Drop, "li:first-child"),
        ["holds a bracket as well as a space"] = _ => HxTrigger.On("click").From("#a li:not(.b)"),
        ["htmx 2 has no event 'htmx:finally:request'"] = html => html.Hx().On("htmx:finally:request", ""),
        ["htmx 4 has no event 'htmx:sendError'"] = html => html.Hx().On("htmx:sendError", ""),
        ["htmx 4 cannot switch an extension off"] = html => html.Hx().Extensions("ignore:preload"),
        ["htmx 4 would end the filter"] = _ => HxTrigger.On("click").Filter("a[0]"),
        ["htmx 4 would split the script"] = html => html.Hx().On("itemSaved", "a('->')"),
        ["Add HtmxExtension.Prompt"] = html => html.Hx().Prompt("Name?"),
    };

    public static TheoryData<string> Causes => [.. Mistakes.Keys];

    [Theory]
    [MemberData(nameof(Causes))]
    public async Task A_mistake_names_its_cause(string cause)
    {
        var version = cause.Contains("htmx 4") || cause.Contains("Prompt") ? HtmxVersion.V4 : HtmxVersion.V2;
        using var visitor = Site.On(version).Visit(markup: html => $"<b {Mistakes[cause](html)}></b>");
        Assert.Contains(cause, await visitor.Failure("/Lab"));
    }

    [Fact]
    public async Task A_bool_is_a_lower_case_word_and_a_set_is_immutable()
    {
        using var visitor = Site.With()
            .Visit(markup: html =>
            {
                var set = html.Hx().Attribute("hx-custom", false).Attribute("title", null);
                return $"<b {set.Validate().PushUrl(false).Val("a", true)}></b><i {set}></i>";
            });
        var page = await visitor.Page("/Lab");

        Assert.Equal(
            ["hx-custom=false", "hx-push-url=false", "hx-validate=true", "hx-vals={\"a\":\"true\"}"],
            page.QuerySelector("b").Listed()
        );
        Assert.Equal(["hx-custom=false"], page.QuerySelector("i").Listed());
    }

    [Theory]
    [InlineData("/a", true)]
    [InlineData("a?b=http://other.example", true)]
    [InlineData("//other.example/a", false)]
    [InlineData("/\\other.example", false)]
    [InlineData(" \thttps://other.example", false)]
    [InlineData("http:other.example", false)]
    public async Task A_url_gets_the_token_only_on_the_own_origin(string url, bool token)
    {
        using var visitor = Site.With().Visit(markup: html => $"<b {html.HxPost().Url(url)}></b>");
        Assert.Equal(token, (await visitor.Page("/Lab")).QuerySelector("b").HasAttribute("hx-headers"));
    }
}
