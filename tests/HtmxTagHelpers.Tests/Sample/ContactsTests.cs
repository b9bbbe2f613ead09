namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public sealed class ContactsTests : SampleTest
{
    private const string Rows = "tr[id^=contact]";

    [Theory]
    [BothVersions]
    public async Task Search_pushes_its_url_and_more_can_be_loaded(HtmxVersion version)
    {
        await using var tab = await Open(version);
        foreach (var count in new[] { 20, 25 })
        {
            await tab.Click("text=Load more");
            await tab.Has(Rows, count);
            await tab.Settle();
        }

        await tab["[name=q]"].FillAsync("bakery");
        await tab.IsAt("/?q=bakery");
        await tab.Has(Rows, 5);
        await Expect(tab.Page).ToHaveTitleAsync("bakery – Contacts");

        await tab.Reload();
        await tab.Has(Rows, 5);
        await Expect(tab["[name=q]"]).ToHaveValueAsync("bakery");
        await tab.Back();
        await Expect(tab["[name=q]"]).ToHaveValueAsync("");
        await tab.Has($"{Rows}:has-text('Station Garage')");
        await tab.Has("nav");
    }

    [Theory]
    [BothVersions]
    public async Task A_row_is_edited_in_place_with_validation(HtmxVersion version)
    {
        await using var tab = await Open(version);
        tab.Allow("status of 422", "Error Code 422");
        await tab.Click("#contact-25 >> text=Edit");
        await Expect(tab["#name-25"]).ToBeFocusedAsync();
        await tab["#email-25"].FillAsync("nowhere");
        await tab.Click("text=Save");

        await tab.Shows("#contact-25 .field-validation-error", "That is no email address.");
        await Expect(tab["#email-25"]).ToBeFocusedAsync();
        await tab["#email-25"].FillAsync("new@shop.example");
        await tab.Click("text=Save");
        await tab.Shows("#contact-25 small", "new@shop.example");
        await Expect(tab["#edit-25"]).ToBeFocusedAsync();

        await tab.Reload();
        await tab.Click("#contact-25 >> text=Edit");
        await Expect(tab["#name-25"]).ToBeFocusedAsync();
        await tab.Click("#contact-25 >> text=Cancel");
        await tab.Shows("#contact-25 small", "new@shop.example");
    }

    [Theory]
    [BothVersions]
    public async Task The_modal_form_closes_adds_a_row_counts_and_toasts(HtmxVersion version)
    {
        await using var tab = await Open(version);
        tab.Allow("status of 422", "Error Code 422");
        await tab.Click("#new");
        await tab[":modal #editor #name-0"].FillAsync("<Corner> Café");
        await tab.Click("#editor .primary");
        await tab.Shows(":modal #editor .field-validation-error", "Give an email address.");
        await Expect(tab["#email-0"]).ToBeFocusedAsync();

        await tab["#email-0"].FillAsync("cafe@corner.example");
        await tab.Click("#editor .primary");
        await Expect(tab["#editor"]).ToBeHiddenAsync();
        await tab.Shows("#rows tr:first-child b", "<Corner> Café");
        await tab.Shows("#count", "26 in all");
        await tab.Shows(".htmx-toast span", "<Corner> Café added");
    }

    [Theory]
    [BothVersions]
    public async Task A_row_is_deleted_after_confirmation_under_the_users_name(HtmxVersion version)
    {
        await using var tab = await Open(version);
        await tab.Click("nav >> text=Account");
        await tab.Has("#to-Account[aria-current=page]");
        await tab.Settle();
        tab.Allow("status of 422", "Error Code 422");
        await tab.Click("text=Sign in");
        await tab.Shows("#problem", "Give a name.");
        await tab["[name=name]"].FillAsync("tester");
        await tab.Click("text=Sign in");
        await tab.Shows(".htmx-toast span", "Signed in as tester");

        await tab.Click("#contact-25 >> text=Delete");
        await tab.Shows(".htmx-confirm p", "Delete Station Garage?");
        await tab.Click(".htmx-confirm >> text=OK");
        await tab.Has("#contact-25", 0);
        await tab.Shows("#count", "24 in all");
        await tab.Has(".htmx-toast:has-text('Deleted by tester')");
    }

    [Theory]
    [BothVersions]
    public async Task An_edit_of_a_contact_that_someone_else_has_changed_or_deleted_is_kept(HtmxVersion version)
    {
        await using var tab = await Open(version);
        tab.Allow("status of 422", "Error Code 422");
        foreach (var id in new[] { 24, 25 })
        {
            await tab.Click($"#edit-{id}");
            await Expect(tab[$"#name-{id}"]).ToBeFocusedAsync();
            await tab[$"#name-{id}"].FillAsync("Mine");
        }

        await Meanwhile(25, (_, contact) => contact.Name = Markup);
        await tab.Click("#contact-25 >> text=Save");
        await Expect(tab["#contact-25 .problem"])
            .ToContainTextAsync($"Someone else has changed this contact to {Markup}");
        await Expect(tab["#contact-25 .primary"]).ToBeFocusedAsync();
        await tab.Click("#contact-25 >> text=Replace their changes");
        await tab.Click("#contact-25 >> text=Save");
        await tab.Shows("#contact-25 b", "Mine");

        await Meanwhile(24, (db, contact) => db.Remove(contact));
        await tab.Click("#contact-24 >> text=Save");
        await Expect(tab["#contact-24 .problem"]).ToContainTextAsync("Someone else has deleted this contact.");
        await Expect(tab["#name-24"]).ToHaveValueAsync("Mine");
    }

    [Theory]
    [BothVersions]
    public async Task A_missing_contact_or_page_gets_a_message(HtmxVersion version)
    {
        await using var tab = await Open(version);
        await Meanwhile(25, (db, contact) => db.Remove(contact));
        await tab.Click("#edit-25");
        await Expect(tab[".htmx-toast"]).ToContainTextAsync("That contact is gone.");
        await tab.Has("#contact-25", 0);
        await tab.Shows("#count", "24 in all");

        using var visitor = Visit();
        Assert.Contains(
            "That contact is gone.",
            (await visitor.Get("/?handler=Edit", Visitor.Htmx))[
                version == HtmxVersion.V2 ? "HX-Trigger-After-Settle" : "HX-Trigger"
            ]
        );
        var page = await visitor.Get("/nowhere");
        Assert.Equal((404, "Not found"), (page.Status, page.Document.QuerySelector("h1").TextContent));
    }

    [Theory]
    [BothVersions]
    public async Task The_cached_page_can_post_and_its_toast_dims_nothing(HtmxVersion version)
    {
        await using var tab = await Open(version, environment: "Production");
        await tab.Click("nav >> text=About");
        await tab.Shows("h1", "About");
        await tab.Settle();
        await tab.Click("text=Greet me");
        await tab.Shows(".htmx-toast span", "Hello, guest");

        // The sample styles all backdrops, as many stylesheets do.
        Assert.Equal(
            "none",
            await tab.Eval<string>("getComputedStyle(document.querySelector('.htmx-toasts'), '::backdrop').display")
        );
    }
}
