using Contacts;
using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public sealed class AccessibilityTests : SampleTest
{
    [Theory]
    [BothVersions(ColorScheme.Light, 1280)]
    [BothVersions(ColorScheme.Dark, 360)]
    public async Task Axe_finds_nothing_serious_and_nothing_scrolls_sideways(
        HtmxVersion version,
        ColorScheme scheme,
        int width
    )
    {
        await using var tab = await Open(version);
        tab.AllowErrorStatuses();
        await tab.Page.EmulateMediaAsync(new() { ColorScheme = scheme });
        await tab.Page.SetViewportSizeAsync(width, 800);
        async Task Check(string once, string after = null)
        {
            await (after is null ? Task.CompletedTask : tab.Click(after));
            await tab.Has(once);
            await tab.Settle();
            Assert.Equal("", string.Join('\n', await tab.AccessibilityViolations()));
            Assert.InRange(await tab.Eval<int>("document.documentElement.scrollWidth"), 0, width);
        }

        await Check("#name-25", after: "#edit-25");
        await Check(".htmx-confirm", after: "#contact-24 .danger");
        await Check(".htmx-toast", after: ".htmx-confirm [value=yes]");
        await Check(":modal #editor", after: "#new");
        await Check("#name-0[aria-invalid=true]", after: "#editor .primary");
        await Check(":modal #district-editor", after: "#new-district");
        await tab.Press("Escape");
        await tab.Has("#district-editor", 0);
        await tab.Run("() => { confirm = () => true; }");
        await tab.Click("#editor >> text=Cancel");
        await Check("time", after: "#to-About");
        await Check("#problem", after: "#to-Account");

        await tab.Click("#to-Patterns");
        await tab.Has(".pattern .demo", Pattern.All.Count);
        await tab.Click("#Progress .demo button");
        await Check("#failed pre", after: "#ErrorTargets button:text-is('Exception')");
    }
}
