using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

/// <summary>A browser context with its renderer process costs more than a test does, so tests hand theirs on.</summary>
internal static class PagePool
{
    private static readonly ConcurrentBag<PooledPage> Idle = [];

    public static async Task<PooledPage> Take() =>
        Idle.TryTake(out var idle) ? idle : await NewIn(await Chromium.Browser);

    public static async Task<PooledPage> NewIn(IBrowser browser)
    {
        var context = await browser.NewContextAsync(
            new()
            {
                ViewportSize = new() { Width = 900, Height = 600 },
            }
        );
        await context.AddInitScriptAsync(
            scriptPath: Repository.PathOf("tests/HtmxTagHelpers.Tests/Harness/activity.js")
        );
        var page = await context.NewPageAsync();
        return new(page, await context.NewCDPSessionAsync(page));
    }

    /// <summary>Takes away all that a page can leave behind, and keeps it for the next test.</summary>
    public static async Task Return(PooledPage used)
    {
        var page = used.Page;
        try
        {
            await page.EvaluateAsync("sessionStorage.clear(); localStorage.clear()").WaitAsync(TimeSpan.FromSeconds(5));
            await page.GotoAsync("about:blank");
            await Task.WhenAll(
                page.Context.ClearCookiesAsync(),
                page.Mouse.MoveAsync(0, 0),
                used.DevTools.SendAsync("Page.resetNavigationHistory")
            );
            Idle.Add(used);
        }
        catch (Exception error) when (error is PlaywrightException or TimeoutException)
        {
            // It was in the middle of a navigation, so its state is not known.
            await page.Context.CloseAsync();
        }
    }
}

internal sealed record PooledPage(IPage Page, ICDPSession DevTools);
