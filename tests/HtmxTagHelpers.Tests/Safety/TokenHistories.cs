using CsCheck;

namespace HtmxTagHelpers.Tests;

/// <summary>Seeded histories of what happens in one browser with two tabs.</summary>
internal static class TokenHistories
{
    public const string AllCookies = "all";

    private const int Rounds = 14;

    private static readonly Gen<int> Tabs = Seeded.OneOf(0, 0, 0, 1);
    private static readonly Gen<Area> Areas = Seeded.OneOf(Area.Shop, Area.Shop, Area.Shop, Area.Staff);
    private static readonly Gen<string> Persons = Seeded.OneOf(
        People.Ann,
        People.Ann,
        People.Bob,
        People.Bob,
        People.Nobody
    );
    private static readonly Gen<bool> Seldom = Seeded.OneOf(true, false, false);
    private static readonly Gen<string> Cookies = Seeded.OneOf(
        AccountsApp.AntiforgeryCookie,
        AccountsApp.AntiforgeryCookie,
        Area.Shop.Scheme,
        Area.Staff.Scheme,
        AllCookies
    );

    private static readonly Gen<HistoryStep> Events = Gen.Frequency<HistoryStep>(
        (
            5,
            Gen.Select(Persons, Areas, Gen.Enum<SignInForm>(), (person, area, form) =>
                new HistoryStep.Become(person, area, form)
            )
        ),
        (5, Gen.Select(Persons, Areas, (person, area) => new HistoryStep.BecomeElsewhere(person, area))),
        (2, Gen.Select(Areas, Gen.Bool, (area, isPolled) => new HistoryStep.Revoke(area, isPolled))),
        (2, Cookies.Select(cookie => new HistoryStep.Lose(cookie))),
        (3, Gen.Select(Areas, Seldom, (area, isLive) => new HistoryStep.BoostedLink(area, isLive))),
        (1, Gen.Select(Areas, Seldom, (area, isLive) => new HistoryStep.Load(area, isLive))),
        (3, Gen.Const(new HistoryStep.Back())),
        (1, Gen.Const(new HistoryStep.Reload())),
        (2, Areas.Select(area => new HistoryStep.Refresh(area))),
        (2, Gen.Const(new HistoryStep.LoadLazily())),
        (1, Gen.Const(new HistoryStep.AnHourPasses()))
    );

    private static readonly Gen<HistoryStep> Saves = Gen.Select(
        Gen.Enum<Saver>(),
        Gen.Enum<Panel>(),
        HistoryStep (saver, panel) => new HistoryStep.Save(saver, panel)
    );

    // A Save can put things right, so several events may come before one.
    private static readonly Gen<HistoryStep[]> Round = Gen.Select(
        InSomeTab(Events).Array[1, 3],
        InSomeTab(Saves).Array[1, 2],
        HistoryStep[] (events, saves) => [.. events, .. saves]
    );

    public static HistoryStep[] Of(HtmxVersion version, ClaimShape shape) =>
        [.. Round.Take(Rounds, seed: (ulong)version * 100 + (ulong)shape).SelectMany(round => round)];

    private static Gen<HistoryStep> InSomeTab(Gen<HistoryStep> steps) =>
        Gen.Select(steps, Tabs, (step, tab) => step with { Tab = tab });
}

internal abstract record HistoryStep
{
    public int Tab { get; init; }

    public sealed record Become(string Person, Area Area, SignInForm Form) : HistoryStep;

    public sealed record BecomeElsewhere(string Person, Area Area) : HistoryStep;

    /// <summary>Unless a poll follows, whichever request comes next is the one that signs out.</summary>
    public sealed record Revoke(Area Area, bool IsPolled) : HistoryStep;

    public sealed record Lose(string Cookie) : HistoryStep;

    public sealed record BoostedLink(Area Area, bool IsLive) : HistoryStep;

    public sealed record Load(Area Area, bool IsLive) : HistoryStep;

    public sealed record Back : HistoryStep;

    public sealed record Reload : HistoryStep;

    /// <summary>A page without a live panel is first left for one of this area.</summary>
    public sealed record Refresh(Area Area) : HistoryStep;

    public sealed record LoadLazily : HistoryStep;

    public sealed record AnHourPasses : HistoryStep;

    /// <summary>Another panel stands in for one that the page lacks.</summary>
    public sealed record Save(Saver Saver, Panel Panel) : HistoryStep;
}
