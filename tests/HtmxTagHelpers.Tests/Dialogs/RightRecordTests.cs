namespace HtmxTagHelpers.Tests;

/// <summary>A dialog's forms, and the page beneath, act on the record that the user sees.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class RightRecordTests
{
    [Theory]
    [BothVersions("#pick")]
    [BothVersions("#next")]
    public async Task A_save_goes_to_the_record_that_the_dialog_shows_now(HtmxVersion version, string by)
    {
        var app = new Crud(version);
        await using var tab = await Open(app);

        await tab.Click(by);
        await tab.Shows("h2", "Record 2");
        await tab.Click("#save");

        await tab.Has(".message");
        Assert.Equal(["save 2"], app.Store.Runs);
    }

    [Theory]
    [BothVersions("document.querySelector('#delete').form")]
    [BothVersions("document")]
    [BothVersions("window")]
    public async Task A_submit_that_the_app_cancels_is_not_sent(HtmxVersion version, string listener)
    {
        var app = new Crud(version);
        await using var tab = await Open(app);
        await tab.Run($"{listener}.addEventListener('submit', event => event.preventDefault(), {{ once: true }})");

        await tab.Click("#delete");
        await tab.Click("#save");

        await tab.Has(".message");
        Assert.Equal(["save 1"], app.Store.Runs);
    }

    [Theory]
    [BothVersions]
    public async Task A_button_that_shows_another_record_has_lost_the_first_ones_listener(HtmxVersion version)
    {
        await using var tab = await Open(new(version));
        await tab.Run("document.querySelector('.first').addEventListener('click', () => (window.clicked = 1))");

        await tab.Click("#delete");
        await tab.Shows(".first[data-id='2']", "Nut");
        await tab.Click(".first");

        Assert.False(await tab.Eval<bool>("'clicked' in window"));
    }

    [Theory]
    [BothVersions]
    public async Task A_widget_outlasts_a_change_of_the_field_beside_it(HtmxVersion version)
    {
        await using var tab = await Open(new(version));

        await tab.Click("#delete");
        await Expect(tab["#total"]).ToHaveValueAsync("1");
        await tab.Click(".ts-control");
        await tab.Click(".option[data-value=Large]");

        await Expect(tab["#kind"]).ToHaveValueAsync("Large");
    }

    [Theory]
    [BothVersions]
    public async Task A_message_that_was_dismissed_shows_again_for_the_next_save(HtmxVersion version)
    {
        await using var tab = await Open(new(version));
        await tab.Click("#save");
        await tab.Has(".message");
        await tab.Run("document.querySelector('.message').remove()");

        await tab.Click("#open");
        await tab.Click("#save");

        await tab.Has(".message");
    }

    [Theory]
    [BothVersions]
    public async Task Another_form_of_the_dialog_asks_first_and_a_scripts_submit_does_not(HtmxVersion version)
    {
        var app = new Crud(version);
        await using var tab = await Open(app);
        List<string> questions = [];
        tab.Page.Dialog += (sender, asked) =>
        {
            questions.Add(asked.Type);
            _ = asked.DismissAsync();
        };
        await tab.Fill("#Name", "Pin");

        await tab.Click("#delete");
        await tab.Run("main.submit()");

        await tab.Has(".message");
        Assert.Equal(["confirm"], questions);
        Assert.Equal(["save 1"], app.Store.Runs);
    }

    [Theory]
    [BothVersions]
    public async Task A_field_is_checked_by_the_dialogs_page(HtmxVersion version)
    {
        await using var tab = await Open(new(version));

        await tab.Fill("#tag", "admin");
        await tab.Press("Tab");

        await tab.Shows(".field-validation-error", "admin is reserved.");
    }

    private static async Task<Tab> Open(Crud app)
    {
        var tab = await app.Open("/Records");
        await tab.Click("#open");
        await tab.Has(Crud.Dialog);
        return tab;
    }
}
