using HtmxTagHelpers.CrudSite;

namespace HtmxTagHelpers.Tests;

/// <summary>What a publish, a poll or an update has brought is the server's, so a dialog's refresh shows it once.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class FollowedListTests
{
    private static readonly string[] AllRows = ["Bolt", "Nut", "Theirs", "Mine"];

    [Theory]
    [BothVersions(false)]
    [BothVersions(true)]
    public async Task After_a_publish(HtmxVersion version, bool safeguards)
    {
        var board = new Board(version, safeguards);
        await using var tab = await board.Open(subscribes =>
            $"<ul id=list {subscribes}>{board.Rows(RowWithForm)}</ul>"
        );

        await board.AddTheirs(tab);

        await Board.SavesAndShows(tab, AllRows);
    }

    [Theory]
    [BothVersions(false, "")]
    [BothVersions(false, "draft")]
    [BothVersions(true, "")]
    [BothVersions(true, "draft")]
    public async Task After_a_poll(HtmxVersion version, bool isMorph, string draft)
    {
        var board = new Board(version);
        var polls = Board.Poll(isMorph ? version.Pick("morph:outerHTML", "outerMorph") : "outerHTML");
        await using var tab = await board.Open(_ => $"<div id=list {polls}><ul>{board.Rows(RowWithForm)}</ul></div>");

        await tab.Fill("#part-1 [name=remark]", draft);
        await board.AddTheirs(tab);

        await Board.SavesAndShows(tab, AllRows);
        await tab.HasValue("#part-1 [name=remark]", draft);
    }

    [Theory]
    [BothVersions]
    public async Task After_two_changes_to_the_list_in_one_answer(HtmxVersion version)
    {
        var board = new Board(version);
        await using var tab = await board.Open(_ =>
            $"""
                <button id=go hx-get=/reply hx-target=#total hx-swap=beforebegin>Add</button>
                <ul id=list>{board.Rows()}<li id=total>{board.Store.Parts.Count}</li></ul>
                """
        );
        board.Store.Add(new() { Name = "Theirs" });
        board.Store.Reply = "<li>Theirs</li><ul hx-swap-oob=beforeend:#list><li>Saved</li></ul>";

        await tab.Click();
        await tab.Has("#list li", 5);
        await tab.Settle();

        await Board.SavesAndShows(tab, [.. AllRows, "4"]);
    }

    [Theory]
    [BothVersions(false)]
    [BothVersions(true)]
    public async Task A_preserved_custom_element_stays_although_its_content_has_changed(HtmxVersion version, bool polls)
    {
        var board = new Board(version);
        await using var tab = await board.Open(subscribes =>
            $"""
                <div id=list {(polls ? Board.Poll("outerHTML") : subscribes)}><ul>{board.Rows()}</ul>
                <part-picker id=kept hx-preserve><select>{board.Rows(part =>
                    $"<option>{part.Name}</option>"
                )}</select></part-picker></div>
                """
        );
        await tab.Run("kept.isTheFirst = true");
        await board.AddTheirs(tab);

        await Board.SavesAndShows(tab, AllRows);

        await tab.Has("#kept .ts-wrapper");
        Assert.True(await tab.Eval<bool>("kept.isTheFirst === true"));
    }

    [Theory]
    [BothVersions]
    public async Task A_widget_that_onLoad_has_started_in_a_published_row_stays(HtmxVersion version)
    {
        var board = new Board(version);
        static string Row(Part part) => $"<li id=part-{part.Id}>{part.Name}<input class=day></li>";
        await using var tab = await board.Open(subscribes => $"<ul id=list {subscribes}>{board.Rows(Row)}</ul>");
        await tab.Run(
            "void htmx.onLoad(root => root.querySelectorAll('#part-3 .day').forEach(one => one._flatpickr || flatpickr(one, { altInput: true, altInputClass: 'shown' })))"
        );
        await board.AddTheirs(tab);
        await tab.Has("#part-3 .shown");

        await Board.SavesAndShows(tab, AllRows);

        await tab.Has("#part-3 .shown");
    }

    [Theory]
    [BothVersions]
    public async Task Details_that_were_open_during_a_publish_stay_open(HtmxVersion version)
    {
        var board = new Board(version);
        static string Row(Part part) => $"<li><details><summary>{part.Name}</summary></details></li>";
        await using var tab = await board.Open(subscribes => $"<ul id=list {subscribes}>{board.Rows(Row)}</ul>");
        await tab.Click("#list li:first-child summary");
        await board.AddTheirs(tab);

        await Board.SavesAndShows(tab, AllRows);

        await tab.Shows("details[open]", "Bolt");
    }

    /// <summary>Each of these names hides a member of its form from scripts.</summary>
    [Theory]
    [BothVersions("id")]
    [BothVersions("children")]
    [BothVersions("before")]
    [BothVersions("remove")]
    public async Task Forms_stay_whatever_their_fields_are_called(HtmxVersion version, string name)
    {
        var board = new Board(version);
        await using var tab = await board.Open(subscribes =>
            $"""
                <div id=list {subscribes}><form class=ours><input name={name}></form>
                <form class=ours id=changing><input name={name}><ul>{board.Rows()}</ul></form></div>
                """
        );
        await tab.Run("document.querySelectorAll('.ours').forEach(form => (form.isTheFirst = true))");
        await board.AddTheirs(tab);

        await Board.SavesAndShows(tab, AllRows);

        var forms = await tab.Eval<string[]>(
            "[...document.querySelectorAll('.ours')].map(form => `${form.isTheFirst} ${[...new FormData(form).keys()]}`)"
        );
        Assert.Equal([$"true {name}", $"true {name}"], forms);
    }

    private static string RowWithForm(Part part) =>
        $"<li id=part-{part.Id}>{part.Name}<form method=post><input type=hidden name=id value={part.Id}><input name=remark></form></li>";
}
