using HtmxTagHelpers.Testing;

namespace HtmxTagHelpers.Tests;

/// <summary>The test client does not copy the rules for unsaved input, and says where they would have mattered.</summary>
public class SkippedSafeguardTests
{
    [Theory]
    [BothVersions(1, null)]
    [BothVersions(2, "hold all of this answer back")]
    public async Task A_background_answer_with_a_new_row_version(HtmxVersion version, int answered, string entry)
    {
        static string Form(int revision) =>
            $"<form hx-post=/reply><input type=hidden name=RowVersion value={revision}><input id=a name=a></form>";
        var page = await Open(version, $"<div id=list hx-get=/reply hx-trigger=htmx-publish>{Form(1)}</div>", _ =>
            Form(answered)
        );

        await page.FillAsync("#a", "draft");
        await page.TriggerAsync("#list", "htmx-publish");

        Assert.Equal(entry is null ? 0 : 1, page.Skipped.Count);
        Assert.All(page.Skipped, skipped => Assert.Contains(entry, skipped));
    }

    [Theory]
    [BothVersions]
    public async Task A_click_that_meets_an_ended_sign_in_beside_a_draft(HtmxVersion version)
    {
        var page = await Open(
            version,
            "<form><input id=a name=a></form><button id=go hx-get=/Private>go</button>",
            null
        );

        await page.FillAsync("#a", "draft");
        await page.ClickAsync("#go");

        Assert.Contains("would stay on the page", Assert.Single(page.Skipped));
    }

    [Theory]
    [BothVersions]
    public async Task A_failed_check_of_a_choice_in_a_form_with_a_submit_button(HtmxVersion version)
    {
        const string form =
            "<form><input id=go type=checkbox name=a hx-post=/reply hx-swap=none><button>Save</button></form>";
        var page = await Open(version, form, http => http.Status(503));

        await page.ClickAsync("#go");

        Assert.Contains("would keep this choice", Assert.Single(page.Skipped));
    }

    private static Task<HtmxTestPage> Open(HtmxVersion version, string markup, Func<HttpContext, object> reply) =>
        new LabCase("skipped", _ => LabCases.Literal(markup), reply)
            .ClientOn(Safeguarded.On(version))
            .OpenAsync("/Lab");
}
