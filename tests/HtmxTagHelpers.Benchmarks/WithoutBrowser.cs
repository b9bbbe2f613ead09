using System.Diagnostics;
using HtmxTagHelpers.Testing;
using HtmxTagHelpers.Tests;
using Microsoft.Playwright;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>One scenario through the test client and in Chromium, in turns, against the same app on Kestrel.</summary>
internal static class WithoutBrowser
{
    private const int WarmUpRounds = 10;
    private const int Rounds = 21;

    public static async Task RunAsync()
    {
        await using var app = await BrowserApp.StartAsync();
        var address = new Uri(app.Urls.Single());
        using var http = new HttpClient(new SocketsHttpHandler { UseCookies = false }) { BaseAddress = address };

        // The browser keeps its tab and its cache, which is the fastest way to use it.
        await using var browser = await Chromium.Browser;
        var tab = await browser.NewPageAsync();
        List<(double Client, double Browser)> rounds = [];
        for (var round = 0; round < WarmUpRounds + Rounds; round++)
        {
            rounds.Add(
                (await TimeAsync(() => InClientAsync(new(http))), await TimeAsync(() => InBrowserAsync(tab, address)))
            );
        }

        double Median(Func<(double Client, double Browser), double> figure) =>
            rounds.Skip(WarmUpRounds).Select(figure).Order().ElementAt(Rounds / 2);

        Console.WriteLine(
            $"Test client {Median(round => round.Client):F1} ms, Chromium {Median(round => round.Browser):F1} ms"
        );
        Console.WriteLine($"The client is {Median(round => round.Browser / round.Client):F1} times as fast.");
    }

    private static async Task InClientAsync(HtmxTestClient client)
    {
        var page = await client.OpenAsync("/Shops");
        await page.FillAsync("#name", "Corner Shop");
        await page.ClickAsync("#save");
        Require(page.Text("#count") == "26 in all");
        await page.ClickAsync("#delete-3");
        Require(page.Text("#count") == "25 in all");
    }

    private static async Task InBrowserAsync(IPage tab, Uri address)
    {
        // This returns at the next frame, where an assertion of Playwright's would wait longer between its tries.
        Task Shows(string text) => tab.WaitForFunctionAsync("text => count.textContent === text", text);

        await tab.GotoAsync(new Uri(address, "/Shops").AbsoluteUri);
        await tab.FillAsync("#name", "Corner Shop");
        await tab.ClickAsync("#save");
        await Shows("26 in all");
        await tab.ClickAsync("#delete-3");
        await Shows("25 in all");
    }

    private static void Require(bool isAsExpected)
    {
        if (!isAsExpected)
        {
            throw new InvalidOperationException("The page does not show the count that the scenario leads to.");
        }
    }

    private static async Task<double> TimeAsync(Func<Task> scenario)
    {
        var start = Stopwatch.GetTimestamp();
        await scenario();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
