namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public sealed class LiveSampleTests : SampleTest
{
    [Theory]
    [BothVersions]
    public async Task A_new_contact_appears_in_another_browser_and_leaves_an_edit_alone(HtmxVersion version)
    {
        const string NewRows = "#rows tr:has-text('Corner Shop')";
        await using var editor = await Open(version);
        await using var adder = await Open(version);
        await editor.Click("#edit-25");
        await editor.Fill("#name-25", "Half a na");

        await adder.Click("#new");
        await adder.Fill("#editor [name=Name]", "Corner Shop");
        await adder.Fill("#editor [name=Email]", "shop@corner.example");
        await adder.Click("#editor .primary");

        await editor.Has(NewRows);
        await editor.Shows("#count", "26 in all");
        await Expect(editor["#name-25"]).ToHaveValueAsync("Half a na");
        await Expect(editor["#name-25"]).ToBeFocusedAsync();

        // The count shows that a later signal has been answered, and no row has come twice.
        await editor.Click("#contact-24 .danger");
        await editor.Click("dialog[open] >> text=OK");
        await adder.Shows("#count", "25 in all");
        await adder.Has(NewRows);
        await editor.Has(NewRows);
    }

    [Theory]
    [BothVersions]
    public async Task A_job_reports_its_steps(HtmxVersion version)
    {
        await using var tab = await Open(version, "/Patterns/StreamedJob");
        await tab.Click("button:has-text('Check the districts')");

        await tab.Shows(".htmx-toast span", "All districts checked");
        await tab.Has("#steps li", 5);
    }
}
