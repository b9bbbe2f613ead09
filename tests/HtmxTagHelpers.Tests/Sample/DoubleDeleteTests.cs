namespace HtmxTagHelpers.Tests;

/// <summary>The next row moves up under the pointer, where the second half of a double click would find it.</summary>
[Trait(Tier.Name, Tier.Slow)]
public sealed class DoubleDeleteTests : SampleTest
{
    [Theory]
    [BothVersions]
    public async Task A_double_click_in_the_data_table_asks_and_takes_one_row(HtmxVersion version)
    {
        await using var tab = await Open(version, "/Patterns/DataTable");
        await SlowLine.For(tab);
        await tab[".data tbody tr:first-child .danger"].DblClickAsync();
        await tab.Shows(".htmx-confirm p", "Delete Harbour Bakery?");
        await tab[".htmx-confirm [value=yes]"].DblClickAsync();

        await tab.Shows(".pager .note", "Page 1 of 6, 24 found");
        Assert.Equal(24, (await StoredNames()).Length);
    }

    [Theory]
    [BothVersions]
    public async Task A_double_click_on_a_child_row_asks_and_takes_one_row(HtmxVersion version)
    {
        await using var tab = await Open(version, "/Patterns/ChildRows");
        await tab.Click("#add-shop");
        await tab.HasFocusOn("#Shops_1__Name");
        await tab.Fill("#Shops_1__Name", "Second");
        var line = await SlowLine.For(tab);

        await tab[".child:first-of-type button"].DblClickAsync();
        await tab.Shows(".htmx-confirm p", "Remove shop 1?");
        var answer = await line.Hold(() => tab.Click(".htmx-confirm [value=yes]"));

        // This one would post the first row again, and bring it back.
        await Expect(tab[".child:last-of-type button"]).ToBeDisabledAsync();
        answer.Deliver();
        await tab.Has(".child");
        await Expect(tab["#Shops_0__Name"]).ToHaveValueAsync("Second");
    }
}
