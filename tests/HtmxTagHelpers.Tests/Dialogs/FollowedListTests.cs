namespace HtmxTagHelpers.Tests;

/// <summary>A row that a publish or a poll has brought is the server's, so a dialog's refresh shows it once.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class FollowedListTests
{
    [Theory]
    [BothVersions(false)]
    [BothVersions(true)]
    public async Task After_a_publish(HtmxVersion version, bool safeguards)
    {
        var app = new Crud(version, safeguards, "FollowedBy=subscriber");
        await using var tab = await app.Open("/Board");
        await tab.Run("preserved.isTheFirst = true");
        app.Store.Add(new() { Name = "Theirs" });
        await app.Host.Services.GetRequiredService<IHtmxPublisher>().PublishAsync("parts");
        await tab.Shows("#part-3 b", "Theirs");

        await AddsOneRow(tab);

        Assert.True(await tab.Eval<bool>("preserved.isTheFirst === true"));
        await tab.Has("#preserved .ts-wrapper");
    }

    [Theory]
    [BothVersions(false, false)]
    [BothVersions(false, true)]
    [BothVersions(true, false)]
    [BothVersions(true, true)]
    public async Task After_a_poll(HtmxVersion version, bool isMorph, bool hasDraft)
    {
        var swap = isMorph ? version.Pick("morph:outerHTML", "outerMorph") : "outerHTML";
        var app = new Crud(version, safeguards: true, $"FollowedBy={swap}", Safeguarded.Morph(version).Setting);
        await using var tab = await app.Open("/Board");
        var draft = hasDraft ? "draft" : "";
        await tab.Fill("#remark-1 [name=remark]", draft);
        app.Store.Add(new() { Name = "Theirs" });
        await tab.Publish("#list");
        await tab.Shows("#part-3 b", "Theirs");
        await tab.Settle();

        await AddsOneRow(tab);

        await tab.HasValue("#remark-1 [name=remark]", draft);
    }

    [Theory]
    [BothVersions]
    public async Task An_unchanged_form_beside_the_list_keeps_its_field_named_id(HtmxVersion version)
    {
        await using var tab = await new Crud(version, false, "FollowedBy=outerHTML").Open("/Board");

        await Crud.Add(tab, "Mine");

        await tab.Shows("h1", "3 parts");
        await tab.Has("#find [name=id]:not([form])");
    }

    private static async Task AddsOneRow(Tab tab)
    {
        await Crud.Add(tab, "Mine");
        await tab.Shows("h1", "4 parts");

        // Read at once, since a later refresh of the list could put it right.
        Assert.Equal(
            ["Bolt", "Nut", "Theirs", "Mine"],
            (await tab["#list li"].AllInnerTextsAsync()).Select(text => text.Trim())
        );
    }
}
