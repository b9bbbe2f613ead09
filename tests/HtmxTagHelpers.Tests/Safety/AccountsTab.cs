using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

/// <summary>What a user does in one tab of <see cref="AccountsApp"/>. Each action ends when the page has come to rest.</summary>
internal sealed class AccountsTab(Site site, Ledger ledger, IPage page, Tab owner = null) : IAsyncDisposable
{
    public const string AnHourPasses = "void (now => Date.now = () => now() + 3600_000)(Date.now)";

    private const string AtRest = """
        document.readyState == 'complete' && window.fetches === 0
          && !document.querySelector('.htmx-request, .htmx-swapping, .htmx-settling, .htmx-added')
        """;

    private const string State = """
        JSON.stringify({
          fetches: window.fetches,
          live: document.documentElement.dataset.htmxLive,
          renderings: [...document.querySelectorAll('section')].map(panel => `${panel.id} ${panel.querySelector('button')?.value}`),
          busy: [...document.querySelectorAll('[class*=htmx-]')].map(element => `${element.localName} ${element.className}`),
        })
        """;

    private readonly HashSet<string> _leftAddresses = [];

    public IPage Page => page;

    public Ledger Ledger => ledger;

    private string Address => new Uri(page.Url).AbsolutePath;

    /// <summary>Opens a page of the shop as a visitor, in a browser of its own.</summary>
    public static async Task<AccountsTab> Open(
        HtmxVersion version,
        ClaimShape shape = ClaimShape.Sub,
        StaffScheme staff = StaffScheme.NamedByAttribute,
        string address = null
    )
    {
        var (site, scenario) = (AccountsApp.On(version, staff), new Scenario { Markup = AccountsPages.Markup });
        var ledger = Ledger.Of(scenario);
        ledger.Shape = shape;

        var owner = await site.Open(address ?? AccountsPages.NewAddress(Area.Shop), scenario);
        owner.AllowErrorStatuses();
        var tab = new AccountsTab(site, ledger, owner.Page, owner);
        await tab.Arrives(lastRendering: 0);
        return tab;
    }

    /// <summary>Opens another tab with the same cookies. It closes with this one.</summary>
    public async Task<AccountsTab> OpenAnother()
    {
        var tab = new AccountsTab(site, ledger, await page.Context.NewPageAsync());
        await tab.Load(Area.Shop);
        return tab;
    }

    public Task Load(Area area, bool isLive = false) =>
        Navigate(() => page.GotoAsync(new Uri(site.Address, AccountsPages.NewAddress(area, isLive)).ToString()));

    public Task Follow(string link) => Navigate(() => Press(link));

    public Task FollowBoostedLink(Area area, bool isLive = false) => Follow($"#{area} .{(isLive ? "live" : "still")}");

    public Task<bool> CanGoBack() => page.EvaluateAsync<bool>("navigation.canGoBack");

    public Task Back() => Navigate(() => page.EvaluateAsync("void setTimeout(() => history.back())"));

    public async Task Reload()
    {
        var before = ledger.LastRendering;
        await page.ReloadAsync();
        await Arrives(before);
    }

    public Task Become(string person, Area area, SignInForm form)
    {
        var button = $"#{area} .{form} [value={person}]";
        return form == SignInForm.Htmx ? Post(button, "/become") : Follow(button);
    }

    /// <summary>Signs in or out as another tab would: with the same cookies, and without our script.</summary>
    public Task BecomeElsewhere(string person, Area area) =>
        page.EvaluateAsync(
            $"fetch('{area.Prefix}/become', {{ method: 'POST', body: new URLSearchParams('person={person}') }}).then(() => {{}})"
        );

    /// <summary>Starts a poll, which its first answer ends.</summary>
    public async Task Poll(Area area)
    {
        await page.EvaluateAsync(
            $"""
            document.querySelector('main').insertAdjacentHTML('beforeend',
              '<p id=poll hx-get={area.Prefix}/poll hx-trigger="every 50ms" hx-swap=outerHTML></p>');
            htmx.process(document.getElementById('poll'))
            """
        );
        await RestsWith("!document.getElementById('poll')");
    }

    public async Task LoadLazyPanel()
    {
        var before = ledger.LastRendering;
        await Press("#load");
        await RestsWith($"{RenderingIn(Panel.Lazy)} > {before}");
    }

    public async Task RefreshLivePanel()
    {
        var before = ledger.LastRendering;
        await site.Publish(Address);
        await RestsWith($"{RenderingIn(Panel.Live)} > {before}");
    }

    /// <summary>The first of these that the page shows.</summary>
    public async Task<Panel> FirstOf(params Panel[] panels) =>
        panels[await page.EvaluateAsync<int>($"[{string.Join(',', panels.Select(RenderingIn))}].findIndex(Boolean)")];

    /// <summary>Whether this page has been given markup for a signed-in user other than this one.</summary>
    public async Task<bool> HasShownOthers(string user)
    {
        var shown = await page.EvaluateAsync<int[]>("renderings.get(location.pathname)");
        return shown.Select(number => ledger.RenderingOf(number).User).Any(its => its != user && its != People.Nobody);
    }

    public Task LetAnHourPass() => page.EvaluateAsync(AnHourPasses);

    public async Task<Save> Save(Saver saver, Panel panel = Panel.Page)
    {
        var before = ledger.Saves.Count;
        await Post($"#{panel} .{saver}", "/save");
        return Assert.Single(ledger.Saves.Skip(before));
    }

    public Task Rests() => RestsWith("true");

    public ValueTask DisposeAsync() => owner?.DisposeAsync() ?? default;

    private static string RenderingIn(Panel panel) => $"Number(document.querySelector('#{panel} button')?.value)";

    // By the keyboard, because a toast may cover the element.
    private Task Press(string selector) => page.PressAsync(selector, "Enter");

    private async Task Post(string button, string path)
    {
        await page.RunAndWaitForResponseAsync(
            () => Press(button),
            response => response.Url.EndsWith(path, StringComparison.Ordinal),
            new() { Timeout = 15_000 }
        );
        await Rests();
    }

    private async Task Navigate(Func<Task> leave)
    {
        var (left, before) = (Address, ledger.LastRendering);
        _leftAddresses.Add(left);
        await leave();
        await RestsWith(
            $"location.pathname != '{left}' && location.pathname == document.querySelector('main')?.dataset.address"
        );

        // The tab may still have the topic of a page that it returns to. Then only a publish makes it ask.
        var address = await page.EvaluateAsync<string>("location.pathname");
        if (_leftAddresses.Contains(address))
        {
            await site.Publish(address);
        }

        await Arrives(before);
    }

    // A subscriber asks once as soon as it has joined its topic. A page without one has nothing to wait for.
    private Task Arrives(int lastRendering) =>
        RestsWith($"!({RenderingIn(Panel.Live)} <= Math.max({lastRendering}, {RenderingIn(Panel.Page)}))");

    private async Task RestsWith(string condition)
    {
        try
        {
            await page.WaitForFunctionAsync(
                $"{condition} && {AtRest}",
                null,
                new() { PollingInterval = 10, Timeout = 15_000 }
            );
        }
        catch (TimeoutException)
        {
            var state = await page.EvaluateAsync<string>(State);
            Assert.Fail($"Expected {page.Url} to come to rest with {condition}, but it has {state}.");
        }
    }
}
