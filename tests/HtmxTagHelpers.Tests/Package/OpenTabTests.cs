using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>A tab that was open across a deploy runs an earlier release's script, and imports the rest from this one.</summary>
[Collection(nameof(FreshClone))]
[Trait(Tier.Name, Tier.Slow)]
public sealed class OpenTabTests(Releases releases)
{
    private const string Draft = "half a thought";

    private string _subscriber;

    [Theory]
    [InlineData("1.0.0")]
    [InlineData("1.1.0")]
    [InlineData("1.2.0")]
    public async Task Each_file_of_a_release_still_answers(string release)
    {
        using var client = new HttpClient { BaseAddress = LiveSites.On(HtmxVersion.V2).Address };
        var files = await releases.ScriptsOf(release);

        Assert.NotEmpty(files);
        await Assert.AllAsync(files.Select(Path.GetFileName), async file =>
        {
            using var response = await client.GetAsync($"/app/_content/HtmxTagHelpers/{file}?v=old");
            Assert.Equal(200, (int)response.StatusCode);
            Assert.Equal("text/javascript", response.Content.Headers.ContentType.MediaType);
            Assert.NotEmpty(await response.Content.ReadAsStringAsync());
        });
    }

    [Theory]
    [BothVersions("1.1.0", false)]
    [BothVersions("1.2.0", false)]
    [BothVersions("1.2.0", true)]
    public async Task It_posts_runs_commands_and_saves_a_download(HtmxVersion version, string release, bool safeguards)
    {
        await using var tab = await OpenWithDraft(version, release, safeguards);

        await tab.Click("#edit");
        await tab.Has("dialog[open]");
        await tab.Click("dialog button");
        await tab.Shows(".htmx-toast span", "Saved");
        await tab.Has("dialog[open]", 0);
        await tab.HasFocusOn("#next");

        var download = await tab.ClickForDownload("#export");
        Assert.Equal("a.csv", download.SuggestedFilename);
        Assert.Equal("a,b", await File.ReadAllTextAsync(await download.PathAsync()));
        await HasNotReloaded(tab);
    }

    [Theory]
    [BothVersions("1.1.0", "stream")]
    [BothVersions("1.1.0", "live")]
    [BothVersions("1.2.0", "stream")]
    [BothVersions("1.2.0", "live")]
    public async Task A_stream_or_a_subscriber_works_or_reloads_it_once_nothing_is_typed(
        HtmxVersion version,
        string release,
        string feature
    )
    {
        await using var tab = await OpenWithDraft(version, release, safeguards: false);

        var import = await tab.ClickFor(
            response => response.Url.Contains($"htmx-tag-helpers-{feature}.js"),
            $"#{feature}"
        );

        // The module has run, and has had its first chance to reload.
        await tab.Run($"import('{import.Url}').then(() => new Promise(resolve => setTimeout(resolve, 50)))");
        await tab.Run("fetch(location.href).then(() => {})");
        await HasNotReloaded(tab);

        await tab.Fill("#draft", "");
        await tab.Has("html:not([data-is-old]), #out .arrived");
        await tab.Page.WaitForLoadStateAsync();
        if (await tab["html[data-is-old]"].CountAsync() == 0)
        {
            await tab.Click($"#{feature}");
        }

        await tab.Has("#out .arrived");
    }

    private static async Task HasNotReloaded(Tab tab)
    {
        await tab.Has("html[data-is-old]");
        await tab.HasValue("#draft", Draft);
    }

    /// <summary>The page starts with nothing that needs an import, so the draft is there before the first one.</summary>
    private async Task<Tab> OpenWithDraft(HtmxVersion version, string release, bool safeguards)
    {
        var scripts = await releases.ScriptsOf(release);
        var site = LiveSites.On(version, LiveSites.StrictPolicy, safeguards ? [Safeguarded.Switch] : []);
        var tab = await site.LabInApp(Markup, Reply);
        var urls = await tab.Eval<string[]>(
            "[...document.querySelectorAll('script[src*=htmx-tag-helpers]')].map(script => script.src)"
        );
        var served = 0;
        foreach (var url in urls)
        {
            var name = Regex.Match(url, @"htmx-tag-helpers[\w-]*").Value;
            var file = scripts.Single(path => Path.GetFileNameWithoutExtension(path) == name);
            await tab.Page.RouteAsync(
                asked => asked == url,
                route =>
                {
                    Interlocked.Increment(ref served);
                    return route.FulfillAsync(new() { Path = file, ContentType = "text/javascript" });
                },
                new() { Times = 1 }
            );
        }

        await tab.Go("/app/Lab/old");
        Assert.NotEmpty(urls);
        Assert.Equal(urls.Length, served);

        // For the site's SSE extension, a page of that time had one more script, which today's page does not name.
        var forExtensions = scripts.Single(path => path.EndsWith("-extensions.js", StringComparison.Ordinal));
        await tab.Run($"() => {{ {await File.ReadAllTextAsync(forExtensions)}\n}}");
        await tab.Run("document.documentElement.dataset.isOld = ''");
        await tab.Fill("#draft", Draft);
        return tab;
    }

    private FormattableString Markup(IHtmlHelper html)
    {
        _subscriber = LiveSites.Text(html.HxGet().Route("reply").Subscribe(LiveSites.NewTopic()));
        return $"""
            <input id=draft><input id=next>
            <button id=edit hx-get=/app/reply/edit hx-target=#out>Edit</button>
            <button id=export hx-post=/app/guarded/export hx-swap=none>Export</button>
            <button id=stream hx-post=/app/guarded/stream>Start</button>
            <button id=live hx-get=/app/reply/live hx-target=#out>Follow</button>
            <div id=out></div>
            """;
    }

    private object Reply(HttpContext http)
    {
        const string Arrived = "<b class=arrived>news</b>";
        const string Editor =
            "<dialog id=editor><form hx-post=/app/guarded/save hx-swap=none><button>Save</button></form></dialog>";
        return http.Rest() switch
        {
            "edit" => Replies.With(h => h.OpenDialog("#editor"), Editor)(http),
            "save" => Replies.With(h => h.Toast("Saved").CloseDialog("#editor").Focus("#next"), "saved")(http),
            "export" => Results.File("a,b"u8.ToArray(), "text/csv", "a.csv"),
            "stream" => LiveSites.StreamOf(h => h.Update("#out", new HtmlString(Arrived))),
            "live" => $"<p {_subscriber}></p>",
            _ => Arrived,
        };
    }
}
