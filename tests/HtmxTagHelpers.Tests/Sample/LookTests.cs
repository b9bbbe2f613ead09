using Contacts;
using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public sealed class LookTests : SampleTest
{
    // A card clips what is too wide, so the page itself never scrolls.
    private const string CutOff = """
        [...document.querySelectorAll('.demo, .demo .list')]
          .filter(part => part.scrollWidth > part.clientWidth).map(part => part.closest('.pattern').id)
        """;

    private const string Brightness = """
        element => getComputedStyle(element).backgroundColor.match(/\d+/g).slice(0, 3).reduce((sum, part) => sum + part / 3, 0)
        """;

    [Theory]
    [BothVersions]
    public async Task On_a_dark_phone_long_names_wrap_and_a_toast_stands_out_from_the_cards(HtmxVersion version)
    {
        await using var tab = await Open(version, "/About");
        foreach (var id in new[] { 1, 21, 24, 25 })
        {
            await Meanwhile(id, (_, contact) => contact.Name = new('A', 60));
        }

        await tab.Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await tab.Page.SetViewportSizeAsync(375, 800);
        await tab.Go("/Patterns");
        await tab.Has(".pattern .demo", Pattern.All.Count);
        await SlowLine.For(tab);
        await tab.Click("#XPath .demo > button");
        await tab.Click("#choices [value='24']");
        await tab.Click("#BulkUpdate button:text-is('Star')");
        await tab.Has("#choices .tag");
        await tab.Shows("#XPath .demo > p", "Found 3.");

        var toast = await tab[".htmx-toast"].EvaluateAsync<double>(Brightness);
        var card = await tab["#BulkUpdate"].EvaluateAsync<double>(Brightness);
        var cutOff = await tab.Eval<string[]>(CutOff);
        Assert.Multiple(() => Assert.InRange(toast - card, 30, 255), () => Assert.Empty(cutOff));
    }
}
