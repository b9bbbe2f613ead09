namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class ClientSettingsTests
{
    internal static readonly string[] AllExtensions =
    [
        .. Enum.GetNames<HtmxExtension>().Select((name, i) => $"Htmx:Extensions:{i}={name}"),
    ];

    [Theory]
    [BothVersions(200)]
    [BothVersions(422)]
    public async Task Boost_defaults_apply_to_boosted_navigation_only(HtmxVersion version, int status)
    {
        await using var tab = await Site.On(
                version,
                "Htmx:Boost:Target=main",
                "Htmx:Boost:Select=main",
                "Htmx:Boost:Swap=outerHTML"
            )
            .Lab(
                html =>
                    $"<nav {html.Hx().Boost()}><a id=link href=/reply/page>a</a><button id=go hx-get=/reply>b</button><a id=own href=/reply hx-target=aside>c</a></nav><main>old</main><aside></aside>",
                http =>
                    http.Request.Path == "/reply"
                        ? "plain"
                        : Results.Content(
                            "<html><body><header>skipped</header><main class=new>new</main></body></html>",
                            "text/html",
                            statusCode: status
                        )
            );
        tab.AllowErrorStatuses();
        await tab.Click("#link");
        await tab.Shows("body > main.new", "new");
        await tab.IsAt("/reply/page");

        await tab.Click();
        await tab.Shows("#go", "plain");
        await tab.Click("#own");
        await tab.Shows("aside", "plain");
        await tab.Has("header", 0);
    }

    [Theory]
    [BothVersions]
    public async Task Typed_and_other_settings_reach_htmx(HtmxVersion version)
    {
        var site = Site.On(
            version,
            "Htmx:Client:DefaultSwap=OuterHTML",
            "Htmx:Client:History=false",
            "Htmx:Client:IndicatorStyles=false",
            "Htmx:Client:SettleDelay=00:00:00.007",
            "Htmx:Client:Other:own=5"
        );
        await using var tab = await site.Lab(_ =>
            $"<main><button id=go hx-get=/reply hx-push-url=true>go</button></main><p class=htmx-indicator>shown</p>"
        );
        await Expect(tab["p"]).ToBeVisibleAsync();
        await tab.Click();

        await tab.Has("#go", 0);
        await tab.IsAt("/Lab");
        Assert.True(await tab.Eval<bool>("htmx.config.defaultSettleDelay === 7 && htmx.config.own === 5"));
    }

    [Theory]
    [BothVersions]
    public async Task The_head_and_preload_extensions_work(HtmxVersion version)
    {
        await using var tab = await Site.On(version, AllExtensions)
            .Lab(
                _ => $"<button id=go hx-get=/reply preload hx-preload=mousedown>go</button>",
                _ => "<head hx-head=append><meta name=added></head>done"
            );
        await tab["#go"].DispatchEventAsync("mousedown");
        await tab.Request();
        await tab.Shows("#go", "go");

        await tab["#go"].DispatchEventAsync("click");
        await tab.Has("head meta[name=added]");
    }

    [Theory]
    [InlineData(HtmxVersion.V2, "sse-connect=/reply sse-swap=message")]
    [InlineData(HtmxVersion.V4, "hx-sse:connect=/reply")]
    public async Task Server_sent_events_stream_through(HtmxVersion version, string attributes)
    {
        await using var tab = await Site.On(version, [.. AllExtensions, "Htmx:Errors:Target=#errors"])
            .Lab(html => $"<p {html.Raw(attributes)}></p>", Stream);
        await tab.Shows("p", "pushed");

        static async Task<object> Stream(HttpContext http)
        {
            http.Response.ContentType = "text/event-stream";
            await http.Response.WriteAsync("data: pushed\n\n");
            await Task.Delay(Timeout.Infinite, http.RequestAborted);
            return null;
        }
    }

    [Theory]
    [InlineData(HtmxVersion.V2, "ws-connect=/socket")]
    [InlineData(HtmxVersion.V4, "hx-ws:connect=/socket")]
    public async Task The_web_socket_extension_connects(HtmxVersion version, string attributes)
    {
        var wanted = false;
        await using var tab = await Site.On(version, AllExtensions)
            .Lab(html => $"<div {html.Raw(wanted ? attributes : "")}></div><p id=t></p>");
        await tab.Page.RouteWebSocketAsync("**/socket", socket => socket.Send("<p id=t hx-swap-oob=true>pushed</p>"));
        wanted = true;
        await tab.Reload();
        await tab.Shows("#t", "pushed");
    }

    [Fact]
    public async Task A_second_config_tag_is_reported()
    {
        await using var tab = await Site.On(HtmxVersion.V2).Lab(_ => $"<meta name=htmx-config content=''>");
        await tab.Logs("one config tag only");
    }

    [Fact]
    public async Task Morphing_without_its_extension_is_reported()
    {
        await using var tab = await Site.On(HtmxVersion.V2)
            .Lab(_ => $"<button id=go hx-get=/reply hx-swap={SwapStyle.InnerMorph}>go</button>");
        await tab.Click();
        await tab.Logs("needs HtmxExtension.Morph");
    }
}
