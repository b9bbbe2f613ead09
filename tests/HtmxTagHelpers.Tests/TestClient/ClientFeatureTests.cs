using HtmxTagHelpers.Testing;

namespace HtmxTagHelpers.Tests;

/// <summary>Uploads, state and XPath in the test client, where one tab of a browser is no measure.</summary>
public sealed class ClientFeatureTests
{
    [Theory]
    [BothVersions]
    public async Task A_refused_file_sends_nothing_and_the_servers_limit_is_shown(HtmxVersion version)
    {
        var page = await Lab.Client(Site.On(version), "").OpenAsync("/Uploads");
        await page.AttachAsync("#Files", new HtmxFile("a.bin", new byte[1_600_000]));
        Assert.False((await page.ClickAsync("#go")).WasSent);
        Assert.Equal("a.bin is too large. The limit is 1.5 MB.", page.Text(".htmx-upload-error"));
        Assert.Equal("Files", page.Focused.Id);

        await page.AttachAsync("#Files", new HtmxFile("a.bin", new byte[110_000]));
        Assert.Equal(413, (int)(await page.ClickAsync("#go")).StatusCode);
        Assert.Equal("That is too large to send.", page.Text(".htmx-upload-error"));
    }

    [Theory]
    [BothVersions]
    public async Task Tabs_share_only_persistent_state_and_an_open_one_sends_none_for_the_next_user(HtmxVersion version)
    {
        var client = new LabCase("", StateLab.Markup, StateLab.Echo).ClientOn(Site.On(version));
        await client.OpenAsync("/reply/persistent?b=2&next=/Lab");
        var first = await client.OpenAsync("/reply/tab?a=1&next=/Lab");
        var second = await client.OpenAsync("/Lab");
        await first.ReloadAsync();

        Assert.Equal("[a=1&b=2]", (await first.ClickAsync("#go")).Body);
        Assert.Equal("[b=2]", (await second.ClickAsync("#go")).Body);

        await client.OpenAsync("/reply/in?name=ann");
        Assert.Equal("[]", (await first.ClickAsync("#go")).Body);
    }

    [Fact]
    public async Task Too_many_keys_throw()
    {
        var page = await Lab.Open(
            HtmxVersion.V2,
            Lab.Button,
            Replies.With(h => Enumerable.Range(0, 51).ToList().ForEach(number => h.SetState($"k{number}", 1)))
        );

        var error = await Assert.ThrowsAsync<HtmxTestException>(() => page.ClickAsync("#go"));
        Assert.Contains("would drop the state 'k0' for 'k50'", error.Message);
    }

    [Theory]
    [BothVersions("hx-target='!xpath://h6'", true, "'!xpath://h6' of <b id=\"go\"")]
    [BothVersions("hx-target='!xpath://p['", true, "is no valid XPath selector")]
    [BothVersions("hx-target='!xpath:..'", false, "Add HtmxExtension.XPath")]
    [BothVersions("hx-select='!xpath:*'", false, "Add HtmxExtension.XPath")]
    public async Task A_path_that_cannot_work_throws(HtmxVersion version, string attribute, bool isOn, string cause)
    {
        var site = isOn ? Site.On(version, "Htmx:Extensions:0=XPath", StateLab.Strict) : Site.On(version);
        var page = await Lab.Client(site, $"<b id=go hx-get=/reply {attribute}>x</b>").OpenAsync("/Lab");

        Assert.Contains(cause, (await Assert.ThrowsAsync<HtmxTestException>(() => page.ClickAsync("#go"))).Message);
    }
}
