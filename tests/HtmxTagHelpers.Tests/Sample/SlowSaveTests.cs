namespace HtmxTagHelpers.Tests;

/// <summary>A save counts once and shows that it runs, however quick the user is and whatever becomes of its answer.</summary>
[Trait(Tier.Name, Tier.Slow)]
public sealed class SlowSaveTests : SampleTest
{
    [Theory]
    [BothVersions]
    public async Task A_slow_add_is_busy_takes_no_second_Enter_and_shows_its_row_once(HtmxVersion version)
    {
        await using var tab = await Open(version);
        await tab.Click("#new");
        await tab.Fill("#name-0", "Corner Shop");
        await tab.Fill("#email-0", "shop@corner.example");
        var line = await SlowLine.For(tab);
        var answer = await line.Hold(() => tab.Press("Enter"));
        await IsBusy(tab, "#editor");
        await tab.Type("s\n");

        // The publish overtakes the answer. No later refresh may tidy up after that.
        await tab.Has("#contact-26");
        await tab.Route("**/", _ => Task.CompletedTask);
        answer.Deliver();
        await tab.Shows(".htmx-toast span", "Corner Shop added");
        await tab.Has("#contact-26");
        Assert.Equal(["Corner Shop", "Station Garage"], (await StoredNames())[..2]);
    }

    [Theory]
    [BothVersions]
    public async Task An_add_whose_answer_is_lost_is_corrected_by_its_retry(HtmxVersion version)
    {
        await using var tab = await Open(version);
        var line = await SlowLine.For(tab);
        foreach (var (path, open) in new[] { ("/", "#new"), ("/Patterns/ModalForm", ".demo > button") })
        {
            await (path == "/" ? Task.CompletedTask : tab.Go(path));
            await tab.Click(open);
            await tab.Fill("#email-0", "shop@corner.example");
            await SaveLoseAndCorrect(tab, line, "#name-0");
            await tab.Shows(".htmx-toast[data-kind=success] span", "Corner Shop added");
            await (path == "/" ? tab.Shows("#contact-26 b", "Corner Shop") : Task.CompletedTask);
        }

        Assert.Equal(["Corner Shop", "Corner Shop", "Station Garage"], (await StoredNames())[..3]);
    }

    [Theory]
    [BothVersions]
    public async Task Child_rows_whose_answer_is_lost_are_corrected_by_their_retry(HtmxVersion version)
    {
        await using var tab = await Open(version, "/Patterns/ChildRows");
        await tab.Fill("#Shops_0__Email", "shop@corner.example");
        await SaveLoseAndCorrect(tab, await SlowLine.For(tab), "#Shops_0__Name");

        await tab.Has(".htmx-toast[data-kind=success]");
        Assert.Equal(["Corner Shop", "Station Garage"], (await StoredNames())[..2]);
    }

    [Theory]
    [BothVersions]
    public async Task A_rows_second_save_is_no_conflict_with_its_first(HtmxVersion version)
    {
        await using var tab = await Open(version);
        await tab.Click("#edit-25");
        await tab.HasFocusOn("#name-25");
        await SaveLoseAndCorrect(tab, await SlowLine.For(tab), "#name-25");

        await tab.Shows("#contact-25 b", "Corner Shop");
    }

    [Theory]
    [BothVersions]
    public async Task Only_the_ticked_box_gets_past_a_conflict_and_only_past_the_one_that_was_shown(HtmxVersion version)
    {
        await using var tab = await Open(version, "/Patterns/ClickToEdit");
        tab.AllowErrorStatuses();
        await tab.Click("#card button");
        await tab.Fill("#name-1", "Mine");
        var line = await SlowLine.For(tab);
        async Task IsRefusedFor(string theirs)
        {
            var answer = await line.Hold(() => tab["#name-1"].PressAsync("Enter"));
            Assert.Equal(theirs, (await StoredNames())[^1]);
            await IsBusy(tab, "#card");
            answer.Deliver();
            await tab.Has(".htmx-request, .htmx-settling", 0);
            await Expect(tab["#card .problem"]).ToContainTextAsync($"changed this contact to {theirs}");
        }

        await Meanwhile(1, (_, contact) => contact.Name = "Theirs");
        await IsRefusedFor("Theirs");
        await IsRefusedFor("Theirs");

        await tab.Click("#card [type=checkbox]");
        await Meanwhile(1, (_, contact) => contact.Name = "Later");
        await IsRefusedFor("Later");

        await tab.Click("#card [type=checkbox]");
        await tab.Click("#card .primary");
        await tab.Shows("#card b", "Mine");
    }

    private static async Task SaveLoseAndCorrect(Tab tab, SlowLine line, string name)
    {
        tab.Allow("ERR_FAILED", "htmx:afterRequest", "htmx:sendError", "Failed to fetch");
        await tab.Fill(name, "Corner Sho");
        (await line.Hold(() => tab.Press("Enter"))).Lose();
        await tab.Has(".htmx-request", 0);
        await tab.HasFocusOn(name);
        await tab.Fill(name, "Corner Shop");
        await tab.Press("Enter");
    }

    private static async Task IsBusy(Tab tab, string part)
    {
        await Expect(tab[$"{part} [name=Name]"]).ToBeDisabledAsync();
        await tab.Until($"getComputedStyle(document.querySelector('{part} .primary'), '::after').content !== 'none'");
    }
}
