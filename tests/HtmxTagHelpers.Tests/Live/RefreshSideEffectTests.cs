using static HtmxTagHelpers.Tests.LiveSites;

namespace HtmxTagHelpers.Tests;

/// <summary>A refresh in place changes content, and nothing else.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class RefreshSideEffectTests
{
    [Theory]
    [BothVersions("load")]
    [BothVersions("revealed")]
    public async Task An_element_that_has_posted_does_not_post_again_for_its_new_token(
        HtmxVersion version,
        string trigger
    )
    {
        var page = new InPlacePage(On(version), (html, revision) =>
            $"<b>{revision}</b><span {Text(html.HxPost().Route("reply"))} hx-trigger={trigger} hx-swap=none>seen</span>"
        );
        await using var tab = await page.Open();
        await tab.Request();

        await page.PublishRevision(tab, 2);

        await tab.Shows("#live b", "2");
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions("load", "innerHTML")]
    [BothVersions("load", "outerHTML")]
    [BothVersions("revealed", "innerHTML")]
    public async Task A_child_that_has_loaded_keeps_its_content(HtmxVersion version, string trigger, string swap)
    {
        var page = new InPlacePage(version, false, revision =>
            $"<b>{revision}</b><div id=child hx-get=/app/reply hx-trigger={trigger} hx-swap={swap}>waiting</div>"
        )
        {
            Reply = _ => swap == "outerHTML" ? "<div id=child>loaded</div>" : "loaded",
        };
        await using var tab = await page.Open();
        await tab.Request();

        await page.PublishRevision(tab, 2);

        await tab.Shows("#live b", "2");
        await tab.Shows("#child", "loaded");
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions]
    public async Task A_child_that_a_refresh_brings_loads_once(HtmxVersion version)
    {
        var page = new InPlacePage(version, false, revision =>
            revision == 1 ? "" : "<div id=child hx-get=/app/reply hx-trigger=load>waiting</div>"
        );
        await using var tab = await page.Open();

        await page.PublishRevision(tab, 2);
        await tab.Shows("#child", "done");
        await page.PublishRevision(tab, 3);

        await tab.Shows("#child", "done");
        await tab.HasSent(1);
    }

    [Theory]
    [BothVersions(1, false)]
    [BothVersions(2, false)]
    [BothVersions(1, true)]
    public async Task Autofocus_does_not_take_the_focus_from_where_the_user_types(
        HtmxVersion version,
        int firstRevisionWithField,
        bool isSafeguarded
    )
    {
        var page = new InPlacePage(version, isSafeguarded, revision =>
            revision < firstRevisionWithField ? "" : $"<b>{revision}</b><input id=inside autofocus>"
        )
        {
            Beside = "<input id=beside>",
        };
        await using var tab = await page.Open();
        await tab.Click("#beside");
        await tab.Type("wo");

        await page.PublishRevision(tab, 2);
        await tab.Type("rd");

        Assert.Equal(["word", ""], await tab.Eval<string[]>("[beside.value, inside.value]"));
        await tab.HasFocusOn("#beside");
    }

    [Theory]
    [BothVersions("<p id=part hx-swap-oob=true>{0}</p>")]
    [BothVersions("<p id=part hx-swap-oob=innerHTML:#beside>{0}</p>")]
    [BothVersions("<hx-partial id=part hx-target=#beside>{0}</hx-partial>")]
    public async Task Nothing_is_out_of_band(HtmxVersion version, string part)
    {
        var page = new InPlacePage(version, false, revision => part.Replace("{0}", $"{revision}"))
        {
            Beside = "<p id=beside>untouched</p>",
        };
        await using var tab = await page.Open();

        await page.PublishRevision(tab, 2);

        Assert.Equal("untouched", await tab["#beside"].TextContentAsync());
        await tab.Shows("#live > #part", "2");
    }
}
