using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;

namespace HtmxTagHelpers.Tests;

public class ConfigurationTests
{
    private static readonly string[] Settings =
    [
        "Htmx:Client:DefaultSwap=outerhtml",
        "Htmx:Client:Timeout=00:00:05",
        "Htmx:Client:SameOriginOnly=false",
        "Htmx:Client:ImplicitInheritance=true",
        "Htmx:Client:Other:count=3",
        "Htmx:Client:Other:flag=True",
        "Htmx:Client:Other:list:0=a",
        "Htmx:Client:Other:list:1:b=<c>",
    ];

    [Theory]
    [InlineData(
        HtmxVersion.V2,
        """ "defaultSwapStyle":"outerHTML","timeout":5000,"selfRequestsOnly":false,"disableInheritance":false,"includeIndicatorStyles":false """
    )]
    [InlineData(
        HtmxVersion.V4,
        """ "defaultSwap":"outerHTML","defaultTimeout":5000,"mode":"cors","implicitInheritance":true """
    )]
    public async Task The_config_tag_is_spelled_for_the_version(HtmxVersion version, string typed)
    {
        using var visitor = Site.On(version, Settings).Visit();
        var config = (await visitor.Page("/Orders")).QuerySelector("meta[name=htmx-config]").GetAttribute("content");

        Assert.Equal($$"""{{{typed.Trim()}},"count":3,"flag":true,"list":["a",{"b":"\u003Cc\u003E"}]}""", config);
    }

    [Fact]
    public async Task An_app_can_bring_its_own_htmx()
    {
        using var visitor = Site.With("Htmx:IncludeHtmx=false", "environment=Production").Visit();
        Assert.Contains(
            "htmx-tag-helpers",
            Assert.Single((await visitor.Page("/Orders")).QuerySelectorAll("script")).GetAttribute("src")
        );
    }

    [Theory]
    [InlineData("Version", "3", "Use V2 or V4")]
    [InlineData("Version", "4.0", "Htmx:Version is '4.0'. It takes one of V2, V4.")]
    [InlineData("Verison", "V4", "Htmx:Verison is no setting. Did you mean 'Version'?")]
    [InlineData("Extensions:0", "Morf", "Htmx:Extensions:0 is 'Morf'. It takes one of Head, Preload")]
    [InlineData("Extensions:0", "Preload,Sse", "Htmx:Extensions:0 is 'Preload,Sse'. It takes one of Head")]
    [InlineData("Extensions", "Morph", "Htmx:Extensions is 'Morph'. It takes a list of Head")]
    [InlineData("Client:Timeout", "30s", "Htmx:Client:Timeout is '30s'. It takes a time as hours:minutes:seconds")]
    [InlineData("Client:History", "yes", "Htmx:Client:History is 'yes'. It takes true or false.")]
    [InlineData("Errors", "#errors", "Htmx:Errors is '#errors'. The keys there are Target, Partial.")]
    [InlineData("Version:Major", "4", "Htmx:Version has a key 'Major', but it takes one value.")]
    [InlineData("Client:DefaultSwap", "outer", "'outer' is no swap style")]
    [InlineData("Client:Timeout", "5000", "such as 00:00:30")]
    [InlineData("Errors:Partial", "_Error", "Errors:Target is empty")]
    [InlineData("Errors:Target", "!xpath://p", "Use a CSS selector here")]
    public async Task A_wrong_setting_stops_the_start(string key, string value, string message)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Configuration.AddInMemoryCollection([new($"Htmx:{key}", value)]);
        builder.Services.AddHtmx();
        using var host = builder.Build();

        Assert.Contains(message, (await Assert.ThrowsAnyAsync<Exception>(() => host.StartAsync())).Message);
    }

    [Fact]
    public async Task Code_wins_over_configuration_and_a_second_call_adds_nothing()
    {
        await using var site = new Site(["Htmx:Version=V2"], services =>
            services.AddHtmx(options => options.Version = HtmxVersion.V4)
        );
        using var visitor = site.Visit(Replies.With(h => h.Update("#a", new HtmlString("once")), "main"));

        Assert.Contains("/v4/htmx", (await visitor.Get("/Orders")).Body);
        Assert.Single((await visitor.Get("/reply", Visitor.Htmx)).Document.QuerySelectorAll("hx-partial"));
    }
}
