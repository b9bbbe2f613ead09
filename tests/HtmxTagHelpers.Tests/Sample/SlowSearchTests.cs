namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public sealed class SlowSearchTests : SampleTest
{
    [Theory]
    [BothVersions]
    public async Task An_open_edit_outlasts_a_search_whether_it_matches_or_not(HtmxVersion version)
    {
        await using var tab = await Open(version);
        await tab.Click("#edit-25");
        await tab.HasFocusOn("#name-25");
        await tab.Fill("#name-25", "Half a na");
        await SlowLine.For(tab);

        foreach (var (text, rows) in new[] { ("garage", 5), ("bakery", 6) })
        {
            await tab.Fill("[name=q]", text);
            await tab.IsAt($"/?q={text}");
            await tab.Has("#rows tr", rows);
            await Expect(tab["#name-25"]).ToHaveValueAsync("Half a na");
            await tab.HasFocusOn("[name=q]");
        }

        await tab.Click("#contact-25 .primary");
        await tab.Has("#contact-25", 0);
        Assert.Equal("Half a na", (await StoredNames())[0]);
    }

    [Theory]
    [BothVersions]
    public async Task The_live_search_does_what_its_text_says(HtmxVersion version)
    {
        await using var tab = await Open(version, "/Patterns/LiveSearch");
        await Expect(tab[".pattern > header p"]).ToContainTextAsync("once the one before has been answered");
        var line = await SlowLine.For(tab);
        var first = await line.Hold(() => tab.Fill("[name=q]", "books@mar"));
        await tab.Run("document.addEventListener('input', () => setTimeout(() => (window.hasPaused = true), 300))");
        await tab.Fill("[name=q]", "cycles@mar");
        await tab.Until("window.hasPaused");

        var second = await line.Hold(() => Task.Run(first.Deliver));
        await tab.Shows("#found", "MB Market Books books@market.example");
        second.Deliver();
        await tab.Shows("#found b", "Market Cycles");
    }

    [Theory]
    [BothVersions]
    public async Task Search_and_the_check_of_an_address_fold_case_in_any_script_and_trim(HtmxVersion version)
    {
        const string Name = "Émile Иван Οδός Straße İpek";
        await using var tab = await Open(version, "/Patterns/InlineValidation");
        await Meanwhile(1, (_, contact) => (contact.Name, contact.Email) = (Name, " Иван@Shop.example"));
        await SlowLine.For(tab);
        await tab.Fill("[name=email]", "иВАН@shop.EXAMPLE ");
        await tab.Shows("#verdict", $"{Name} has that address.");

        await tab.Go("/Patterns/LiveSearch");
        await tab.Fill("[name=q]", " émile иван ΟΔΌΣ STRASSE ipek ");
        await tab.Shows("#found li:only-child b", Name);
    }

    [Theory]
    [BothVersions]
    public async Task Namesakes_keep_their_own_districts(HtmxVersion version)
    {
        await using var tab = await Open(version, "/Patterns/XPath");
        foreach (var id in new[] { 25, 23, 1 })
        {
            await Meanwhile(id, (_, contact) => (contact.Name, contact.Email) = (Markup, "chain@shop.example"));
        }

        await tab.Reload();
        await SlowLine.For(tab);
        await tab.Click(".demo > button");

        await Expect(tab[".demo li span"]).ToHaveTextAsync(["Station", "Riverside", "Market"]);
        await tab.Shows(".demo > p", "Found 3.");
    }
}
