namespace HtmxTagHelpers.Tests;

/// <summary>A user's HTML that imitates a subscription neither stops the page's own nor opens a connection.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class ForeignMarkupTests
{
    [Theory]
    [BothVersions("x", "/app/_htmx/live")]
    [BothVersions("null", "/app/_htmx/live")]
    [BothVersions("""{"TOPIC":"forged"}""", "/app/_htmx/live")]
    [BothVersions("""{"TOPIC":"LONG","a":1}""", "/app/_htmx/live")]
    [BothVersions("""{"TOPIC":"forged"}""", "/app/reply")]
    [BothVersions("""{"TOPIC":"forged"}""", "OTHER")]
    public async Task A_bad_element_is_passed_over(HtmxVersion version, string topics, string hub)
    {
        await using var other = new OtherOrigin();
        var (site, topic, answers) = (LiveSites.On(version, policy: ""), Guid.NewGuid().ToString(), 0);
        var bad = topics.Replace("TOPIC", topic).Replace("LONG", new string('a', 40_000));
        var address = hub.Replace("OTHER", other.Address.ToString());
        await using var tab = await site.LabInApp(
            html =>
                $"""
                    <p data-htmx-topics="{bad}" data-htmx-hub="{address}"></p>
                    <p id=own {html.HxGet().Url("~/reply").Subscribe(topic)}></p>
                    <p data-htmx-topics="{bad}" data-htmx-hub="{address}"></p>
                    """,
            _ => $"{Interlocked.Increment(ref answers)}"
        );
        await tab.Shows("#own", "1");
        await site.Publish(topic);

        await tab.Shows("#own", "2");
        Assert.Empty(other.Received);
    }
}
