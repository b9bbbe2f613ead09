using System.Text.Json;
using HtmxTagHelpers.Tests;
using Microsoft.Playwright;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>The main thread's time for one large swap or submit, with more and less of our script, in turns.</summary>
internal static class InBrowser
{
    private const int WarmUpRounds = 3;

    // It ends once the rows have settled and have been drawn.
    private const string Swap = """
        async count => {
          const settled = new Promise(resolve => ['htmx:afterSettle', 'htmx:after:settle'].forEach(name => addEventListener(name, resolve, { once: true })));
          await Promise.all([htmx.ajax('GET', `?rows=${count}`, '#rows'), settled]);
          await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
          if (rows.childElementCount !== count) throw new Error('The rows are missing.');
        }
        """;

    private const string Submit = """
        async () => {
          const form = document.forms[0];
          const state = () => [...document.querySelectorAll('td input')].map(field => field.value + field.checked).join();
          const sent = state();
          const settled = new Promise(resolve => ['htmx:afterSettle', 'htmx:after:settle'].forEach(name => addEventListener(name, resolve, { once: true })));
          form.querySelector('button').click();
          await settled;
          await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
          if (form.isConnected || state() !== sent) throw new Error('The echo is missing.');
        }
        """;

    private const string EditOneField = """
        const field = document.querySelector('td input');
        field.focus();
        field.select();
        document.execCommand('insertText', false, String(Number(field.value) + 1));
        """;

    // The last round's echo has come back ticked.
    private const string TickEachBox = """
        const boxes = document.querySelectorAll('td input');
        for (const box of boxes) box.checked = box.defaultChecked = false;
        for (const box of boxes) box.click();
        """;

    private delegate Task Comparing(IBrowser browser, HtmxVersion version, int rows, string app, string guarded);

    public static Task RunAsync(int[] sizes) => ForEachAsync(sizes, async (browser, version, rows, app, guarded) =>
        {
            Console.WriteLine($"\n{version}, {rows:N0} rows");
            await CompareAsync(
                browser,
                new(Swap, rows, Rounds: rows > 1000 ? 7 : 31),
                ("htmx alone", $"{app}/Swap/plain"),
                ("With our script", $"{app}/Swap/ours"),
                ("With safeguards", $"{guarded}/Swap/ours")
            );
        });

    /// <summary>A large form is submitted and replaced by its echo, with the safeguards against without them.</summary>
    public static Task RunFormsAsync(int[] sizes) => ForEachAsync(sizes, async (browser, version, rows, app, guarded) =>
        {
            foreach (var (shape, input) in new[] { ("lines", EditOneField), ("boxes", TickEachBox) })
            {
                Console.WriteLine($"\n{version}, a submit and a swap of {rows:N0} {shape}");
                await CompareAsync(
                    browser,
                    new(Submit, rows, Rounds: rows > 1000 ? 7 : 15, input),
                    ("Safeguards off", $"{app}/Echo/{shape}/{rows}"),
                    ("Safeguards on", $"{guarded}/Echo/{shape}/{rows}")
                );
            }
        });

    private static async Task ForEachAsync(int[] sizes, Comparing compare)
    {
        await using var browser = await Chromium.Browser;
        foreach (var version in Enum.GetValues<HtmxVersion>())
        {
            await using var app = await BrowserApp.StartAsync(options => options.Version = version);
            await using var guarded = await BrowserApp.StartAsync(options =>
                (options.Version, options.Safeguards.Enabled) = (version, true)
            );
            foreach (var rows in sizes)
            {
                await compare(browser, version, rows, app.Urls.Single(), guarded.Urls.Single());
            }
        }
    }

    private static async Task CompareAsync(IBrowser browser, Work work, params (string Name, string Url)[] contenders)
    {
        var tabs = await Task.WhenAll(contenders.Select(contender => OpenAsync(browser, contender.Url)));
        var samples = Array.ConvertAll(contenders, _ => new List<(double All, double Script)>());
        var order = Enumerable.Range(0, contenders.Length).ToArray();
        for (var round = 0; round < WarmUpRounds + work.Rounds; round++)
        {
            Random.Shared.Shuffle(order);
            foreach (var i in order)
            {
                samples[i].Add(await MeasureAsync(tabs[i].Page, tabs[i].DevTools, work));
            }
        }

        double Median(IEnumerable<double> values) => values.Skip(WarmUpRounds).Order().ElementAt(work.Rounds / 2);

        foreach (var (contender, own) in contenders.Zip(samples))
        {
            var all = Median(own.Zip(samples[0], (mine, plain) => mine.All / plain.All));
            var script = Median(own.Zip(samples[0], (mine, plain) => mine.Script / plain.Script));
            var more = Median(own.Zip(samples[0], (mine, plain) => mine.All - plain.All));
            Console.WriteLine(
                $"  {contender.Name, -18} ratio {all:F3} {Median(own.Select(sample => sample.All)), 7:N0} ms {more, 7:+0.0;-0.0;0.0} ms; without style and layout {script:F3}"
            );
        }

        await Task.WhenAll(tabs.Select(tab => tab.Page.CloseAsync()));
    }

    private static async Task<(IPage Page, ICDPSession DevTools)> OpenAsync(IBrowser browser, string url)
    {
        var page = await browser.NewPageAsync();
        var devTools = await page.Context.NewCDPSessionAsync(page);
        await devTools.SendAsync("Performance.enable", new() { ["timeDomain"] = "threadTicks" });
        await page.GotoAsync(url);
        return (page, devTools);
    }

    private static async Task<(double All, double Script)> MeasureAsync(IPage page, ICDPSession devTools, Work work)
    {
        // The input is drawn before the clock starts.
        await page.EvaluateAsync(
            $"() => {{ {work.Input} return new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve))); }}"
        );
        await devTools.SendAsync("HeapProfiler.collectGarbage");
        var before = await devTools.SendAsync("Performance.getMetrics");
        await page.EvaluateAsync(work.Script, work.Rows);
        var after = await devTools.SendAsync("Performance.getMetrics");

        double Spent(string metric) => 1000 * (Read(after.Value, metric) - Read(before.Value, metric));
        return (Spent("TaskDuration"), Spent("TaskDuration") - Spent("RecalcStyleDuration") - Spent("LayoutDuration"));
    }

    private static double Read(JsonElement metrics, string name) =>
        metrics
            .GetProperty("metrics")
            .EnumerateArray()
            .Single(metric => metric.GetProperty("name").ValueEquals(name))
            .GetProperty("value")
            .GetDouble();

    /// <summary>Input is what the user does before each round. It is not timed.</summary>
    private sealed record Work(string Script, int Rows, int Rounds, string Input = "");
}
