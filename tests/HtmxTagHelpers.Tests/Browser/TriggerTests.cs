namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class TriggerTests
{
    private static readonly HxTrigger Click = HxTrigger.On("click");

    [Theory]
    [BothVersions]
    public async Task Load_fires_once_and_or_adds_a_second_trigger(HtmxVersion version)
    {
        await using var tab = await Open(version, HxTrigger.Load.Or(HxTrigger.On("ping").Once()));
        await tab.HasSent(1);
        await Fire(tab, "#go", "ping");
        await tab.HasSent(2);
        await Fire(tab, "#go", "ping");
        await tab.HasSent(2);
    }

    [Theory]
    [BothVersions]
    public async Task A_filter_decides(HtmxVersion version)
    {
        await using var tab = await Open(
            version,
            HxTrigger.On("keyup").Filter("key == 'Enter' || key == ','").From("find input")
        );
        await tab["#field"].PressAsync("a");
        await tab.HasSent(0);
        await tab["#field"].PressAsync("Enter");
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions]
    public async Task Changed_skips_the_same_value(HtmxVersion version)
    {
        await using var tab = await Open(version, HxTrigger.On("input").Changed());
        foreach (var (value, sent) in new[] { ("a", 1), ("a", 1), ("b", 2) })
        {
            await tab["#field"].FillAsync(value);
            await tab.HasSent(sent);
        }
    }

    [Theory]
    [BothVersions]
    public async Task Delay_waits_for_a_pause(HtmxVersion version)
    {
        await using var tab = await Open(version, Click.Delay(TimeSpan.FromSeconds(100.5)));
        await tab.Page.Clock.InstallAsync();
        await Fire(tab, "#go", "click");
        await tab.Page.Clock.FastForwardAsync(60_000);
        await Fire(tab, "#go", "click");
        await tab.Page.Clock.FastForwardAsync(60_000);
        await tab.HasSent(0);

        await tab.Page.Clock.FastForwardAsync(41_000);
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions]
    public async Task Throttle_lets_the_first_through_and_holds_the_next(HtmxVersion version)
    {
        await using var tab = await Open(version, Click.Throttle(TimeSpan.FromHours(1)));
        await Fire(tab, "#go", "click");
        await tab.HasSent(1);
        await Fire(tab, "#go", "click");
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions]
    public async Task Every_keeps_its_interval_and_its_filter(HtmxVersion version)
    {
        await using var tab = await Open(
            version,
            HxTrigger.Every(TimeSpan.FromSeconds(100.5)).Filter("window.wanted === true")
        );
        await tab.Page.Clock.InstallAsync();
        await tab.Reload();
        await tab.Page.Clock.FastForwardAsync(101_000);
        await tab.Run("window.wanted = true");
        await tab.HasSent(0);

        await tab.Page.Clock.FastForwardAsync(101_000);
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions("body", "#outside")]
    [BothVersions("closest section", "#sibling")]
    [BothVersions("next", "#sibling")]
    [BothVersions("next section i", "#sibling")]
    [BothVersions("body section i", "#sibling")]
    [BothVersions("#none, #outside", "#outside")]
    [BothVersions("[id='outside']", "#outside")]
    public async Task From_listens_elsewhere(HtmxVersion version, string selector, string source)
    {
        await using var tab = await Open(version, HxTrigger.On("ping").From(selector).Once().Or(Click));
        await Fire(tab, "html", "ping");
        await tab.HasSent(0);
        await Fire(tab, source, "ping");
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions]
    public async Task Target_filters_by_where_the_event_began(HtmxVersion version)
    {
        await using var tab = await Open(version, Click.Target("section #field"));
        await Fire(tab, "#go", "click");
        await tab.HasSent(0);
        await Fire(tab, "#field", "click");
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions(true)]
    [BothVersions(false)]
    public async Task Consume_keeps_the_event_from_ancestors(HtmxVersion version, bool consume)
    {
        await using var tab = await Open(version, consume ? Click.Consume() : Click);
        await tab.Run("document.body.addEventListener('click', () => window.bubbled = true)");
        await Fire(tab, "#go", "click");
        await tab.HasSent(1);

        Assert.Equal(!consume, await tab.Eval<bool>("window.bubbled === true"));
    }

    [Theory]
    [BothVersions]
    public async Task Revealed_waits_until_the_element_is_scrolled_to(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(_ => $"<p style='margin-top:3000px' hx-get=/reply hx-trigger='{HxTrigger.Revealed}'>p</p>");
        await tab.HasSent(0);
        await tab["p"].ScrollIntoViewIfNeededAsync();
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions]
    public async Task Intersect_goes_by_its_root_and_threshold(HtmxVersion version)
    {
        // The box lies outside the window, so only the root can make the element count as visible.
        await using var tab = await Site.On(version, "Site:Culture=de-DE")
            .Lab(_ =>
                $"""
                    <div id=box style="margin-top:3000px;height:100px;overflow:auto">
                    <p style="margin:200px 0;height:100px" hx-get=/reply
                       hx-trigger="{HxTrigger.Intersect("body #box", 0.75)}">p</p></div>
                    """
            );
        await tab.Run("box.scrollTop = 130");
        await tab.HasSent(0);
        await tab.Run("box.scrollTop = 200");
        await tab.HasSent(1);
    }

    private static Task<Tab> Open(HtmxVersion version, HxTrigger trigger) =>
        Site.On(version)
            .Lab(_ =>
                $"<section><div id=go hx-get=/reply hx-swap=none hx-trigger=\"{trigger}\"><input id=field></div><i id=sibling></i></section><p id=outside></p>"
            );

    private static Task Fire(Tab tab, string selector, string name) =>
        tab.Run($"document.querySelector('{selector}').dispatchEvent(new Event('{name}', {{ bubbles: true }}))");
}
