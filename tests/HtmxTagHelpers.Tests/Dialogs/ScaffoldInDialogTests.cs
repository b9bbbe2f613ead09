using HtmxTagHelpers.CrudSite;
using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

/// <summary>With one attribute on each link, the scaffolder's pages save what they save without script.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class ScaffoldInDialogTests
{
    [Theory]
    [BothVersions("/Parts", false)]
    [BothVersions("/Parts", true)]
    [BothVersions("/Items", false)]
    [BothVersions("/Items", true, "Boost=true")]
    public async Task Create_edit_and_delete_save_the_same_as_without_script(
        HtmxVersion version,
        string list,
        bool safeguards,
        string setting = "Boost=false"
    )
    {
        var (plain, dialogs) = (new Crud(version, safeguards, setting), new Crud(version, safeguards, setting));
        await using var noScript = await (await Chromium.Browser).NewContextAsync(new() { JavaScriptEnabled = false });
        await noScript.AddCookiesAsync([
            new()
            {
                Name = Scenarios.Cookie,
                Value = plain.Id,
                Url = plain.Host.Address.ToString(),
            },
        ]);
        var page = await noScript.NewPageAsync();
        await page.GotoAsync(new Uri(plain.Host.Address, list).ToString());
        await Work(page, plain.Store, "main");

        await using var tab = await dialogs.Open($"{list}?sort=name");
        await Work(tab.Page, dialogs.Store, Crud.Dialog);

        Assert.Equal(plain.Store.Parts, dialogs.Store.Parts);
        Assert.Equal(plain.Store.Runs, dialogs.Store.Runs);
        await tab.Has("dialog", 0);
        await tab.IsAt($"{list}?sort=name");
        Assert.True(await tab.Eval<bool>("window.isFirstDocument"));
        Assert.Equal("Index - Parts", await tab.Page.TitleAsync());
    }

    private static async Task Work(IPage page, Store store, string place)
    {
        ILocator In(string selector) => page.Locator($"{place} {selector}");
        Task Lists(params string[] names) => Expect(page.Locator(".name")).ToHaveTextAsync(names);
        async Task Save(string name)
        {
            await In("[name$=Name]").FillAsync(name);
            await In("[type=submit]").ClickAsync();
        }

        await page.ClickAsync("#create");
        await Save("admin");
        await Expect(In("[value=admin]")).ToHaveClassAsync("form-control input-validation-error");
        await Expect(In(".field-validation-error")).ToHaveTextAsync("admin is reserved.");
        await In("[type=number][name$=Most]").FillAsync("7");
        await Save("Washer");
        await Lists("Bolt", "Nut", "Washer");
        await Expect(page.Locator("#message")).ToHaveTextAsync("Washer was created.");

        await page.Locator(".edit").Nth(0).ClickAsync();
        await Save("Screw");
        await Lists("Screw", "Nut", "Washer");
        await Expect(page.Locator("#message")).ToHaveCountAsync(0);
        await Expect(page.Locator(".edit:focus")).ToHaveCountAsync(place == Crud.Dialog ? 1 : 0);

        await page.Locator(".edit").Nth(2).ClickAsync();
        await Expect(In("[value=Washer]")).ToBeVisibleAsync();
        store.Parts[2] = store.Parts[2] with { Name = "Theirs", Version = 1 };
        await Save("Mine");
        await Expect(In(".validation-summary-errors")).ToHaveTextAsync("Someone else has changed this part.");
        await In("[type=submit]").ClickAsync();
        await Lists("Screw", "Nut", "Mine");

        await page.Locator(".delete").Nth(1).ClickAsync();
        await In("[type=submit]").ClickAsync();
        await Lists("Screw", "Mine");
    }
}
