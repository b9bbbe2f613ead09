namespace HtmxTagHelpers.Tests;

/// <summary>Pages and views in the scaffolder's shape, with an empty verb on each form.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class ScaffoldTests
{
    [Theory]
    [BothVersions("/Movies")]
    [BothVersions("/films")]
    public async Task Create_edit_and_delete_work(HtmxVersion version, string list)
    {
        await using var site = new Site([$"Htmx:Version={version}", "Site:Culture=de-DE"]);
        await using var tab = await site.Open(list);
        await tab.Click("#create");
        await tab.Fill("[name$=Price]", "1,5");
        await tab.Click();
        await tab.Has(".field-validation-error");

        foreach (var (title, next) in new[] { ("First", ".edit"), ("Second", ".delete") })
        {
            await tab.Settle();
            await tab.Fill("[name$=Title]", title);
            await tab.Click();
            await Expect(tab["#movies b"]).ToContainTextAsync($"{title} 1,5");
            await tab.Click(next);
        }

        await tab.Click();
        await tab.Has("#movies:not(:has(li))");
    }
}
