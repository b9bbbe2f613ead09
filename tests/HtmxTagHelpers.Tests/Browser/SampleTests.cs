using Microsoft.Data.Sqlite;

namespace HtmxTagHelpers.Tests;

/// <summary>The sample runs under a strict content security policy, and a tab fails on any violation or console error.</summary>
public sealed class SampleTests : IDisposable
{
    private const string Rows = "tr[id]";
    private readonly DirectoryInfo _data = Directory.CreateTempSubdirectory();
    private Host<Contacts.Contact> _sample;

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

        await tab.Page.ReloadAsync();
        await tab.Has(Rows, 5);
        await Expect(tab["[name=q]"]).ToHaveValueAsync("bakery");
        await tab.Page.GoBackAsync();
        await Expect(tab["[name=q]"]).ToHaveValueAsync("");
        await tab.Has($"{Rows}:has-text('Station Garage')");
        await tab.Has("nav");
    }

    [Theory]
    [BothVersions]
    public async Task A_row_is_edited_in_place_with_validation(HtmxVersion version)
    {
        await using var tab = await Open(version);
        tab.Allow("status of 422");
        await tab.Click("#contact-25 >> text=Edit");
        await Expect(tab["#name-25"]).ToBeFocusedAsync();
        await tab["#email-25"].FillAsync("nowhere");
        await tab.Click("text=Save");

        await tab.Shows("#contact-25 .field-validation-error", "That is no email address.");
        await Expect(tab["#email-25"]).ToBeFocusedAsync();
        await tab["#email-25"].FillAsync("new@shop.example");
        await tab.Click("text=Save");
        await tab.Shows("#contact-25 td:nth-child(2)", "new@shop.example");

        await tab.Page.ReloadAsync();
        await tab.Click("#contact-25 >> text=Edit");
        await Expect(tab["#name-25"]).ToBeFocusedAsync();
        await tab.Click("#contact-25 >> text=Cancel");
        await tab.Shows("#contact-25 td:nth-child(2)", "new@shop.example");
    }

    [Theory]
    [BothVersions]
    public async Task The_modal_form_closes_adds_a_row_counts_and_toasts_in_one_response(HtmxVersion version)
    {
        await using var tab = await Open(version);
        tab.Allow("status of 422");
        await tab.Click("header button");
        await tab["#editor:modal #name-0"].FillAsync("<Corner> Café");
        await tab.Click("#editor .primary");
        await tab.Shows("#editor:modal .field-validation-error", "Give an email address.");
        await Expect(tab["#email-0"]).ToBeFocusedAsync();

        await tab["#email-0"].FillAsync("cafe@corner.example");
        await tab.Click("#editor .primary");
        await Expect(tab["#editor"]).ToBeHiddenAsync();
        await tab.Shows("tr:first-child td:first-child", "<Corner> Café");
        await tab.Shows("#count", "26 in all");
        await tab.Shows(".htmx-toast span", "<Corner> Café added");
    }

    [Theory]
    [BothVersions]
    public async Task A_row_is_deleted_after_confirmation_under_the_users_name(HtmxVersion version)
    {
        await using var tab = await Open(version);
        await tab.Click("nav >> text=Account");
        await tab["[name=name]"].FillAsync("tester");
        await tab.Settle();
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
    [BothVersions("Development")]
    [BothVersions("Production")]
    public async Task A_server_error_lands_in_its_target_and_the_cached_page_can_post(HtmxVersion version, string environment)
    {
        await using var tab = await Open(version, environment);
        tab.Allow("status of 500");
        await tab.Click("footer button");
        await Expect(tab["#alert .htmx-error"]).ToContainTextAsync("Status 500");
        await tab.Has("#alert pre:has-text('fails on purpose')", environment == "Development" ? 1 : 0);

        await tab.Click("nav >> text=About");
        await tab.Shows("h1", "About");
        await tab.Settle();
        await tab.Click("text=Greet me");
        await tab.Shows(".htmx-toast span", "Hello, guest");
    }

    public void Dispose()
    {
        _sample?.Dispose();
        SqliteConnection.ClearAllPools();
        _data.Delete(recursive: true);
    }

    private async Task<Tab> Open(HtmxVersion version, string environment = "Development")
    {
        _sample = new([$"Htmx:Version={version}", $"environment={environment}", $"ConnectionStrings:Contacts=Data Source={Path.Combine(_data.FullName, "contacts.db")}"]);
        using var visitor = new Visitor(_sample.Address);
        Assert.Equal("default-src 'self'", (await visitor.Get("/"))["Content-Security-Policy"]);
        return await Tab.Open(_sample.Address);
    }
}
