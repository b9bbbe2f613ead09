namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class ValueTests
{
    [Theory]
    [BothVersions("en-US")]
    [BothVersions("de-DE")]
    [BothVersions("th-TH")]
    public async Task Values_bind_to_equal_values(HtmxVersion version, string culture)
    {
        await using var tab = await Site.On(version, $"Site:Culture={culture}").Open("/RoundTrip");

        // A container does not know the verb, and a bare date reads differently by verb where the calendar is not Gregorian.
        string[] inherited = culture == "th-TH" ? [] : ["inherited-get", "inherited-delete"];
        foreach (
            var id in (string[])["get", "post", "delete", "route", "written", "helper", "inherited-post", .. inherited]
        )
        {
            await tab.Click($"#{id}");
            await tab.Shows($"#{id}", "equal");
        }

        foreach (var id in new[] { "#minimal-get", "#minimal-post" })
        {
            await tab.Click(id);
            await tab.Shows(id, "1+2 1.5");
        }
    }

    [Theory]
    [BothVersions]
    public async Task Values_and_headers_join_the_written_ones(HtmxVersion version)
    {
        await using var tab = await Site.On(version).Open("/RoundTrip", _ => "done");
        await tab.Click("#merged");
        var json = await tab.Request();
        await tab.Click("#merged-script");
        var script = await tab.Request(2);

        Assert.Equal(
            new Dictionary<string, string>
            {
                ["a"] = "1",
                ["b"] = "O'Neil \"x\" <&>",
                ["c"] = "1&2",
                ["d"] = "3",
            },
            json.Fields
        );
        Assert.Equal(("1", "2"), (json.Headers["X-A"], json.Headers["X-B"]));
        Assert.Equal(("2", "text", "4"), (script.Fields["a"], script.Fields["b"], script.Headers["X-A"]));
    }

    [Theory]
    [InlineData(HtmxVersion.V2, "Site:AddHtmx=false")]
    [BothVersions("Htmx:Antiforgery:InScript=false")]
    public async Task A_set_works_wherever_it_is_put(HtmxVersion version, string setting)
    {
        await using var tab = await Site.On(version, setting)
            .Open("/Sets", http => $"{http.Request.Path} {http.Request.Form["from"]} {http.Request.Form["added"]}");
        foreach (
            var (click, text) in new[]
            {
                ("#passed", "/guarded set by partial"),
                ("#inline", "/guarded set"),
                ("#on-tag-helper button", "/guarded/x set by element"),
                ("#check", "/guarded set"),
            }
        )
        {
            await tab.Click(click);
            await tab.Shows("#out", text);
        }

        foreach (
            var (id, text) in new[]
            {
                ("#delete", "deleted 3"),
                ("#page", "row"),
                ("#action", "totals"),
                ("#url", "item PUT"),
                ("#patch", "item PATCH"),
            }
        )
        {
            await tab.Click(id);
            await tab.Shows(id, text);
        }

        await tab["#text"].DispatchEventAsync("change");
        Assert.Equal("typed", (await tab.Request(5)).Fields["text"]);
    }
}
