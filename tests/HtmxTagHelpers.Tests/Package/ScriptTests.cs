using System.IO.Compression;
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

        using var packed = new MemoryStream();
        using (var writer = new StreamWriter(new GZipStream(packed, CompressionLevel.SmallestSize)))
        {
            await writer.WriteAsync(script);
        }

        Assert.InRange(packed.ToArray().Length, 1000, 40 * 1024);
        var map = Regex.Match(script, @"sourceMappingURL=(\S+)").Groups[1].Value;
        Assert.Contains("features/tokens/sending.ts", (await visitor.Get($"/_content/HtmxTagHelpers/{map}")).Body);
    }

    [Fact]
    public void The_build_renames_no_property_that_leaves_its_bundle()
    {
        var library = Repository.PathOf("src/HtmxTagHelpers");
        var build = File.ReadAllText($"{library}/Client/build.mjs");
        var renamed = Regex.Match(build, @"PRIVATE_PROPERTIES =\s+/\^\((.+)\)\$/").Groups[1].Value;
        var shared = Directory.GetFiles($"{library}/Client", "*.ts");
        var server = Directory.GetFiles(library, "*.cs", SearchOption.AllDirectories);

        Assert.NotEmpty(renamed);
        Assert.All(shared, file => Assert.DoesNotMatch($@"\b({renamed})\b", File.ReadAllText(file)));
        Assert.All(server, file => Assert.DoesNotMatch($"(?i)\"({renamed})\"", File.ReadAllText(file)));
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
}
