namespace HtmxTagHelpers.Tests;

/// <summary>What becomes of the page beneath when its dialog closes.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class PageBeneathTests
{
    [Theory]
    [BothVersions]
    public async Task A_link_to_the_page_beneath_closes_it(HtmxVersion version)
    {
        await using var tab = await new Crud(version).Open("/Parts?page=2");

        await tab.Click("#create");
        await tab.Click("#back");

        await tab.Has("dialog", 0);
        Assert.True(await tab.Eval<bool>("window.isFirstDocument"));
    }

    [Theory]
    [BothVersions(false)]
    [BothVersions(true)]
    public async Task Widgets_beneath_still_work_after_each_refresh(HtmxVersion version, bool safeguards)
    {
        await using var tab = await new Crud(version, safeguards).Open("/Board");
        await tab.Shows("#slow", "2");

        foreach (var count in new[] { 3, 4 })
        {
            await Crud.Add(tab, $"Pin{count}");
            await tab.Shows("h1", $"{count} parts");
            await tab.Shows("#slow", $"{count}");
            await tab.Has(".ts-wrapper", 2);
            await tab.Has(".flatpickr-calendar");
        }

        await tab.Click("#filter .ts-control");
        await tab.Click("#filter .option[data-value=Large]");
        await tab.Click("part-picker .ts-control");
        await tab.Click("part-picker .option[data-value=Pin4]");
        await tab.Click("#day");
        await tab.Click(".flatpickr-calendar.open .today");
        await tab.Until("kind.value === 'Large' && chosen.value === 'Pin4' && day.value && window.isFirstDocument");
    }

    [Theory]
    [BothVersions]
    public async Task An_edited_form_beneath_is_held_back_until_it_is_reset(HtmxVersion version)
    {
        await using var tab = await new Crud(version).Open("/Board");
        await tab.Fill("#text", "half a thought");

        await Crud.Add(tab, "Pin");

        await tab.Shows("#count", "3");
        await tab.Shows("#note[data-htmx-stale] b", "2");
        await Expect(tab["#text"]).ToHaveValueAsync("half a thought");
        await tab.Run("note.reset()");
        await tab.Shows("#in-note", "3");
    }

    [Theory]
    [BothVersions]
    public async Task The_links_target_is_all_that_is_refreshed(HtmxVersion version)
    {
        await using var tab = await new Crud(version).Open("/Board");

        await Crud.Add(tab, "Pin", "#only-count");

        await tab.Shows("#count", "3");
        await tab.Shows("h1", "2 parts");
    }

    [Theory]
    [BothVersions]
    public async Task A_redirect_elsewhere_takes_the_browser_there_with_its_temp_data(HtmxVersion version)
    {
        await using var tab = await new Crud(version).Open("/Board");

        await Crud.Add(tab, "Pin", button: "#elsewhere");

        await tab.IsAt("/Parts");
        await tab.Shows("#message", "Pin was added.");
    }

    [Theory]
    [BothVersions]
    public async Task Our_own_redirect_to_the_page_beneath_refreshes_it_and_shows_its_toast(HtmxVersion version)
    {
        await using var tab = await new Crud(version).Open("/Board");

        await Crud.Add(tab, "Pin", button: "#ours");

        await tab.Shows("#message", "Pin was added.");
        await tab.Shows(".htmx-toast span", "Added");
        Assert.True(await tab.Eval<bool>("window.isFirstDocument"));
    }

    [Theory]
    [BothVersions(false)]
    [BothVersions(true)]
    public async Task CloseDialog_takes_the_place_of_the_redirect(HtmxVersion version, bool safeguards)
    {
        await using var tab = await new Crud(version, safeguards).Open("/Board");

        await Crud.Add(tab, "Pin", button: "#pick");

        await tab.Has("dialog", 0);
        await tab.Shows("#count", "Pin");
        await tab.Has("#quick:focus");
    }

    [Theory]
    [BothVersions]
    public async Task One_dialog_opens_another_and_keeps_its_own_input(HtmxVersion version)
    {
        await using var tab = await new Crud(version).Open("/Board");
        await tab.Click("#quick");
        await tab.Fill("#Name", "Outer");

        await tab.Click("#inner");
        await tab.Click("dialog dialog label");
        await tab.Type("Inner");
        await tab.Click("dialog dialog #save");

        await tab.Has("dialog");
        await tab.Shows("#parts", "3");
        await Expect(tab["#Name"]).ToHaveValueAsync("Outer");
        await tab.Click("#save");
        await tab.Shows("h1", "4 parts");
    }
}
