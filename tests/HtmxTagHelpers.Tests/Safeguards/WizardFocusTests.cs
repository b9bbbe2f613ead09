namespace HtmxTagHelpers.Tests;

/// <summary>A form that replaces itself with another one.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class WizardFocusTests
{
    [Theory]
    [BothVersions("button", "<footer>Imprint</footer>")]
    [BothVersions("button", "")]
    [BothVersions("[name=answer1]", "<footer>Imprint</footer>")]
    public async Task It_goes_into_the_next_step(HtmxVersion version, string control, string footer)
    {
        static string Step(int number) =>
            $"""
                <form hx-post=/reply hx-swap=outerHTML><input type=hidden name=step value={number}>
                <input name=answer{number}><button>Next</button></form>
                """;
        await using var tab = await Safeguarded.Lab(version, Step(1) + footer, _ => Step(2));

        await tab[control].PressAsync("Enter");
        await tab.Has("[name=answer2]");

        await tab.Has("form:focus-within");
    }
}
