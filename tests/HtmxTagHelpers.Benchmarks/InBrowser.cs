using System.Text.Json;
using HtmxTagHelpers.Tests;
using Microsoft.Playwright;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>The main thread's time for one large swap, with our script against htmx alone, in turns.</summary>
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

    public static async Task RunAsync(int[] sizes)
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
                Console.WriteLine($"\n{version}, {rows:N0} rows");
                await CompareAsync(
                    browser,
                    rows,
                    ("htmx alone", $"{app.Urls.Single()}/Swap/plain"),
                    ("With our script", $"{app.Urls.Single()}/Swap/ours"),
                    ("With safeguards", $"{guarded.Urls.Single()}/Swap/ours")
                );
            }
        }
    }

    private static async Task CompareAsync(IBrowser browser, int rows, params (string Name, string Url)[] contenders)
    {
        var rounds = rows > 1000 ? 7 : 31;
        var tabs = await Task.WhenAll(contenders.Select(contender => OpenAsync(browser, contender.Url)));
        var samples = Array.ConvertAll(contenders, _ => new List<(double All, double Script)>());
        var order = Enumerable.Range(0, contenders.Length).ToArray();
        for (var round = 0; round < WarmUpRounds + rounds; round++)
        {
            Random.Shared.Shuffle(order);
            foreach (var i in order)
            {
                samples[i].Add(await MeasureAsync(tabs[i].Page, tabs[i].DevTools, rows));
            }
        }

        double Median(IEnumerable<double> values) => values.Skip(WarmUpRounds).Order().ElementAt(rounds / 2);

        foreach (var (contender, own) in contenders.Zip(samples))
        {
            var all = Median(own.Zip(samples[0], (mine, plain) => mine.All / plain.All));
            var script = Median(own.Zip(samples[0], (mine, plain) => mine.Script / plain.Script));
            Console.WriteLine(
                $"  {contender.Name, -18} ratio {all:F3} {Median(own.Select(sample => sample.All)), 7:N0} ms; without style and layout {script:F3}"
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

    private static async Task<(double All, double Script)> MeasureAsync(IPage page, ICDPSession devTools, int rows)
    {
        await devTools.SendAsync("HeapProfiler.collectGarbage");
        var before = await devTools.SendAsync("Performance.getMetrics");
        await page.EvaluateAsync(Swap, rows);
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
}
