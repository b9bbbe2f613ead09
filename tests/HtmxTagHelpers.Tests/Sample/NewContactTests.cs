namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public sealed class NewContactTests : SampleTest
{
    private const string Chosen = "#district-0 :checked";

    [Theory]
    [BothVersions]
    public async Task A_field_is_checked_when_it_is_left_and_closing_asks_first(HtmxVersion version)
    {
        await using var tab = await Open(version);
        await tab.Click("#new");
        await tab.Fill("#email-0", "nowhere");
        await tab.Press("Tab");
        await tab.Shows("#editor .field-validation-error", "That is no email address.");

        await tab.Run("() => { confirm = question => { window.asked = question; return false; }; }");
        await tab.Press("Escape");
        await tab.Until("window.asked === 'Discard your changes?'");
        await Expect(tab[":modal #email-0"]).ToHaveValueAsync("nowhere");

        await tab.Run("() => { confirm = () => true; }");
        await tab.Click("#editor >> text=Cancel");
        await tab.Has("#editor", 0);
        await tab.HasFocusOn("#new");
        Assert.Equal(25, (await StoredNames()).Length);
    }

    [Theory]
    [BothVersions("/")]
    [BothVersions("/New")]
    public async Task A_new_district_fills_the_picker_and_leaves_the_rest_as_typed(HtmxVersion version, string path)
    {
        await using var tab = await Open(version, path);
        tab.AllowErrorStatuses();
        await (path == "/" ? tab.Click("#new") : Task.CompletedTask);
        await tab.Fill("#name-0", "Corner Shop");
        await tab.Fill("#email-0", "shop@corner.example");

        // The second time, the name is taken.
        foreach (var name in new[] { "<Old> Town", " <old> town" })
        {
            await tab["#district-0"].SelectOptionAsync("Market");
            await tab.Click("#new-district");
            await tab.Click("#district-editor .primary");
            await tab.Shows("#district-editor .field-validation-error", "Give a name.");
            await tab.Fill("#District_Name", name);
            await tab.Press("Enter");
            await tab.Has("#district-editor", 0);
            await tab.Shows(Chosen, "<Old> Town");
            await tab.Has("#district-0 option", 6);
        }

        await tab.Click("#editor .primary");
        await tab.Shows("#contact-26 b", "Corner Shop");
        await tab.Shows("#contact-26 .tag", "<Old> Town");
        await tab.Shows(".htmx-toast span", "Corner Shop added");
    }

    [Theory]
    [BothVersions]
    public async Task A_district_that_does_not_exist_is_refused(HtmxVersion version)
    {
        await using var tab = await Open(version);
        tab.AllowErrorStatuses();
        await tab.Click("#new");
        await tab.Fill("#name-0", "Corner Shop");
        await tab.Fill("#email-0", "shop@corner.example");
        await tab[Chosen].EvaluateAsync("option => option.value = 99");
        await tab.Press("Enter");

        await tab.Shows("#editor .field-validation-error", "Choose one of the districts.");
    }

    [Fact]
    public async Task The_earlier_addresses_keep_answering()
    {
        await using var tab = await Open(HtmxVersion.V2);
        using var visitor = Visit();

        Assert.Equal("/New", (await visitor.Get("/?handler=New", Visitor.Htmx))["HX-Redirect"]);
        foreach (var district in new[] { "Market", "market", "2" })
        {
            var list = await visitor.Get($"/districts/{district}", Visitor.Htmx);
            Assert.StartsWith("Market ", list.Document.QuerySelector("b").TextContent);
        }

        await tab.Run(
            "void htmx.ajax('POST', '/?handler=New', { values: { name: 'Old', email: 'a@b', district: 2 } })"
        );
        await tab.Shows("#contact-26 .tag", "Market");
    }
}
