using static HtmxTagHelpers.Tests.LiveSites;

namespace HtmxTagHelpers.Tests;

/// <summary>A subscriber ends on the last publish, whatever else is under way.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class RefreshTimingTests
{
    [Theory]
    [BothVersions("click", "void setInterval(() => go.click(), 500)")]
    [BothVersions("every 500ms", "0")]
    public async Task A_slow_page_is_refreshed_while_posts_keep_coming(
        HtmxVersion version,
        string trigger,
        string start
    )
    {
        var page = new InPlacePage(version, false, revision =>
        {
            Thread.Sleep(revision == 1 ? 0 : 900);
            return $"{revision}";
        });
        await using var tab = await page.Open();

        // From here on the page never comes to rest, so nothing may wait for that.
        var button = $"<button id=go hx-post=/app/reply hx-trigger='{trigger}' hx-swap=none>Still here</button>";
        await tab.Run($"document.body.insertAdjacentHTML('beforeend', `{button}`); htmx.process(go); {start}");
        await tab.Posted();

        await page.Publish(2);

        await tab.Shows("#live", "2");
    }

    [Theory]
    [BothVersions(50)]
    [BothVersions(400)]
    public async Task A_publish_during_the_swap_delay_of_an_element_that_replaces_itself_is_not_lost(
        HtmxVersion version,
        int millisecondsIntoDelay
    )
    {
        var (site, topic) = (On(version), NewTopic());
        var (attributes, revision) = ("", 1);
        var held = new HeldAnswers(_ => Element($"answer {revision}"));
        string Element(string text) => $"<p id=live {attributes} hx-swap='outerHTML swap:500ms'>{text}</p>";
        await using var tab = await site.LabInApp(
            html =>
            {
                attributes = Text(html.HxGet().Route("reply").Subscribe(topic));
                return $"{html.Raw(Element("page"))}";
            },
            held.Reply
        );
        await held.Release(1);
        await tab.Shows("#live", "answer 1");
        revision = 2;
        await site.Publish(topic);
        await held.Arrival(2);

        // Once the pause between two requests is over, the next one can leave before the swap.
        await Task.Delay(500);
        held.ReleaseAll();

        await Task.Delay(millisecondsIntoDelay);
        revision = 3;
        await site.Publish(topic);

        await tab.Shows("#live", "answer 3");
    }
}
