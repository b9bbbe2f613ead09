using CsCheck;

namespace HtmxTagHelpers.Tests;

internal enum PageLayout
{
    RowForms,
    FieldsInTableRows,
    FormAttribute,

    /// <summary>Only the first record, as a text area beside a button.</summary>
    Ticket,

    /// <summary>One form for all records, as Lines[i].Note.</summary>
    ChildRows,
}

internal enum PollSwap
{
    InnerHtml,
    OuterHtml,
    Morph,
}

internal enum SaveAnswer
{
    Row,
    List,
    Stream,
}

internal enum PageAct
{
    Type,
    Save,
    FailingSave,

    /// <summary>Saves child rows and moves one. Any other layout only saves.</summary>
    MoveUp,
    Poll,
    FailingPoll,
    AnsweredPoll,
    OtherUserEdits,
    OtherUserReorders,
    AnswerOldest,
    AnswerNewest,
}

internal sealed record PageStep(PageAct Act, int Record);

/// <summary>The shape of a page of records that is kept current, and what happens on it.</summary>
/// <remarks>
/// Without hidden ids the URL names the record, or a child row's visible field does. A poll that is not by a timer is by
/// a publish. Drafts that are not saved at the end are reset.
/// </remarks>
internal sealed record SeededPage(
    PageLayout Layout,
    PollSwap Swap,
    SaveAnswer Answer,
    bool HasHiddenIds,
    bool HasElementIds,
    bool HasVersions,
    bool HasLazyPart,
    bool PollsByTimer,
    bool EndsBySaving
)
{
    private const int StepCount = 32;

    private static readonly (int Weight, PageAct Act)[] Acts =
    [
        (7, PageAct.Type),
        (4, PageAct.Save),
        (1, PageAct.FailingSave),
        (1, PageAct.MoveUp),
        (2, PageAct.Poll),
        (1, PageAct.FailingPoll),
        (3, PageAct.AnsweredPoll),
        (2, PageAct.OtherUserEdits),
        (2, PageAct.OtherUserReorders),
        (2, PageAct.AnswerOldest),
        (2, PageAct.AnswerNewest),
    ];

    /// <summary>Any 15 seeds in a row give each layout with each swap.</summary>
    public static SeededPage Of(int seed)
    {
        var flags = Gen.Bool.Take(6, (ulong)seed);
        var swap = (PollSwap)(seed % 3);
        return new(
            (PageLayout)(seed % 5),
            swap,
            Gen.Enum<SaveAnswer>().Take(7, (ulong)seed)[^1],
            HasHiddenIds: flags[0],
            HasElementIds: flags[1],
            HasVersions: flags[2],
            // htmx's own morph puts the placeholder back, and does not load the part again.
            HasLazyPart: flags[3] && swap != PollSwap.Morph,
            PollsByTimer: flags[4],
            EndsBySaving: flags[5]
        );
    }

    /// <summary>Most steps are on one record, so that they meet.</summary>
    public static PageStep[] ScriptOf(int seed) =>
        Gen.Select(
                Seeded.OneOf([.. Acts.SelectMany(act => Enumerable.Repeat(act.Act, act.Weight))]),
                Seeded.OneOf(1, 1, 1, 1, 2, 2, 3),
                (act, id) => new PageStep(act, id)
            )
            .Take(StepCount, (ulong)seed);
}
