namespace HtmxTagHelpers.Tests;

public class DialectTests
{
    [Theory]
    [InlineData(HtmxVersion.V2, "swap", "hx-swap=innerHTML show:#a:top focus-scroll:false")]
    [InlineData(HtmxVersion.V4, "swap", "hx-swap=innerHTML show:top showTarget:#a focusScroll:false")]
    [InlineData(
        HtmxVersion.V2,
        "written-targets",
        "hx-target-404=closest div",
        "hx-target-4xx=#client",
        "hx-target-5xx=#server"
    )]
    [InlineData(HtmxVersion.V2, "typed-targets", "hx-get=/Markup", "hx-target-40x=#a", "hx-target-error=#b")]
    [InlineData(HtmxVersion.V2, "inline-targets", "hx-target-404=#missing", "hx-target-50x=closest section")]
    [InlineData(
        HtmxVersion.V4,
        "inline-targets",
        "hx-status:404:inherited=target:#missing",
        "hx-status:404=target:#missing",
        "hx-status:50x:inherited={\"target\":\"closest section\"}",
        "hx-status:50x={\"target\":\"closest section\"}"
    )]
    public async Task One_view_is_spelled_for_each_version(HtmxVersion version, string id, params string[] attributes)
    {
        using var visitor = Site.On(version).Visit();
        Assert.Equal(attributes, (await visitor.Page("/Markup")).GetElementById(id).Listed());
    }

    [Fact]
    public async Task Two_apps_in_one_process_do_not_affect_each_other()
    {
        await Parallel.ForAsync(0, 40, async (i, _) =>
        {
            using var visitor = Site.On(i % 2 == 0 ? HtmxVersion.V2 : HtmxVersion.V4).Visit();
            Assert.Contains(
                i % 2 == 0 ? "show:#a:top" : "showTarget:#a",
                (await visitor.Page("/Markup")).GetElementById("swap").GetAttribute("hx-swap")
            );
        });
    }

    [Theory]
    [BothVersions]
    public async Task The_prefix_option_applies_to_all_that_is_emitted(HtmxVersion version)
    {
        using var visitor = Site.On(version, "Htmx:UseDataPrefix=true").Visit();
        var elements = (await visitor.Page("/Markup")).QuerySelectorAll(
            "#own-headers, #nameof, #written-targets, #typed-targets, #inline-targets"
        );

        Assert.Equal(5, elements.Length);
        Assert.All(elements.SelectMany(element => element.Listed()), attribute =>
            Assert.StartsWith("data-hx-", attribute)
        );
    }

    [Fact]
    public async Task Htmx_4_refuses_a_target_for_a_status_that_it_never_swaps()
    {
        using var visitor = Site.On(HtmxVersion.V4).Visit(markup: _ => $"<b {ResponseTargets.Status(204, "#a")}></b>");
        Assert.Contains("never swaps a 204", await visitor.Failure("/Lab"));
    }
}
