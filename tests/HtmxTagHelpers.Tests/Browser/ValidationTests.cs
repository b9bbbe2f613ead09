namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class ValidationTests
{
    [Theory]
    [BothVersions("jquery", false)]
    [BothVersions("jquery", true)]
    [BothVersions("aspnet", false)]
    [BothVersions("aspnet", true)]
    public async Task A_form_sends_nothing_while_invalid_and_once_when_valid(
        HtmxVersion version,
        string library,
        bool swappedIn
    )
    {
        await using var tab = await Site.On(version, "Site:ServeNodeModules=true")
            .Open($"/Validated/{library}", _ => "sent");
        if (swappedIn)
        {
            await tab.Click("#again");
            await tab.Has("form[data-swapped=True]");
            await tab.Settle();
        }

        await tab.Click("#submit");
        await tab.Shows("[data-valmsg-for]", "Name is needed");
        await tab.Click("#own");
        await tab.HasSent(0);

        await tab.Click("#draft");
        await tab.HasSent(1);
        await tab["input[name=Name]"].FillAsync("Ann");
        await tab["input[name=Name]"].PressAsync("Enter");
        await tab.HasSent(2);
        await tab.Shows("#out", "sent");
        await tab.IsAt($"/Validated/{library}");
    }

    [Theory]
    [BothVersions]
    public async Task It_can_be_switched_off(HtmxVersion version)
    {
        await using var tab = await Site.On(version, "Site:ServeNodeModules=true", "Htmx:ClientValidation=false")
            .Open("/Validated/jquery", _ => "sent");
        await tab.Click("#own");
        await tab.HasSent(1);
    }
}
