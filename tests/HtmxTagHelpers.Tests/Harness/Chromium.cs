using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

/// <summary>One browser for the whole run: the one that CHROME_BIN names, else one on PATH, else Playwright's own.</summary>
internal static class Chromium
{
    // The headless shell comes first, because it opens a tab several times as fast.
    private static readonly string[] Names =
    [
        "chromium-headless-shell",
        "chromium",
        "chromium-browser",
        "google-chrome",
        "google-chrome-stable",
        "chrome.exe",
    ];
    private static readonly Lazy<Task<IBrowser>> Launched = new(() => Task.Run(Launch));

    public static Task<IBrowser> Browser => Launched.Value;

    private static async Task<IBrowser> Launch()
    {
        var path = Environment.GetEnvironmentVariable("CHROME_BIN") is { Length: > 0 } named ? named : OnPath();
        if (path is null && Microsoft.Playwright.Program.Main(["install", "chromium"]) != 0)
        {
            throw new InvalidOperationException(
                "No Chromium or Chrome was found, and none could be installed. Set CHROME_BIN to one."
            );
        }

        SetDefaultExpectTimeout(10_000);
        var playwright = await Playwright.CreateAsync();
        return await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = path, Args = ["--disable-gpu", "--disable-quic"] }
        );
    }

    private static string OnPath() =>
        Names
            .SelectMany(name =>
                Environment
                    .GetEnvironmentVariable("PATH")
                    .Split(Path.PathSeparator)
                    .Select(folder => Path.Combine(folder, name))
            )
            .FirstOrDefault(File.Exists);
}
