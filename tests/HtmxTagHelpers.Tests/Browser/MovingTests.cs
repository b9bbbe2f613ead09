namespace HtmxTagHelpers.Tests;

/// <summary>The examples of docs/moving-from-htmx-net.md are parts of the test site, which compiles them.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class MovingTests
{
    [Theory]
    [InlineData("Site:AddHtmx=false")]
    [InlineData("Site:AddHtmx=true")]
    public async Task The_examples_run(string setting)
    {
        await using var tab = await Site.With(setting).Open("/Moving");
        await tab.Run("window.saved = []; document.addEventListener('saved', event => saved.push(event.detail.Id))");
        await tab.Click("#generated");
        await tab.Shows("#result", "Saved 7 from generated");
        await tab.Click("#written");
        await tab.Shows("#result", "Saved 8 from written");

        await tab.Until(
            "saved.join() === '7,8' && htmx.config.historyCacheSize === 20 && htmx.config.indicatorClass === 'busy'"
        );
    }
}
