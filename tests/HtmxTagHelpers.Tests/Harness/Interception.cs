using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

/// <summary>Lets a test answer or hold a tab's requests.</summary>
internal static class Interception
{
    public static Task Route(this Tab tab, string pattern, Func<IRoute, Task> handler) =>
        InForce(tab, tab.Page.RouteAsync(pattern, handler));

    public static Task Route(this Tab tab, Func<string, bool> fitsUrl, Func<IRoute, Task> handler) =>
        InForce(tab, tab.Page.RouteAsync(fitsUrl, handler));

    /// <summary>A key can reach a busy page before a new route does, and its request would pass by. A script cannot.</summary>
    private static async Task InForce(Tab tab, Task adding)
    {
        await adding;
        await tab.Run("0");
    }
}
