using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

/// <summary>Does what docs/guides/typeahead.md says, with the real widget and without a mouse.</summary>
internal static class TypeaheadGuide
{
    private const string Box = "[role=combobox]";
    private const string Select = "[name=CityId]";
    private const string Matches = "[role=listbox] [role=option]";
    private const string Status = "remote-select [role=status]";
    private const string Searches = "**/Trip?handler=Cities*";

    public static async Task Use(Tab tab)
    {
        await tab.Go("/Trip");
        await AsksForACity(tab);
        await SearchesAgainAfterAFailure(tab);
        await ChoosesByKeyboard(tab);
        await KeepsTheChoiceAndPostsItsId(tab);
    }

    private static async Task AsksForACity(Tab tab)
    {
        await Guides.Enter(tab, "#Nights", "2");
        await tab.Shows("[data-valmsg-for=CityId]", "Choose a city from the list.");
        await tab.Settle();
        await tab.HasFocusOn(Box);
    }

    private static async Task SearchesAgainAfterAFailure(Tab tab)
    {
        await tab.Route(Searches, route => route.FulfillAsync(new() { Status = 503 }));
        await tab.Fill(Box, "ber");
        await tab.Shows(Status, "The search has failed. Try again.");
        await tab.Page.UnrouteAsync(Searches);

        await tab.Fill(Box, "");
        await tab.Fill(Box, "ber");
        await tab.Shows(Status, "3 found");
        await Expect(tab[Matches]).ToHaveTextAsync(["Bern", "Bergen", "Berlin"]);
    }

    private static async Task ChoosesByKeyboard(Tab tab)
    {
        await Expect(tab.Page.GetByRole(AriaRole.Combobox, new() { Name = "City", Expanded = true }))
            .ToBeFocusedAsync();
        Assert.Equal("", string.Join('\n', await tab.AccessibilityViolations()));
        await tab.Press("Escape");
        await tab.Has($"{Box}[aria-expanded=false]");
        await tab.HasValue(Select, "");

        // The server sends three of these a second time.
        await tab.Type("b");
        await tab.Shows(Status, "4 found");
        await PointsAt(tab, "Bern");
        await tab.Press("ArrowDown");
        await tab.Press("ArrowDown");
        await PointsAt(tab, "Berlin");
        await tab.Press("ArrowUp");
        await PointsAt(tab, "Bergen");
        await tab.Press("Enter");
        await tab.HasValue(Select, "1");
        await tab.Has($"{Box}[aria-expanded=false]");
    }

    private static async Task KeepsTheChoiceAndPostsItsId(Tab tab)
    {
        await tab.Press("Tab");
        await tab.HasFocusOn("#Nights");
        await Guides.Enter(tab, "#Nights", "0");
        await tab.Shows("[data-valmsg-for=Nights]", "The field Nights must be between 1 and 30.");
        await tab.Settle();
        await tab.Shows(".ts-wrapper:not(.ts-hidden-accessible) .item", "Bergen");
        await tab.Has($"{Select}.ts-hidden-accessible");
        Assert.Equal("", string.Join('\n', await tab.AccessibilityViolations()));

        await Guides.Enter(tab, "#Nights", "2");
        await tab.IsAt("/");
        await tab.Shows(".htmx-toast span", "Booked Bergen, which has the id 1");
    }

    /// <summary>The match that a screen reader would announce.</summary>
    private static Task PointsAt(Tab tab, string city) =>
        tab.Until(
            $"document.getElementById(document.activeElement.getAttribute('aria-activedescendant'))?.textContent === '{city}'"
        );
}
