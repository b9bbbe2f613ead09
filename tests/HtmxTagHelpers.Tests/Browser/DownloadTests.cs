namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class DownloadTests
{
    private static readonly byte[] EveryByte = [.. Enumerable.Range(0, 70_000).Select(number => (byte)number)];

    [Theory]
    [BothVersions("<a id=go href=/reply hx-boost=true>go</a>", "a.csv", "text/csv")]
    [BothVersions(
        "<form method=post action=/guarded hx-boost=true><button id=go>go</button></form>",
        "Größe; 1.bin",
        "text/html"
    )]
    [BothVersions(
        "<button id=go hx-delete=/guarded hx-swap=delete hx-push-url=true>go</button>",
        "a b.txt",
        "application/pdf"
    )]
    public async Task An_attachment_is_saved_and_the_page_stays(
        HtmxVersion version,
        string markup,
        string name,
        string type
    )
    {
        await using var tab = await Site.On(version, "Site:Policy=default-src 'self'")
            .Lab(
                html => $"{html.Raw(markup)}",
                Replies.With(
                    h =>
                        h.Toast("Exported", ToastKind.Warning)
                            .WithTrigger("saved", timing: HtmxTriggerTiming.AfterSettle),
                    Results.File(EveryByte, type, name)
                )
            );
        await tab.Run("document.addEventListener('saved', () => window.isSaved = true)");

        var download = await tab.ClickForDownload();
        Assert.Equal(name, download.SuggestedFilename);
        Assert.Equal(EveryByte, await File.ReadAllBytesAsync(await download.PathAsync()));
        await tab.Shows(".htmx-toast span", "Exported");
        await tab.Until("window.isSaved");
        await tab.HasSent(1);
        await tab.Shows("#go", "go");
        await tab.IsAt("/Lab");
    }

    [Fact]
    public async Task An_app_that_reads_the_file_itself_gets_it()
    {
        await using var tab = await Site.On(HtmxVersion.V2)
            .Lab(_ => $"<button id=go hx-get=/reply>go</button>", _ => Results.File(EveryByte, "text/csv", "a.csv"));
        await tab.Run(
            """
            addEventListener('htmx:beforeSend', e => e.detail.xhr.responseType = 'arraybuffer');
            addEventListener('htmx:beforeSwap', e => { e.preventDefault(); go.textContent = e.detail.xhr.response.byteLength; });
            """
        );
        await tab.Click();
        await tab.Shows("#go", $"{EveryByte.Length}");
        Assert.False(
            await tab.Eval<bool>(
                "performance.getEntriesByType('resource').some(entry => entry.name.includes('download'))"
            )
        );
    }
}
