using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

/// <summary>A browser tab with its own cookies. Closing it fails the test on any console error that was not expected.</summary>
public sealed class Tab : IAsyncDisposable
{
    private const string TokenFetchCount =
        "performance.getEntriesByType('resource').filter(entry => entry.name.endsWith('/antiforgery')).length";

    private const string Busy = ".htmx-request, .htmx-swapping, .htmx-settling";

    // Playwright itself would wait for ever on a promise.
    private static readonly TimeSpan ScriptTimeout = TimeSpan.FromSeconds(30);

    private readonly ConcurrentQueue<string> _errors = new();
    private readonly List<string> _allowed = [];
    private readonly Scenario _scenario;
    private readonly PooledPage _pooled;
    private readonly IPage _page;
    private bool _isReusable;

    private Tab(PooledPage pooled, Scenario scenario)
    {
        _pooled = pooled;
        _page = pooled.Page;
        _scenario = scenario;
        _page.PageError += NoteError;
        _page.Console += NoteMessage;
    }

    /// <summary>The page itself. A test can change anything through it, so no other test gets it afterwards.</summary>
    public IPage Page
    {
        get
        {
            _isReusable = false;
            return NextStep();
        }
    }

    /// <summary>The response that the tab was opened with.</summary>
    public IResponse Document { get; private set; }

    /// <summary>What has reached the scenario's handler.</summary>
    public SeenRequest[] Requests => [.. _scenario.Requests];

    /// <summary>For whom <see cref="Work"/> has run.</summary>
    public string[] Runs => [.. _scenario.Runs];

    public string[] Errors => [.. _errors];

    public ILocator this[string selector] => NextStep().Locator(selector);

    public static async Task<Tab> Open(
        Uri url,
        Scenario scenario = null,
        string scenarioId = "none",
        bool hasBackForwardCache = false
    )
    {
        var page = await (hasBackForwardCache ? PagePool.NewIn(await Chromium.WithBackForwardCache) : PagePool.Take());
        var tab = new Tab(page, scenario) { _isReusable = !hasBackForwardCache };
        await tab.SetCookie(Scenarios.Cookie, scenarioId, url);
        var response = tab.Document = await tab._page.GotoAsync(url.ToString());
        Assert.True(
            response.Ok,
            $"{url} gave {response.Status}: {(response.Ok ? "" : await tab._page.InnerTextAsync("body"))}"
        );
        return tab;
    }

    public static async Task Eventually(Func<bool> condition, string what)
    {
        for (var tries = 0; tries < 750 && !condition(); tries++)
        {
            await Task.Delay(20);
        }

        Assert.True(condition(), $"Expected {what}.");
    }

    /// <summary>The browser and htmx 2 both log a response with an error status.</summary>
    public void AllowErrorStatuses() => Allow("Failed to load resource", "Response Status Error Code");

    public void Allow(params string[] errors) => _allowed.AddRange(errors);

    public Task Logs(string error)
    {
        Allow(error);
        return Eventually(() => _errors.Any(logged => logged.Contains(error)), $"the console error '{error}'");
    }

    public Task Click(string selector = "#go") => NextStep().ClickAsync(selector);

    public Task Fill(string selector, string text) => NextStep().FillAsync(selector, text);

    public Task Press(string key) => NextStep().Keyboard.PressAsync(key);

    /// <summary>Types into whatever has the focus.</summary>
    public Task Type(string text, float delay = 0) => NextStep().Keyboard.TypeAsync(text, new() { Delay = delay });

    public Task Reload() => NextStep().ReloadAsync();

    public Task Back() => NextStep().GoBackAsync();

    public Task Go(string path) => NextStep().GotoAsync(new Uri(new(_page.Url), path).ToString());

    /// <summary>Unlike a write to document.cookie, this has taken effect before the next page is asked for.</summary>
    public Task SetCookie(string name, string value, Uri site = null) =>
        _page.Context.AddCookiesAsync([
            new()
            {
                Name = name,
                Value = value,
                Url = new Uri(site ?? new(_page.Url), "/").ToString(),
            },
        ]);

    public Task<string> Html() => _page.ContentAsync();

    public Task<IDownload> ClickForDownload(string selector = "#go") =>
        _page.RunAndWaitForDownloadAsync(() => Click(selector));

    /// <summary>Clicks, and gives the first response that fits.</summary>
    public Task<IResponse> ClickFor(Func<IResponse, bool> fits, string selector = "#go") =>
        _page.RunAndWaitForResponseAsync(() => Click(selector), fits);

    public Task Shows(string selector, string text) => Expect(this[selector]).ToHaveTextAsync(text);

    public Task Has(string selector, int count = 1) => Expect(this[selector]).ToHaveCountAsync(count);

    public Task IsAt(string path) => Eventually(() => new Uri(_page.Url).PathAndQuery == path, $"the address {path}");

    public Task<T> Eval<T>(string script) => NextStep().EvaluateAsync<T>(script).WaitAsync(ScriptTimeout);

    public Task Run(string script) => NextStep().EvaluateAsync(script).WaitAsync(ScriptTimeout);

    /// <summary>Waits until a script expression holds. It polls from outside, so it works under a policy that forbids eval.</summary>
    public async Task Until(string expression)
    {
        for (var tries = 0; tries < 500 && !await Eval<bool>($"!!({expression})"); tries++)
        {
            await Task.Delay(20);
        }

        Assert.True(await Eval<bool>($"!!({expression})"), $"Expected {expression}.");
    }

    public Task<int> TokenFetches() => Eval<int>(TokenFetchCount);

    public Task HasFetchedToken() => Until($"{TokenFetchCount} > 0");

    /// <summary>What axe rates as serious or critical in the page as it is now.</summary>
    public async Task<string[]> AccessibilityViolations()
    {
        await Run(await File.ReadAllTextAsync(Repository.PathOf("node_modules/axe-core/axe.min.js")));
        return await Eval<string[]>(
            """
            axe.run().then(result => result.violations.filter(rule => ['serious', 'critical'].includes(rule.impact))
              .flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.target} ${node.failureSummary}`)))
            """
        );
    }

    /// <summary>Waits for the given number of requests, and gives the last.</summary>
    public async Task<SeenRequest> Request(int count = 1)
    {
        await Eventually(() => Requests.Length >= count, $"{count} requests");
        return Requests[count - 1];
    }

    /// <summary>
    /// Lets whatever has begun end, before a test says that something did not happen: each timer that is due within
    /// <paramref name="milliseconds"/> has fired, and each request has its answer, or is held by the test's handler.
    /// </summary>
    public async Task Settle(int milliseconds = 200)
    {
        var waiting = Stopwatch.StartNew();
        do
        {
            await Has(Busy, 0);
            Assert.True(waiting.Elapsed < ScriptTimeout, "A request has neither an answer nor reached the handler.");
        } while (await Unanswered(milliseconds) > (_scenario?.Held ?? 0));

        await Has(Busy, 0);
    }

    /// <summary>Checks that exactly this many requests arrive.</summary>
    public async Task HasSent(int count)
    {
        await Eventually(() => Requests.Length >= count, $"{count} requests");
        await Settle();
        Assert.Equal(count, Requests.Length);
    }

    public async ValueTask DisposeAsync()
    {
        _page.PageError -= NoteError;
        _page.Console -= NoteMessage;
        await (_isReusable ? PagePool.Return(_pooled) : _page.Context.CloseAsync());
        string[] unexpected = [.. _errors.Where(error => !_allowed.Exists(error.Contains))];
        Assert.True(unexpected is [], $"The console has errors:\n{string.Join('\n', unexpected)}");
    }

    private IPage NextStep()
    {
        Stalls.BeforeStep();
        return _page;
    }

    private async Task<int> Unanswered(int milliseconds)
    {
        try
        {
            return await Eval<int>($"window[Symbol.for('settle')]({milliseconds})");
        }
        catch (PlaywrightException error) when (error.Message.Contains("context was destroyed"))
        {
            // Another page is loading, which must settle in its turn.
            return int.MaxValue;
        }
    }

    private void NoteError(object sender, string error) => _errors.Enqueue(error);

    private void NoteMessage(object sender, IConsoleMessage message)
    {
        if (message.Type == "error")
        {
            _errors.Enqueue(message.Text);
        }
    }
}
