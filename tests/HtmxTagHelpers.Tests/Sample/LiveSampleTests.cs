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
    public async Task Edits_and_deletes_are_followed_in_a_longer_list(HtmxVersion version)
    {
        await using var reader = await Open(version);
        await using var writer = await Open(version);
        await reader.Click("text=Load more");
        await reader.Has("tr[id^=contact]", 20);
        await reader.Click("#edit-8");

        await writer.Click("#edit-25");
        await writer.HasFocusOn("#name-25");
        await writer.Fill("#name-25", "Renamed");
        await writer.Press("Enter");
        await reader.Shows("#contact-25 b", "Renamed");
        await writer.Click("#contact-24 .danger");
        await writer.Click("dialog[open] >> text=OK");

        await reader.Has("#contact-24", 0);
        await reader.Has("tr[id^=contact]", 19);
        await reader.HasFocusOn("#name-8");
    }

    [Theory]
    [BothVersions]
    public async Task The_list_can_be_used_by_keyboard_alone(HtmxVersion version)
    {
        await using var tab = await Open(version);
        async Task TabTo(string selector)
        {
            for (
                var presses = 0;
                presses < 60 && !await tab.Eval<bool>($"document.activeElement.matches('{selector}')");
                presses++
            )
            {
                await tab.Press("Tab");
            }

            await tab.HasFocusOn(selector);
        }

        await TabTo("#edit-25");
        await tab.Press("Enter");
        await tab.HasFocusOn("#name-25");
        await tab.Press("End");
        await tab.Type("!\n");
        await tab.HasFocusOn("#edit-25");
        await TabTo("#contact-25 .danger");
        await tab.Press("Enter");
        await TabTo(".htmx-confirm [value=yes]");
        await tab.Press("Enter");
        await tab.Has("#contact-25", 0);

        await tab.Press("Tab");
        await tab.HasFocusOn("#star-24");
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
