namespace HtmxTagHelpers.Tests;

/// <summary>
/// Seeded hostile texts go through each content type, status, swap style and feature that shows or moves content.
/// </summary>
[Trait(Tier.Name, Tier.Slow)]
public class HostileTextTests
{
    // Each pair of the three options occurs in all four ways.
    [Theory]
    [BothVersions(1, false, false, false)]
    [BothVersions(2, false, true, true)]
    [BothVersions(3, true, false, true)]
    [BothVersions(4, true, true, false)]
    public async Task Nothing_runs_in_our_features_and_elsewhere_no_more_than_with_htmx_alone(
        HtmxVersion version,
        int seed,
        bool hasSafeguards,
        bool hasErrorTarget,
        bool hasHead
    )
    {
        var site = SiteWith(version, hasSafeguards, hasErrorTarget, hasHead);
        var cases = HostileCase.Generate((ulong)seed, hasSafeguards);
        HostileCase CaseOf(int mark) => cases[HostileCase.IdOf(mark)];

        var ran = await new HostileStage(version, hasHead, cases, withScript: true).Play(site, cases);
        var excusable = ran.Select(CaseOf).Distinct().Where(one => !one.IsOurs(hasSafeguards, hasErrorTarget));
        var alone = await new HostileStage(version, hasHead, cases, withScript: false).Play(site, excusable);

        string[] faults = [.. ran.Except(alone).GroupBy(CaseOf, (one, marks) => $"{string.Join(' ', marks)} in {one}")];
        Assert.True(
            faults is [],
            $"Text has run in {faults.Length} of {cases.Length} cases:\n{string.Join('\n', faults)}"
        );

        // htmx takes any success for HTML, so a run in which nothing trips has proved nothing.
        Assert.NotEmpty(alone);
    }

    private static Site SiteWith(HtmxVersion version, bool hasSafeguards, bool hasErrorTarget, bool hasHead)
    {
        string[] errorTarget = hasErrorTarget ? ["Htmx:Errors:Target=#errors"] : [];
        string[] head = hasHead ? ["Htmx:Extensions:2=Head"] : [];
        return Site.On(
            version,
            [
                "Site:Live=true",
                $"Htmx:Safeguards:Enabled={hasSafeguards}",
                "Htmx:Extensions:0=Morph",
                "Htmx:Extensions:1=XPath",
                .. errorTarget,
                .. head,
            ]
        );
    }
}
