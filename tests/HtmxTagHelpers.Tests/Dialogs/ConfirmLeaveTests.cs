using System.Collections.Concurrent;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class ConfirmLeaveTests
{
    private readonly ConcurrentQueue<string> _questions = new();
    private bool _agrees;

    [Theory]
    [BothVersions("Escape")]
    [BothVersions(".htmx-dialog-close")]
    [BothVersions("#back")]
    public async Task A_dialog_with_an_edited_form_closes_only_if_the_user_agrees(HtmxVersion version, string by)
    {
        await using var tab = await Open(new(version), "/Parts");
        Task Close() => by == "Escape" ? tab.Press(by) : tab.Click(by);
        await tab.Click("#create");
        await Type(tab, "#Part_Name");

        await Close();
        await Close();
        await tab.Has(Crud.Dialog);
        _agrees = true;
        await Close();

        await tab.Has("dialog", 0);
        Assert.Equal(Enumerable.Repeat("Discard this part?", 3), _questions);
    }

    [Theory]
    [BothVersions("Boost=false", "beforeunload")]
    [BothVersions("Boost=true", "Discard this part?")]
    public async Task A_link_asks_once(HtmxVersion version, string boost, string question)
    {
        await using var tab = await Open(new(version, true, boost), "/Parts/Create");
        await Type(tab, "#Part_Name");

        await tab.Click("#away");
        await Tab.Eventually(() => !_questions.IsEmpty, "a question");
        await Expect(tab["#Part_Name"]).ToHaveValueAsync("Pin");
        _agrees = true;
        await tab.Click("#away");

        await tab.IsAt("/Login");
        Assert.Equal([question, question], _questions);
    }

    [Theory]
    [BothVersions]
    public async Task Only_a_swap_that_would_take_the_form_asks(HtmxVersion version)
    {
        await using var tab = await Open(new(version), "/Quick");
        await Type(tab, "#Name");

        await tab.Click("#replace");
        await tab.Click("#ask");

        await tab.Shows("#where", "page");
        await Expect(tab["#Name"]).ToHaveValueAsync("Pin");
        Assert.Equal(["Discard your changes?"], _questions);
    }

    [Theory]
    [BothVersions("Boost=false")]
    [BothVersions("Boost=true")]
    public async Task A_rejected_form_is_still_at_stake_and_a_save_does_not_ask(HtmxVersion version, string boost)
    {
        await using var tab = await Open(new(version, true, boost), "/Parts/Create");
        await tab.Fill("#Part_Name", "admin");
        await tab.Press("Enter");
        await tab.Has("[value=admin]");
        Assert.Empty(_questions);

        await tab.Click("h1");
        await tab.Click("#away");
        await Tab.Eventually(() => !_questions.IsEmpty, "a question");
        await tab.Fill("#Part_Name", "Pin");
        await tab.Press("Enter");

        await tab.IsAt("/Parts");
        Assert.Single(_questions);
    }

    [Theory]
    [BothVersions]
    public async Task A_form_that_is_untouched_or_back_at_its_values_does_not_ask(HtmxVersion version)
    {
        await using var tab = await Open(new(version), "/Parts/Create");
        await Type(tab, "#Part_Name");
        await tab.Fill("#Part_Name", "");

        await tab.Click("#away");

        await tab.IsAt("/Login");
        Assert.Empty(_questions);
    }

    /// <summary>A browser asks before it unloads only a page that the user has touched.</summary>
    private static async Task Type(Tab tab, string field)
    {
        await tab.Click(field);
        await tab.Type("Pin");
    }

    private async Task<Tab> Open(Crud app, string path)
    {
        var tab = await app.Open(path);
        tab.Page.Dialog += (sender, asked) =>
        {
            var agrees = _agrees;
            _questions.Enqueue(asked.Type == "confirm" ? asked.Message : asked.Type);
            _ = agrees ? asked.AcceptAsync() : asked.DismissAsync();
        };
        return tab;
    }
}
