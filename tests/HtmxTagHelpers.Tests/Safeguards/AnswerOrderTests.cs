using System.Collections.Concurrent;

namespace HtmxTagHelpers.Tests;

/// <summary>Answers that plain htmx shows, late or not, are shown with the safeguards too.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class AnswerOrderTests
{
    [Theory]
    [BothVersions]
    public async Task A_streams_result_replaces_the_form_that_started_it(HtmxVersion version)
    {
        // The stream stays open, so that the browser cannot read its message and its end at once.
        var hasArrived = new TaskCompletionSource();
        await using var tab = await Safeguarded.Lab(
            version,
            "<div id=box><form hx-post=/reply><input name=title><button id=go>Import</button></form></div><i></i>",
            _ =>
                HtmxResults.Stream(
                    async (stream, cancellation) =>
                    {
                        await stream.SendAsync(h =>
                            h.Update("#box", new HtmlString("<p>Imported</p>")).UpdateText("i", "100%")
                        );
                        await hasArrived.Task.WaitAsync(cancellation);
                    }
                )
        );

        await tab.Fill("input", "March");
        await tab.Click();
        await tab.Shows("i", "100%");
        hasArrived.SetResult();

        await tab.Shows("#box", "Imported");
    }

    [Theory]
    [BothVersions]
    public async Task A_rejected_form_loads_its_options(HtmxVersion version)
    {
        static string Form(string mark) =>
            $"""
                <form hx-post=/reply hx-swap=outerHTML><input name=street {mark}><button id=go>Save</button>
                <select name=city hx-get=/reply/cities hx-trigger=load hx-swap=innerHTML><option>Loading</select></form>
                """;
        await using var tab = await Safeguarded.Lab(version, Form(""), http =>
            http.Rest() == "cities" ? "<option>Oslo</option>" : http.Status(422, Form("aria-invalid=true"))
        );
        tab.AllowErrorStatuses();
        await tab.Shows("select", "Oslo");

        await tab.Click();
        await tab.Has("[aria-invalid]");

        await tab.Shows("select", "Oslo");
    }

    [Theory]
    [BothVersions]
    public async Task A_late_rejection_is_told_after_another_fields_success(HtmxVersion version)
    {
        var held = new HeldAnswers(http => http.Rest() == "name" ? http.Status(422, "That name is taken") : "Saved");
        await using var tab = await Safeguarded.Lab(
            version,
            """
            <input name=name hx-post=/reply/name hx-target=#status><input name=city hx-post=/reply/city hx-target=#status>
            <p id=status></p>
            """,
            held.Reply
        );
        tab.AllowErrorStatuses();

        await tab.Fill("[name=name]", "Ann");
        await tab.Press("Tab");
        await held.Arrival(1);
        await tab.Type("Oslo");
        await tab.Press("Tab");
        await held.Release(2);
        await tab.Shows("#status", "Saved");
        await held.Release(1);

        // In the status or in a toast.
        await Expect(tab["html"]).ToContainTextAsync("That name is taken");
    }

    [Theory]
    [BothVersions]
    public async Task Both_rows_are_gone_when_the_first_delete_is_carried_out_last(HtmxVersion version)
    {
        var rows = new ConcurrentDictionary<string, bool>
        {
            ["a"] = true,
            ["b"] = true,
            ["c"] = true,
        };
        var slowWork = new HeldAnswers(_ => null);
        string List() =>
            string.Concat(
                rows.Keys.Order()
                    .Select(id => $"<li><button id={id} hx-delete=/reply/{id} hx-target=#list>{id}</button>")
            );
        async Task<object> Delete(HttpContext http)
        {
            await (http.Rest() == "a" ? slowWork.Reply(http) : Task.CompletedTask);
            rows.Remove(http.Rest(), out _);
            return List();
        }

        await using var tab = await Safeguarded.Lab(version, $"<ul id=list>{List()}</ul>", Delete);

        await tab.Click("#a");
        await slowWork.Arrival();
        await tab.Click("#b");
        await tab.Has("#b", 0);
        await slowWork.Release();

        await tab.Shows("#list", "c");
    }

    [Theory]
    [BothVersions]
    public async Task A_poll_by_load_goes_on_after_a_click_within_it(HtmxVersion version)
    {
        static string Feed(int round) =>
            $"""
                <div {(
                    round < 3 ? $"hx-get=/reply?round={round + 1}" : ""
                )} hx-trigger="load delay:100ms" hx-swap=outerHTML>
                <b>{round}</b><button id=go hx-post=/reply/like hx-swap=innerHTML>Like</button></div>
                """;
        var polls = new HeldAnswers(http => Feed(http.Field("round")[0] - '0'));
        await using var tab = await Safeguarded.BusyLab(version, Feed(1), http =>
            http.Rest() == "like" ? "Liked" : polls.Reply(http)
        );

        await polls.Arrival();
        await tab.Click();
        await tab.Shows("#go", "Liked");
        polls.ReleaseAll();

        await tab.Shows("b", "3");
    }

    [Theory]
    [BothVersions]
    public async Task A_slow_poll_lands_around_a_quick_one(HtmxVersion version)
    {
        const string clock = "<p hx-get=/reply/clock hx-trigger='every 90ms'></p>";
        var ticks = 0;
        var boards = new HeldAnswers(_ => $"<h2>new</h2>{clock}");
        await using var tab = await Safeguarded.BusyLab(
            version,
            $"<div hx-get=/reply/board hx-trigger='every 210ms'><h2>old</h2>{clock}</div>",
            http => http.Rest() == "clock" ? $"{Interlocked.Increment(ref ticks)}" : boards.Reply(http)
        );

        await boards.Arrival();
        await tab.Until($"+document.querySelector('p').textContent > {ticks + 1}");
        await boards.Release();

        await tab.Shows("h2", "new");
        boards.ReleaseAll();
    }

    [Theory]
    [BothVersions]
    public async Task A_lazy_panel_lands_after_a_lazy_part_of_its_placeholder(HtmxVersion version)
    {
        var panel = new HeldAnswers(_ => "The report");
        await using var tab = await Safeguarded.BusyLab(
            version,
            "<div id=panel hx-get=/reply/panel hx-trigger=load>Loading <b hx-get=/reply/count hx-trigger=load></b></div>",
            http => http.Rest() == "count" ? "12 rows" : panel.Reply(http)
        );

        await tab.Shows("#panel", "Loading 12 rows");
        await panel.Release();

        await tab.Shows("#panel", "The report");
    }

    [Theory]
    [BothVersions("<form hx-post=/reply><input name=title>{0}<button>Save</button></form>")]
    [BothVersions("<section id=orders><input name=filter hx-get=/reply hx-trigger=input hx-swap=none>{0}</section>")]
    public async Task A_poll_that_holds_no_field_goes_on_beside_typed_text(HtmxVersion version, string around)
    {
        var count = 1;
        await using var tab = await Safeguarded.BusyLab(
            version,
            around.Replace("{0}", "<p id=count hx-get=/reply hx-trigger='every 50ms'></p>"),
            _ => $"{count}"
        );

        await tab.Fill("input", "text");
        count = 2;

        await tab.Shows("#count", "2");
        await tab.HasValue("input", "text");
    }
}
