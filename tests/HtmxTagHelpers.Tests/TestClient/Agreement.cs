using System.Diagnostics;
using HtmxTagHelpers.Testing;

namespace HtmxTagHelpers.Tests;

/// <summary>Runs steps through the test client and then in Chromium, and notes where they differ.</summary>
internal sealed class Agreement(RequestLog clientLog, RequestLog browserLog)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);
    private readonly List<string> _differences = [];
    private int _compared;

    /// <summary>The flows that a strict client has ended. The steps before are compared.</summary>
    public int Reported { get; private set; }

    public async Task Compare(string name, HtmxTestClient client, string path, Tab tab, params Step[] steps)
    {
        HtmxTestPage page = null;
        async Task Open(HtmxTestPage none)
        {
            page = await client.OpenAsync(path);
            page.OnPrompt = _ => "an answer";
        }

        async Task Go(Tab opened)
        {
            await opened.Go(path);
            await opened.Run(
                "() => { sessionStorage.removeItem('htmx-history-cache'); confirm = () => true; prompt = () => 'an answer'; }"
            );
        }

        Step[] all = [new("open", Open, Go), .. steps];
        List<string> expected = [];
        var start = clientLog.Count;
        foreach (var step in all)
        {
            var error = await Record.ExceptionAsync(() => step.InClient(page));
            if (error is HtmxTestException && client.Strict && error.Message.Contains("is strict"))
            {
                Reported++;
                break;
            }

            error ??= page.Skipped is [var noise, ..] ? new InvalidOperationException($"Skipped {noise}") : null;
            if (error is not null)
            {
                _differences.Add($"{name}, {step.Name}: {error}");
                return;
            }

            expected.Add($"{clientLog.Since(start)}\n{PageState.Of(page)}");
        }

        start = browserLog.Count;
        foreach (var (step, state) in all.Zip(expected))
        {
            await step.InBrowser(tab);
            if (await Awaited(state, tab, start) is var seen && seen != state)
            {
                _differences.Add($"{name}, {step.Name}:\n{FirstDifference(state, seen)}");
                return;
            }

            _compared++;
        }
    }

    public void AssertNoDifference()
    {
        Assert.True(_differences.Count == 0, string.Join("\n\n", _differences));
        Assert.NotEqual(0, _compared);
    }

    private static string FirstDifference(string client, string browser)
    {
        var (ours, theirs) = (client.Split('\n'), browser.Split('\n'));
        var same = ours.Zip(theirs).TakeWhile(pair => pair.First == pair.Second).Count();
        return $"client:  {string.Concat(ours.Skip(same).Take(2))}\nbrowser: {string.Concat(theirs.Skip(same).Take(2))}";
    }

    /// <summary>The browser's state, once it has been as expected twice in a row, or the time is up.</summary>
    private async Task<string> Awaited(string expected, Tab tab, int start)
    {
        var clock = Stopwatch.StartNew();
        var matches = 0;
        while (true)
        {
            var page = await PageState.Of(tab);
            var seen = $"{browserLog.Since(start)}\n{page}";
            matches = seen == expected ? matches + 1 : 0;
            if (matches == 2 || clock.Elapsed > Patience)
            {
                return seen;
            }

            await Task.Delay(10);
        }
    }
}
