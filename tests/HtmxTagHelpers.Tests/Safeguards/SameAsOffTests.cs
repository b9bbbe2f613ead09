namespace HtmxTagHelpers.Tests;

/// <summary>The safeguards never make a page worse: seeded pages are used in the same way with them off and on.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class SameAsOffTests
{
    private const int PageCount = 15;

    public static IEnumerable<object[]> Seeds =>
        Enumerable
            .Range(1, PageCount)
            .SelectMany(seed => Enum.GetValues<HtmxVersion>().Select(version => (object[])[version, seed]));

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Nothing_is_saved_wrongly_or_lost_and_the_page_ends_up_current(HtmxVersion version, int seed)
    {
        var (page, script) = (SeededPage.Of(seed), SeededPage.ScriptOf(seed));
        var (off, on) = (new SeededVisit(page, version), new SeededVisit(page, version));
        var morph = Safeguarded.Morph(version).Setting;

        var errors = await Task.WhenAll(
            Record.ExceptionAsync(() => off.Play(Site.On(version, morph), script)),
            Record.ExceptionAsync(() => on.Play(Safeguarded.On(version, morph), script))
        );

        string[] faults =
        [
            .. errors.Zip(["Off", "On"], (error, name) => error is null ? null : $"{name}: {error}").OfType<string>(),
            .. on.WrongSaves.Distinct(),
            .. on
                .Unsent.Where(word => off.SavedSteps.Contains(word.Step))
                .Select(word => $"{word} was never sent, but is saved with the safeguards off."),
            .. on.ErasedByPolls,
            .. on.Outdated,
            // Otherwise the page asks for more than htmx can give.
            .. off.Outdated.Select(fault => $"Off: {fault}"),
        ];
        Assert.True(
            faults is [],
            string.Join('\n', [.. faults, $"\nSeed {seed}: {page}", "\nOn:", .. on.Log, "\nOff:", .. off.Log])
        );
    }
}
