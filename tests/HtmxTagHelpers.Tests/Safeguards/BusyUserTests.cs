using System.Collections.Concurrent;
using System.Globalization;
using CsCheck;

namespace HtmxTagHelpers.Tests;

/// <summary>A user works in a list of row forms, while answers come late, out of order or as failures, and a poll runs.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class BusyUserTests
{
    private const int RowCount = 3;

    private enum Act
    {
        Type,
        Tick,
        Tab,
        Submit,
    }

    [Theory]
    [BothVersions(1, "hx-swap=outerHTML")]
    [BothVersions(2, "hx-swap=outerHTML")]
    [BothVersions(3, "hx-target=#list")]
    [BothVersions(4, "hx-target=#list")]
    public async Task Nothing_is_lost_or_in_another_record(HtmxVersion version, int seed, string swap)
    {
        var server = new RowServer(swap, seed);
        await using var tab = await Safeguarded
            .On(version)
            .Lab(
                html =>
                    $"<div id=list hx-get=/reply hx-trigger='every 70ms [!window.isOver]'>{html.Raw(server.List())}</div>",
                server.Reply
            );
        tab.AllowErrorStatuses();
        await KeepSavesInOrder(tab, server);

        // The toasts of the failures would cover the rows.
        await tab.Run(
            "document.head.insertAdjacentHTML('beforeend', '<style>.htmx-toast{display:none!important}</style>')"
        );
        var entered = Enumerable.Repeat(new Row("", false), RowCount).ToArray();
        var sinceSubmit = new List<Row>[RowCount];
        var steps = Gen.Select(
            Gen.Int[0, RowCount - 1],
            Seeded.OneOf(Act.Type, Act.Type, Act.Tick, Act.Tab, Act.Submit)
        );
        foreach (var (id, act) in steps.Take(45, (ulong)seed))
        {
            await Perform(tab, id, act);
            entered[id] = act switch
            {
                Act.Type => entered[id] with { Text = entered[id].Text + Letters(id) },
                Act.Tick => entered[id] with { IsDone = !entered[id].IsDone },
                _ => entered[id],
            };
            sinceSubmit[id] = act == Act.Submit ? [] : sinceSubmit[id];
            sinceSubmit[id]?.Add(entered[id]);
        }

        await tab.Run("window.isOver = true");
        await tab.Settle();
        await tab.Settle();

        var shown = await tab.Eval<string[]>(
            "[...document.forms].map(form => `${form.Text.value} ${form.IsDone.checked}`)"
        );
        Assert.Equal(entered.Select(row => $"{row.Text} {(row.IsDone ? "true" : "false")}"), shown);
        Assert.False(await tab.Eval<bool>("document.activeElement === document.body"), "The focus is on the body.");
        Assert.NotEqual(0, server.Failures);
        for (var id = 0; id < RowCount; id++)
        {
            server.AssertHoldsLast(id, sinceSubmit[id]);
        }
    }

    /// <summary>On two connections, a row's older save could arrive last and undo the newer, as with htmx alone.</summary>
    private static Task KeepSavesInOrder(Tab tab, RowServer server)
    {
        var sent = 0;
        return tab.Route("**/reply?save", async route =>
        {
            var earlier = Interlocked.Increment(ref sent) - 1;
            await Tab.Eventually(() => server.Saves >= earlier, "the earlier saves");
            await route.ContinueAsync();
        });
    }

    private static string Letters(int id) => new((char)('a' + id), 2);

    private static async Task Perform(Tab tab, int id, Act act)
    {
        var field = $"document.forms[{id}].{(act == Act.Tick ? "IsDone" : "Text")}";
        await tab.Run(
            $"document.activeElement === {field} || ({field}.focus(), {field}.setSelectionRange && {field}.type === 'text' && {field}.setSelectionRange(999, 999))"
        );
        await (
            act switch
            {
                Act.Type => tab.Type(Letters(id), delay: 15),
                // A browser drops a Space whose key goes up only after a swap.
                Act.Tick => tab.Run($"{field}.click()"),
                Act.Tab => tab.Press("Tab"),
                _ => Submit(tab, id),
            }
        );
    }

    /// <summary>Until new content has settled, htmx does not hear its submit, and Enter would load a whole page.</summary>
    private static Task Submit(Tab tab, int id) =>
        tab.Run(
            $$"""
            async () => {
              while (document.forms[{{id}}].closest('.htmx-added')) await new Promise(resolve => setTimeout(resolve));
              document.forms[{{id}}].querySelector('button').click();
            }
            """
        );

    private sealed record Row(string Text, bool IsDone);

    private sealed class RowServer(string swap, int seed)
    {
        private readonly Row[] _rows = [.. Enumerable.Repeat(new Row("", false), RowCount)];
        private readonly ConcurrentDictionary<int, (Row Row, bool HasFailed)> _lastPosts = new();
        private readonly int[] _delays = Gen.Int[0, 120].Take(97, (ulong)seed);
        private Task _lastListSent = Task.CompletedTask;
        private int _requests;

        public int Failures { get; private set; }

        public int Saves { get; private set; }

        public string List() => string.Concat(Enumerable.Range(0, RowCount).Select(Form));

        public async Task<object> Reply(HttpContext http)
        {
            var number = Interlocked.Increment(ref _requests);
            var fails = number % 5 == 0;
            var answer = Answer(http, fails);
            var isSave = HttpMethods.IsPost(http.Request.Method);
            if (isSave)
            {
                Saves++;
            }

            await Task.Delay(_delays[number % _delays.Length]);

            var isSavedList = !fails && isSave && swap.Contains("#list");
            return isSavedList ? await NewestList(http.Response) : answer;
        }

        /// <summary>htmx 2 reads a queued submit's values when it sends it, so what was entered since may go along.</summary>
        public void AssertHoldsLast(int id, List<Row> sinceSubmit)
        {
            var (posted, hasFailed) = _lastPosts.GetValueOrDefault(id);
            if (sinceSubmit is null)
            {
                Assert.Null(posted);
                return;
            }

            Assert.StartsWith(sinceSubmit[0].Text, posted.Text);
            Assert.StartsWith(posted.Text, sinceSubmit[^1].Text);
            Assert.Contains(sinceSubmit, row => row.IsDone == posted.IsDone);
            Assert.True(hasFailed || _rows[id] == posted, $"Row {id} holds {_rows[id]}.");
        }

        /// <summary>Each answer to a POST is shown, so an old list would undo a later save on the page, as with htmx alone.</summary>
        private async Task<string> NewestList(HttpResponse response)
        {
            var sent = new TaskCompletionSource();
            response.OnCompleted(() => Task.Run(sent.SetResult));
            await Interlocked.Exchange(ref _lastListSent, sent.Task);
            return List();
        }

        private string Answer(HttpContext http, bool fails)
        {
            Failures += fails ? 1 : 0;
            if (HttpMethods.IsGet(http.Request.Method))
            {
                return fails ? http.Status(503) : List();
            }

            var id = int.Parse(http.Field("Id"), CultureInfo.InvariantCulture);
            var row = new Row(http.Field("Text"), http.Field("IsDone") == "true");
            _lastPosts[id] = (row, fails);
            if (fails)
            {
                return http.Status(500);
            }

            _rows[id] = row;
            return swap.Contains("#list") ? List() : Form(id);
        }

        private string Form(int id) =>
            $"""
                <form hx-post=/reply?save {swap}><input type=hidden id=Id name=Id value={id}><input id=Text name=Text value="{_rows[
                    id
                ].Text}">
                <input type=checkbox id=IsDone name=IsDone value=true {(
                    _rows[id].IsDone ? "checked" : ""
                )}><button>Save</button></form>
                """;
    }
}
