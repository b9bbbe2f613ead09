using System.Diagnostics;

namespace HtmxTagHelpers.Tests;

/// <summary>Random walks over a boosted site, whose oracle is the same site unboosted.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class SameAsUnboostedTests
{
    private const string State = """
        () => {
          const attributes = element => [...element?.attributes ?? []].filter(({ name, value }) => value && !/hx-|htmx/.test(name)).map(({ name, value }) => `${name}=${value}`).sort();
          const inForce = ['site', 'admin'].map(name => document.body && getComputedStyle(document.body).getPropertyValue(`--in-force-${name}`));
          const isReady = document.readyState === 'complete' && !document.querySelector('.htmx-request,.htmx-settling,.htmx-added,[aria-busy]');
          return isReady ? JSON.stringify([location.pathname + new URLSearchParams(location.search) + location.hash, document.title, document.querySelector('h1')?.textContent.trim(),
            attributes(document.documentElement), attributes(document.body), inForce, Math.round(scrollY)]) : 'busy';
        }
        """;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private static readonly string[] Moves =
    [
        .. "home second admin private to-notes moved missing picture search".Split(' '),
        .. "save save-to-admin save-to-notes refuse sign-out".Split(' '),
        .. "scroll scroll deploy back back back forward".Split(' '),
    ];

    [Theory]
    [BothVersions(1, false)]
    [BothVersions(2, false)]
    [BothVersions(3, true)]
    public async Task Each_step_ends_as_it_does_in_the_browser(HtmxVersion version, int seed, bool hasBoostTarget)
    {
        var site = Safeguarded.On(version, hasBoostTarget ? NavigationTests.BoostedPart : []);
        await using var plain = await Open(site, isBoosted: false);
        await using var boosted = await Open(site, isBoosted: true);
        var walk = new Walk();
        List<string> taken = [];

        foreach (var move in Seeded.OneOf(Moves).Take(30, (ulong)seed).SelectMany(walk.Allowed))
        {
            taken.Add(move);
            var before = await Steady(plain);
            await Task.WhenAll(Make(move, plain, taken.Count), Make(move, boosted, taken.Count));
            var (expected, seen) = await Agreed(plain, boosted);

            Assert.True(expected == seen, $"After {string.Join(' ', taken)}:\nbrowser: {expected}\nboosted: {seen}");
            Assert.Equal(plain.Runs, boosted.Runs);
            walk.Note(move, before, expected);
        }
    }

    private static async Task<Tab> Open(Site site, bool isBoosted)
    {
        var tab = await site.Open("/Tour/start");
        tab.AllowErrorStatuses();
        tab.Allow("htmx:historyCacheMissLoadError");
        if (!isBoosted)
        {
            await tab.SetCookie("plain", "true");
        }

        await tab.Go("/Tour/home");
        return tab;
    }

    private static async Task Make(string move, Tab tab, int number)
    {
        var script = move switch
        {
            "back" or "forward" => $"history.{move}()",
            "scroll" => $"scrollTo(0, {100 + (number * 10)})",
            "deploy" => $"document.cookie = 'release={number + 1};path=/'",
            _ => $"document.getElementById('{move}').click()",
        };
        await tab.Run($"void setTimeout(() => {{ {script} }})");
        await Task.Delay(160);
    }

    /// <summary>Reads both until they agree, since on a busy machine the browser's own move can be the late one.</summary>
    private static async Task<(string Expected, string Seen)> Agreed(Tab plain, Tab boosted)
    {
        var waiting = Stopwatch.StartNew();
        while (true)
        {
            var (expected, seen) = (await Steady(plain), await Steady(boosted));
            if ((expected == seen && plain.Runs.SequenceEqual(boosted.Runs)) || waiting.Elapsed > Patience)
            {
                return (expected, seen);
            }
        }
    }

    /// <summary>The state once it has been the same twice.</summary>
    private static async Task<string> Steady(Tab tab)
    {
        string last = null;
        for (var tries = 0; tries < 150; tries++)
        {
            string now = null;
            var isBetweenPages =
                await Record.ExceptionAsync(async () => now = await tab.Eval<string>(State)) is not null;
            if (!isBetweenPages && now != "busy" && now == last)
            {
                break;
            }

            last = now;
            await Task.Delay(30);
        }

        return last;
    }

    /// <summary>Keeps the walk within the history, and away from what a browser would ask about, such as posting again.</summary>
    private sealed class Walk
    {
        private int _behind;
        private int _ahead;

        public IEnumerable<string> Allowed(string move) =>
            move switch
            {
                "back" when _behind == 0 => [],
                "forward" when _ahead == 0 => [],
                "picture" => [move, "back"],
                "refuse" => [move, "second"],
                _ => [move],
            };

        public void Note(string move, string before, string after)
        {
            // A link to the page that is shown replaces its entry.
            var hasMoved = before.Split(',')[0] != after.Split(',')[0];
            (_behind, _ahead) = move switch
            {
                "back" => (_behind - 1, _ahead + 1),
                "forward" => (_behind + 1, _ahead - 1),
                "scroll" or "deploy" => (_behind, _ahead),
                _ when before.Contains("refused") || move == "refuse" || !hasMoved => (0, 0),
                _ => (_behind + 1, 0),
            };
        }
    }
}
