using System.Collections.Concurrent;
using HtmxTagHelpers.CrudSite;

namespace HtmxTagHelpers.Tests;

/// <summary>The app in the scaffolder's shape, with data for one test.</summary>
internal sealed class Crud
{
    public const string Dialog = "dialog.htmx-dialog:modal";

    private static readonly ConcurrentDictionary<string, Lazy<Host<Stores>>> Hosts = new();

    public Crud(HtmxVersion version, bool safeguards = false, params string[] more)
    {
        string[] settings = [$"Htmx:Version={version}", $"Htmx:Safeguards:Enabled={safeguards}", .. more];
        Host = Hosts.GetOrAdd(string.Join(' ', settings), _ => new(() => new(settings))).Value;
    }

    public Host<Stores> Host { get; }

    public string Id { get; } = Guid.NewGuid().ToString("N");

    public Store Store => Host.Services.GetRequiredService<Stores>()[Id];

    /// <summary>Opens the dialog of the page Board, and submits a name in it.</summary>
    public static async Task Add(Tab tab, string name, string link = "#quick", string button = "#save")
    {
        await tab.Click(link);
        await tab.Fill("#Name", name);
        await tab.Click(button);
    }

    public Visitor Visit() => new(Host.Address, Id);

    /// <summary>The mark is gone once the browser has loaded another document.</summary>
    public async Task<Tab> Open(string path)
    {
        var tab = await Tab.Open(new(Host.Address, path), scenarioId: Id);
        await tab.Run("window.isFirstDocument = true");
        return tab;
    }

    /// <summary>Keeps the first request that fits from its handler, until it is let go.</summary>
    public (Task Arrived, Action LetGo) Hold(Func<HttpRequest, bool> fits)
    {
        var (arrived, released) = (new TaskCompletionSource(), new TaskCompletionSource());
        Store.BeforeRequest = http => fits(http.Request) && arrived.TrySetResult() ? released.Task : Task.CompletedTask;
        return (arrived.Task.WaitAsync(TimeSpan.FromSeconds(20)), released.SetResult);
    }
}
