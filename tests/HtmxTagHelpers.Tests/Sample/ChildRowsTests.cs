namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public sealed class ChildRowsTests : SampleTest
{
    [Theory]
    [BothVersions]
    public async Task Rows_are_added_removed_checked_and_saved_with_their_parent(HtmxVersion version)
    {
        await using var tab = await Open(version, "/Patterns/ChildRows");
        tab.Allow("status of 422", "Error Code 422");
        await tab["#Area"].SelectOptionAsync("Market");
        await Fill(tab, 0, "First", "first@shop.example");
        await Press(tab, "#add-shop", thenFocused: "#Shops_1__Name");
        await Fill(tab, 1, "Second", "second@shop.example");
        await Press(tab, "#add-shop", thenFocused: "#Shops_2__Name");
        await Fill(tab, 2, Markup, "no address");

        await Remove(tab, ".child:nth-of-type(2)");
        await tab.Has(".child", 2);
        await Expect(tab["#Shops_1__Name"]).ToHaveValueAsync(Markup);

        await Press(tab, "#save-shops", thenFocused: "#Shops_1__Email");
        await tab.Shows(".field-validation-error", "That is no email address.");

        await Fill(tab, 1, Markup, "third@shop.example");
        await Press(tab, "#save-shops", thenFocused: "#Shops_0__Name");
        using var visitor = Visit();
        var saved = (await visitor.Page("/Patterns/DataTable?q=shop.example")).QuerySelectorAll(
            "tbody td:not(:last-child)"
        );
        Assert.Equal([Markup, "Market", "First", "Market"], saved.Select(cell => cell.TextContent));

        await Remove(tab, ".child");
        await tab.Click("#save-shops");
        await tab.Shows(".field-validation-error", "Give 1 to 5 shops.");
    }

    private static async Task Fill(Tab tab, int row, string name, string email)
    {
        await tab[$"#Shops_{row}__Name"].FillAsync(name);
        await tab[$"#Shops_{row}__Email"].FillAsync(email);
    }

    private static async Task Remove(Tab tab, string row)
    {
        await tab.Click($"{row} button");
        await Press(tab, ".htmx-confirm [value=yes]", thenFocused: "#add-shop");
    }

    private static async Task Press(Tab tab, string button, string thenFocused)
    {
        await tab.Click(button);
        await Expect(tab[thenFocused]).ToBeFocusedAsync();
        await tab.Has(".htmx-request, .htmx-settling", 0);
    }
}
