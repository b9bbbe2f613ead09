using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

/// <summary>Seeded histories, in which each Save is held against what the framework says to the token as it was rendered.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class TokenHistoryTests
{
    private readonly List<AccountsTab> _tabs = [];
    private readonly List<OwnSignIn> _ownSignIns = [];
    private readonly List<string> _log = [];
    private int _faults;

    /// <summary>A cookie or a session has ended with no response to tell of it, which may cost one click.</summary>
    private bool _hasSilentLoss;

    public static IEnumerable<object[]> Histories =>
        from version in Enum.GetValues<HtmxVersion>()
        from shape in Enum.GetValues<ClaimShape>()
        select new object[] { version, shape };

    [Theory]
    [BothVersions]
    public void The_histories_have_each_kind_of_step(HtmxVersion version)
    {
        var steps = Enum.GetValues<ClaimShape>().SelectMany(shape => TokenHistories.Of(version, shape));
        Assert.Equal(typeof(HistoryStep).GetNestedTypes().Length, steps.DistinctBy(step => step.GetType()).Count());
    }

    [Theory]
    [MemberData(nameof(Histories))]
    public async Task What_the_framework_accepts_is_saved_and_nothing_as_another_user(
        HtmxVersion version,
        ClaimShape shape
    )
    {
        await using var first = await AccountsTab.Open(version, shape);
        _tabs.AddRange(first, await first.OpenAnother());
        _tabs[1].Page.PageError += (_, error) => NoteFault(error);

        var failure = await Record.ExceptionAsync(async () =>
        {
            foreach (var step in TokenHistories.Of(version, shape))
            {
                _log.Add($"{step}");
                await Take(step, _tabs[step.Tab]);
            }
        });

        Assert.True(failure is null && _faults == 0, $"{_faults} faults in:\n{string.Join('\n', _log)}\n{failure}");
    }

    private Task Take(HistoryStep step, AccountsTab tab) =>
        step switch
        {
            HistoryStep.Become become => Become(tab, become),
            HistoryStep.BecomeElsewhere(var person, var area) => tab.BecomeElsewhere(person, area),
            HistoryStep.Revoke revoke => Revoke(tab, revoke),
            HistoryStep.Lose(var cookie) => Lose(tab, cookie),
            HistoryStep.BoostedLink(var area, var isLive) => tab.FollowBoostedLink(area, isLive),
            HistoryStep.Load(var area, var isLive) => tab.Load(area, isLive),
            HistoryStep.Back => BackIfPossible(tab),
            HistoryStep.Reload => tab.Reload(),
            HistoryStep.Refresh(var area) => Refresh(tab, area),
            HistoryStep.LoadLazily => tab.LoadLazyPanel(),
            HistoryStep.AnHourPasses => Task.WhenAll(_tabs.Select(each => each.LetAnHourPass())),
            HistoryStep.Save(var saver, var panel) => SaveAndJudge(tab, saver, panel),
            _ => throw new ArgumentOutOfRangeException(nameof(step)),
        };

    private Task Become(AccountsTab tab, HistoryStep.Become step)
    {
        if (step.Form != SignInForm.Plain)
        {
            _ownSignIns.Add(new(tab, step.Area, step.Person, tab.Ledger.LastRendering));
        }

        return tab.Become(step.Person, step.Area, step.Form);
    }

    private Task Revoke(AccountsTab tab, HistoryStep.Revoke step)
    {
        tab.Ledger.RevokeSessions(step.Area);
        _hasSilentLoss |= !step.IsPolled;
        return step.IsPolled ? tab.Poll(step.Area) : Task.CompletedTask;
    }

    private Task Lose(AccountsTab tab, string cookie)
    {
        _hasSilentLoss = true;
        var names = cookie == TokenHistories.AllCookies ? $"^(?!{Scenarios.Cookie}$)" : $"^{cookie}$";
        return tab.Page.Context.ClearCookiesAsync(new() { NameRegex = new Regex(names) });
    }

    private static async Task BackIfPossible(AccountsTab tab)
    {
        if (await tab.CanGoBack())
        {
            await tab.Back();
        }
    }

    // A page that has just come is refreshed by itself.
    private static async Task Refresh(AccountsTab tab, Area area) =>
        await (
            await tab.FirstOf(Panel.Live, Panel.Page) == Panel.Live
                ? tab.RefreshLivePanel()
                : tab.FollowBoostedLink(area, isLive: true)
        );

    private async Task SaveAndJudge(AccountsTab tab, Saver saver, Panel wanted)
    {
        var panel = await tab.FirstOf(wanted, Panel.Lazy, Panel.Live, Panel.Page);
        var save = await tab.Save(saver, panel);
        _log.Add($"    {panel} of {save.Of.Area}: {save}");

        var heirs = HeirsOf(save.Of, tab);
        if (save.IsAccepted)
        {
            if (!IsOwnersOrVisitors(save) && !heirs.Contains(save.User))
            {
                NoteFault("It was saved as another user.");
            }

            return;
        }

        var isExcused = _hasSilentLoss;
        _hasSilentLoss = false;
        var frameworkAccepts = saver != Saver.Written && save.IsRenderedTokenGood;

        // An element without a token is its page's, which may have taken in other users' since.
        var isInMixedPage = saver == Saver.Written && await tab.HasShownOthers(save.User);
        var mustBeRenewed = IsOwnersOrVisitors(save) && heirs.All(heir => heir == save.User) && !isInMixedPage;
        if (frameworkAccepts || mustBeRenewed)
        {
            if (isExcused)
            {
                await SaveAndJudge(tab, saver, panel);
            }
            else
            {
                NoteFault(frameworkAccepts ? "The framework accepts the rendered token." : "It got no fresh token.");
            }
        }
    }

    private static bool IsOwnersOrVisitors(Save save) => save.Of.User == save.User || save.Of.User == People.Nobody;

    /// <summary>Those who have taken the markup over since it was rendered, by signing in or out in its tab.</summary>
    private string[] HeirsOf(Rendering rendering, AccountsTab tab) =>
        [
            .. _ownSignIns
                .Where(own => own.Tab == tab && own.Area == rendering.Area && own.LastRendering >= rendering.Number)
                .Select(own => own.Person),
        ];

    private void NoteFault(string fault)
    {
        _faults++;
        _log.Add($"    FAULT: {fault}");
    }

    private sealed record OwnSignIn(AccountsTab Tab, Area Area, string Person, int LastRendering);
}
