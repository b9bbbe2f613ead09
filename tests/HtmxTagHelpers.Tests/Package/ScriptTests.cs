using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

public class ScriptTests
{
    [Theory]
    [BothVersions]
    public async Task A_page_loads_one_script_of_ours_with_a_source_map(HtmxVersion version)
    {
        using var visitor = Site.On(version, "environment=Production").Visit();
        var tag = Assert.Single((await visitor.Page("/Orders")).QuerySelectorAll("script[src*=htmx-tag-helpers]"));
        var script = (await visitor.Get(tag.GetAttribute("src"))).Body;

        var map = Regex.Match(script, @"sourceMappingURL=(\S+)").Groups[1].Value;
        Assert.Contains("features/tokens/sending.ts", (await visitor.Get($"/_content/HtmxTagHelpers/{map}")).Body);
    }

    [Fact]
    public void No_feature_knows_an_adapter_or_an_event_of_htmx()
    {
        var features = Directory.GetFiles(
            Repository.PathOf("src/HtmxTagHelpers/Client/features"),
            "*.ts",
            SearchOption.AllDirectories
        );

        Assert.NotEmpty(features);
        Assert.All(features, file =>
            Assert.DoesNotMatch(@"adapters/|['`]htmx:|window\.htmx\b", File.ReadAllText(file))
        );
    }

    [Fact]
    public void No_adapter_knows_a_feature()
    {
        var adapters = Directory.GetFiles(
            Repository.PathOf("src/HtmxTagHelpers/Client/adapters"),
            "*.ts",
            SearchOption.AllDirectories
        );

        Assert.NotEmpty(adapters);
        Assert.All(adapters, file => Assert.DoesNotContain("features/", File.ReadAllText(file)));
    }
}
