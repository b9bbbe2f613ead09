using Contacts;

namespace HtmxTagHelpers.Tests;

/// <summary>The sample's gallery grows as its parts load, after the browser has scrolled.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class GrowingPageTests : SampleTest
{
    [Theory]
    [BothVersions]
    public async Task Back_returns_to_the_same_place(HtmxVersion version)
    {
        const string Position = "Math.round(document.querySelector('#Tabs h2').getBoundingClientRect().top)";
        await using var tab = await Open(version, "/Patterns");
        await HasLoadedAllParts(tab);
        await tab.Run($"scrollBy(0, {Position} - 200)");
        await tab.Settle();
        var before = await tab.Eval<int>(Position);

        // A real click would first scroll to the link.
        await tab.Run("document.getElementById('to-About').click()");
        await tab.Has("#to-About[aria-current]");
        await tab.Settle();
        await tab.Run("history.back()");
        await HasLoadedAllParts(tab);

        // The place may follow the last part by a frame or two.
        for (var tries = 0; tries < 10 && Math.Abs(await tab.Eval<int>(Position) - before) > 2; tries++)
        {
            await tab.Settle();
        }

        Assert.InRange(await tab.Eval<int>(Position), before - 2, before + 2);
    }

    [Theory]
    [BothVersions]
    public async Task An_address_with_an_anchor_shows_its_heading(HtmxVersion version)
    {
        await using var tab = await Open(version, "/Patterns#XPath");

        await HasLoadedAllParts(tab);

        await Expect(tab["#XPath h2"]).ToBeInViewportAsync(new() { Ratio = 1 });
    }

    private static async Task HasLoadedAllParts(Tab tab)
    {
        await tab.Has(".pattern .demo", Pattern.All.Count);
        await tab.Settle();
    }
}
