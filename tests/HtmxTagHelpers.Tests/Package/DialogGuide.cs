namespace HtmxTagHelpers.Tests;

/// <summary>Does what docs/guides/dialog.md says, with the real widgets.</summary>
internal static class DialogGuide
{
    private const string List = "/Office/Deliveries";
    private const string Row = "#deliveries span";
    private const string DayMessage = "[data-valmsg-for=Day]";
    private const string Widgets = ".ts-wrapper, .ts-dropdown, .flatpickr-wrapper, .flatpickr-calendar";

    public static async Task Use(Tab tab)
    {
        await tab.Go(List);
        await LeavesNoWidgetBehind(tab);
        await ChecksAndSavesTheWidgetsValues(tab);
        await NoticesASaveOnThePage(tab);
    }

    private static async Task LeavesNoWidgetBehind(Tab tab)
    {
        // Whatever the first dialog sets up for good is there before the count.
        await OpenDialog(tab);
        await tab.Click("dialog >> text=Cancel");
        await tab.Has(Widgets, 0);
        var listeners = await GlobalListeners(tab);

        await OpenDialog(tab);
        Assert.True(await GlobalListeners(tab) > listeners, "The count must see the widgets' listeners.");
        await tab.Fill("#Customer", "");
        for (var saves = 0; saves < 10; saves++)
        {
            await tab.Run("document.querySelector('dialog form').isOld = true");
            await tab.Click("dialog >> text=Save");
            await tab.Until("!document.querySelector('dialog form').isOld");
            await tab.Shows("[data-valmsg-for=Customer]", "The Customer field is required.");
        }

        await tab.Settle();
        await tab.Has(Widgets, 4);
        await tab.Has("#Vehicle.ts-hidden-accessible");
        await tab.Run("() => { confirm = question => (window.asked = question); }");
        await tab.Click("dialog >> text=Cancel");
        await tab.Until("window.asked === 'Discard your changes?'");
        await tab.Has(Widgets, 0);
        Assert.Equal(listeners, await GlobalListeners(tab));
    }

    private static async Task ChecksAndSavesTheWidgetsValues(Tab tab)
    {
        await OpenDialog(tab);
        await tab.ChooseInTomSelect("Van");
        await Pick(tab, "May 12, 2030");
        await tab.Shows(DayMessage, "Choose a weekday.");
        await tab.Click("dialog >> text=Save");
        await tab.Settle();
        await Pick(tab, "May 13, 2030");
        await tab.Shows(DayMessage, "");
        await tab.Click("dialog >> text=Save");

        await tab.Shows(Row, "Bakery, Van, 2030-05-13");
        await tab.Has("dialog", 0);
    }

    private static async Task NoticesASaveOnThePage(Tab tab)
    {
        await OpenDialog(tab);
        await tab.Fill("#Customer", "Mine");

        await using var other = await Tab.Open(
            new(await tab.Eval<string>("document.querySelector('#deliveries a').href"))
        );
        await other.Has("main .flatpickr-wrapper");
        await other.ChooseInTomSelect("Lorry");
        await other.Click("text=Save");
        await other.Shows(Row, "Bakery, Lorry, 2030-05-13");

        await tab.Click("dialog button:text-is('Save')");
        await Expect(tab[".validation-summary-errors"]).ToContainTextAsync("Someone else has saved Bakery, Lorry");
        await tab.Run("document.querySelector('dialog form').isOld = true");
        await tab.Click("dialog button:text-is('Save')");
        await tab.Until("!document.querySelector('dialog form').isOld");
        await tab.Shows(Row, "Bakery, Van, 2030-05-13");
        await tab.Click("dialog button:text-is('Save mine anyway')");
        await tab.Shows(Row, "Mine, Van, 2030-05-13");
        await tab.IsAt(List);
    }

    private static async Task OpenDialog(Tab tab)
    {
        await tab.Click("#deliveries a");
        await tab.Has($":modal :is({Widgets})", 4);
    }

    private static async Task Pick(Tab tab, string day)
    {
        await tab.Click("#Day");
        await tab.Click($".flatpickr-day[aria-label='{day}']");
        await tab.Click("dialog h1");
    }

    /// <summary>A widget that was not destroyed still listens, though its elements have gone with the form.</summary>
    private static async Task<int> GlobalListeners(Tab tab)
    {
        const string Count = """
            [window, document].flatMap(one => Object.values(getEventListeners(one)).flat())
              .filter(({ type }) => ['mousedown', 'touchstart', 'focus', 'scroll', 'resize'].includes(type)).length
            """;
        await using var devTools = await tab.Page.Context.NewCDPSessionAsync(tab.Page);
        var answer = await devTools.SendAsync(
            "Runtime.evaluate",
            new() { ["expression"] = Count, ["includeCommandLineAPI"] = true }
        );
        return answer.Value.GetProperty("result").GetProperty("value").GetInt32();
    }
}
