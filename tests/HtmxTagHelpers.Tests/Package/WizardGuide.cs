namespace HtmxTagHelpers.Tests;

/// <summary>Does what docs/guides/wizard.md says.</summary>
internal static class WizardGuide
{
    private const string Messages = "main .field-validation-error:visible";
    private const string Back = "main button:text-is('Back')";

    public static async Task Use(Tab tab)
    {
        await tab.Go("/Checkout");
        await ChecksTheFirstStep(tab);
        await KeepsAnInvalidStepAcrossBack(tab);
        await ChecksEarlierStepsBeforeItOrders(tab);
    }

    private static async Task ChecksTheFirstStep(Tab tab)
    {
        await Expect(tab[Back]).ToBeHiddenAsync();
        await tab.Fill("#Name", "Ann");
        await Guides.Enter(tab, "#Email", "ann");
        await tab.Shows(Messages, "The Email field is not a valid e-mail address.");
        await tab.HasFocusOn("#Email");
        await Guides.Enter(tab, "#Email", "ann@example.com");
        await Opens(tab, step: 2);
        await tab.Press("Tab");
        await tab.HasFocusOn("#Postcode");
    }

    private static async Task KeepsAnInvalidStepAcrossBack(Tab tab)
    {
        await tab.Type("123");
        await tab.Click(Back);
        await Opens(tab, step: 1);
        await tab.HasValue("#Name", "Ann");
        await tab.HasValue("#Email", "ann@example.com");
        await Guides.Enter(tab, "#Name", "Anna");
        await Opens(tab, step: 2);
        await tab.HasValue("#Postcode", "123");

        await tab.Click("text=Next");
        await tab.Shows(Messages, "Give five digits.");
        await Guides.Enter(tab, "#Postcode", "12345");
        await Opens(tab, step: 3);
        await tab.Shows("main p:visible", "Send it to Anna (ann@example.com) in 12345?");
    }

    private static async Task ChecksEarlierStepsBeforeItOrders(Tab tab)
    {
        await tab.Run("document.querySelector('#Name').value = ''");
        await tab.Click("#IsConfirmed");
        await tab.Click("button:text-is('Order')");
        await tab.Shows(Messages, "The Name field is required.");
        await Guides.Enter(tab, "#Name", "Anna");
        await Opens(tab, step: 2);
        await tab.Click("text=Next");
        await Opens(tab, step: 3);

        await tab.Click("button:text-is('Order')");
        await tab.Shows(Messages, "Check the details, and tick the box.");
        await tab.Settle();
        await tab.Click("#IsConfirmed");
        await tab.Click("button:text-is('Order')");
        await tab.IsAt("/");
        await tab.Shows(".htmx-toast span", "Ordered for Anna in 12345");
    }

    private static async Task Opens(Tab tab, int step)
    {
        await tab.Shows("#heading:focus", $"Step {step} of 3");
        await tab.Has(Messages, 0);
        await tab.Settle();
    }
}
