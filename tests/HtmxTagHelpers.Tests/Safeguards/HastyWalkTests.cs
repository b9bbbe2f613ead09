using System.Diagnostics;
using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

/// <summary>
/// A quick user on a slow line, who does not wait for answers. The oracle is the same walk unboosted. Where either ends
/// depends on timing, so only what holds for any timing is checked.
/// </summary>
[Trait(Tier.Name, Tier.Slow)]
public class HastyWalkTests
{
    private const int MovesBetweenRests = 4;
    private const string Restore = "a restore by htmx";
    private const string Reload = "a repeated full load";
    private const string Search = "a search";

    // Longer than a search's delay, so that none is still to be sent.
    private static readonly TimeSpan Rest = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(15);

    [Theory]
    [BothVersions(1)]
    [BothVersions(2)]
    public async Task The_address_the_content_and_the_title_agree_and_no_handler_runs_too_often(
        HtmxVersion version,
        int seed
    )
    {
        var (plainWalk, boostedWalk) = (new HastyWalk(seed, 20), new HastyWalk(seed, 20));
        await using var plain = await Open(version, plainWalk, isBoosted: false);
        await using var boosted = await Open(version, boostedWalk, isBoosted: true);
        List<HastyWalk.Move> taken = [];

        foreach (var moves in boostedWalk.Moves.Chunk(MovesBetweenRests))
        {
            taken.AddRange(moves);
            var ends = await Task.WhenAll(Take(moves, plain, plainWalk), Take(moves, boosted, boostedWalk));

            string[] faults =
            [
                .. ends[0].Agrees ? [] : new[] { $"Unboosted, it ends on {ends[0]}" },
                .. ends[1].Agrees ? [] : new[] { $"Boosted, it ends on {ends[1]}" },
                .. RunsTooOften(boosted, plain, taken),
            ];
            Assert.True(
                faults is [],
                $"""
                {string.Join('\n', faults)}
                Seed {seed}, with a rest after every {MovesBetweenRests} moves:
                {string.Join('\n', taken)}
                Boosted requests:
                {string.Join(
                    '\n',
                    boosted.Requests.Select(request => $"{KindOf(request)} {request.Method} {request.Url}")
                )}
                """
            );
        }

        // A browser may drop any move for the next, but not all of them.
        Assert.Contains(boosted.Requests, request => request.Headers.ContainsKey("HX-Boosted"));
        Assert.DoesNotContain(plain.Requests, request => request.Headers.ContainsKey("HX-Boosted"));
    }

    private static async Task<Tab> Open(HtmxVersion version, HastyWalk walk, bool isBoosted)
    {
        var tab = await Places.OpenWithBackForwardCache(version, walk.Controls, walk.Reply);
        if (!isBoosted)
        {
            await tab.SetCookie("plain", "true");
            // Or Back would bring the boosted first page out of the cache.
            await tab.Go("/Places/home");
        }

        // htmx logs each request that a full load cuts off.
        tab.Allow("Failed to fetch", "htmx:sendAbort", "htmx:sendError", "htmx:afterRequest");
        await tab.Go("/Places/start");
        return tab;
    }

    private static async Task<Shown> Take(HastyWalk.Move[] moves, Tab tab, HastyWalk walk)
    {
        foreach (var move in moves)
        {
            // No user is so quick as to act before htmx has taken in new content. A move between two documents is lost.
            await UnlessLeaving<bool>(
                tab,
                $$"""
                (function act() {
                  if (document.readyState !== 'complete' || document.querySelector('.htmx-added')) setTimeout(act, 5);
                  else {{move.Script}};
                  return true;
                })()
                """
            );
            await Task.Delay(move.Pause);
        }

        return await AtRest(tab, walk);
    }

    /// <summary>A busy machine can seem to rest too early, so a page that does not agree is given all the time.</summary>
    private static async Task<Shown> AtRest(Tab tab, HastyWalk walk)
    {
        var (waiting, resting) = (Stopwatch.StartNew(), Stopwatch.StartNew());
        var last = Shown.Nothing;
        while (waiting.Elapsed < LongestWait && !(last.Agrees && resting.Elapsed > Rest))
        {
            await Task.Delay(50);
            var now = await Read(tab);
            if (now != last || !walk.IsServerIdle)
            {
                resting.Restart();
            }

            last = now;
        }

        return last;
    }

    private static async Task<Shown> Read(Tab tab) =>
        await UnlessLeaving<string[]>(
            tab,
            """
            [location.pathname + location.search, document.title,
              ...['h1', '#place'].map(selector => document.querySelector(selector)?.textContent ?? ''),
              document.querySelector('.htmx-request,.htmx-settling,[aria-busy]')?.localName ?? document.readyState]
            """
        )
            is [var address, var title, var heading, var place, var state]
            ? new(address, title, heading, place, state == "complete" ? null : state)
            : Shown.Nothing;

    private static async Task<T> UnlessLeaving<T>(Tab tab, string script)
    {
        try
        {
            return await tab.Eval<T>(script);
        }
        catch (PlaywrightException error) when (error.Message.Contains("context", StringComparison.OrdinalIgnoreCase))
        {
            return default;
        }
    }

    /// <summary>
    /// Timing decides whether the oracle's browser cancels a request or takes a page from a cache. So a handler may also
    /// run as often as the user has asked for it.
    /// </summary>
    private static IEnumerable<string> RunsTooOften(Tab boosted, Tab plain, List<HastyWalk.Move> taken)
    {
        var oracle = Runs(plain.Requests);
        foreach (var (handler, runs) in Runs(boosted.Requests))
        {
            var asked = handler switch
            {
                Restore or Reload => taken.Count(move => move.IsTraversal),
                Search => taken.Count(move => move.Kind == "search"),
                _ => 1,
            };
            if (runs > Math.Max(asked, oracle.GetValueOrDefault(handler)))
            {
                yield return $"{runs} times {handler}: asked for {asked} times, and {oracle.GetValueOrDefault(handler)} in the oracle";
            }
        }
    }

    private static Dictionary<string, int> Runs(SeenRequest[] requests)
    {
        HashSet<string> asked = [];
        HashSet<string> loaded = [];
        string HandlerOf(SeenRequest request)
        {
            var kind = KindOf(request);
            if (kind == "restore")
            {
                return Restore;
            }

            if (asked.Add(request.Url) || kind == "htmx" || HastyWalk.ChangesSomething(request))
            {
                // htmx 2 reads the field when a queued search leaves, so two searches can carry the later one's text.
                return kind == "htmx" && request.Fields.ContainsKey("q") ? Search : $"{request.Method} {request.Url}";
            }

            // The second GET of a page that loads in full is documented. Only Back and Forward account for any other.
            return HastyWalk.LeadsToOtherLayout(request) && loaded.Add(request.Url)
                ? $"the full load of {request.Url}"
                : Reload;
        }

        return requests.CountBy(HandlerOf).ToDictionary();
    }

    private static string KindOf(SeenRequest request) =>
        request.Headers.ContainsKey("HX-History-Restore-Request") ? "restore"
        : request.Headers.ContainsKey("HX-Request") ? "htmx"
        : "full";

    /// <summary>A search changes the heading, and leaves the name of the place.</summary>
    private sealed record Shown(string Address, string Title, string Heading, string Place, string Busy)
    {
        public static Shown Nothing { get; } = new("", "", "", "", "between two documents");

        public bool Agrees =>
            Busy is null && Address == $"/Places/{Title}" && Title == Heading && Title.Split('?')[0] == Place;
    }
}
