using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

/// <summary>One browser for the whole run: the one that CHROME_BIN names, else one on PATH, else Playwright's own.</summary>
internal static class Chromium
{
    private static readonly string[] FullBrowsers =
    [
        "chromium",
        "chromium-browser",
        "google-chrome",
        "google-chrome-stable",
        "chrome.exe",
    ];
    private static readonly Lazy<Task<IBrowser>> Launched = new(() => Task.Run(() => Launch(keepsPages: false)));
    private static readonly Lazy<Task<IBrowser>> LaunchedWithCache = new(() =>
        Task.Run(() => Launch(keepsPages: true))
    );

    public static Task<IBrowser> Browser => Launched.Value;

    /// <summary>A second one, which keeps the pages that it leaves, as a user's does. Playwright switches that off.</summary>
    public static Task<IBrowser> WithBackForwardCache => LaunchedWithCache.Value;

    private static async Task<IBrowser> Launch(bool keepsPages)
    {
        // The headless shell opens a tab several times as fast, but has no back/forward cache.
        var names = keepsPages ? FullBrowsers : ["chromium-headless-shell", .. FullBrowsers];
        var path = Environment.GetEnvironmentVariable("CHROME_BIN") is { Length: > 0 } named ? named : OnPath(names);
        if (path is null && Microsoft.Playwright.Program.Main(["install", "chromium"]) != 0)
        {
            throw new InvalidOperationException(
                "No Chromium or Chrome was found, and none could be installed. Set CHROME_BIN to one."
            );
        }

        SetDefaultExpectTimeout(10_000);
        var playwright = await Playwright.CreateAsync();
        return await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = path,
                // Of Playwright's own browsers, this names the full one.
                Channel = keepsPages && path is null ? "chromium" : null,
                Args = ["--disable-gpu", "--disable-quic"],
                IgnoreDefaultArgs = keepsPages ? ["--disable-back-forward-cache"] : null,
            }
        );
    }

    private static string OnPath(string[] names) =>
        names
            .SelectMany(name =>
                Environment
                    .GetEnvironmentVariable("PATH")
                    .Split(Path.PathSeparator)
                    .Select(folder => Path.Combine(folder, name))
            )
            .FirstOrDefault(File.Exists);
}
