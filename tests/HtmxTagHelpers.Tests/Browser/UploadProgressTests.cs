using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class UploadProgressTests
{
    private const string Strict = "Site:Policy=default-src 'self'";
    private const string IsUnderWay = "bar.value > 0 && bar.value < 100";
    private const int BytesPerSecond = 200_000;

    [Theory]
    [BothVersions]
    public async Task The_bar_moves_as_the_bytes_leave(HtmxVersion version)
    {
        await using var tab = await Site.On(version, Strict).Lab(Form, http => $"{http.Request.Form.Files[0].Length}");
        await Throttle(tab);
        await tab.Choose(300_000);
        await tab.Click();

        await tab.Until(IsUnderWay);
        await tab.Shows("#out", "300000");
        await tab.Until("bar.value === 100");
        Assert.Equal("kept", (await tab.Request()).Fields["note"]);
    }

    [Theory]
    [BothVersions]
    public async Task A_containers_bar_serves_the_requests_within_it_that_carry_a_file(HtmxVersion version)
    {
        await using var tab = await Site.On(version, Strict)
            .Lab(
                html =>
                    $"""
                        <div {html.Hx().UploadProgress("find progress")}><progress id=bar value=0></progress>
                        <button id=go hx-post=/reply>go</button><input type=file name=file hx-post=/reply hx-target=#go></div>
                        """,
                http => $"{http.Request.Form.Files.Count} files"
            );
        await tab.Click();
        await tab.Shows("#go", "0 files");
        Assert.Equal(0, await tab.Eval<double>("bar.value"));

        await tab.Choose(10);
        await tab.Shows("#go", "1 files");
        await tab.Until("bar.value === 1");
    }

    [Theory]
    [BothVersions]
    public async Task An_abort_resets_the_bar(HtmxVersion version)
    {
        await using var tab = await Site.On(version, Strict).Lab(Form);
        tab.Allow("htmx:afterRequest", "htmx:sendAbort");
        await Throttle(tab);
        await tab.Choose(3_000_000);
        await tab.Click();
        await tab.Until(IsUnderWay);

        await tab.Run("void htmx.trigger(document.forms[0], 'htmx:abort')");
        await tab.Until("bar.value === 0");
        await tab.HasSent(0);
    }

    [Theory]
    [BothVersions(true, "The server could not be reached")]
    [BothVersions(false, "Something went wrong")]
    public async Task An_error_resets_the_bar(HtmxVersion version, bool isCut, string message)
    {
        var barIsFull = new TaskCompletionSource();
        async Task<object> Fail(HttpContext http)
        {
            await barIsFull.Task;
            http.Response.StatusCode = 500;
            if (isCut)
            {
                http.Abort();
            }

            return null;
        }

        await using var tab = await Site.On(version, "Htmx:Errors:Target=#errors").Lab(Form, Fail);
        tab.AllowErrorStatuses();
        tab.Allow("htmx:afterRequest", "htmx:sendError", "Failed to fetch");
        await tab.Choose(1000);
        await tab.Click();
        await tab.Until("bar.value === 100");
        barIsFull.SetResult();

        await Expect(tab["#errors"]).ToContainTextAsync(message);
        await tab.Until("bar.value === 0");
    }

    [Fact]
    public async Task The_default_timeout_of_htmx_4_does_not_cut_an_upload_that_moves()
    {
        await using var tab = await Site.On(HtmxVersion.V4).Lab(Form);
        await Throttle(tab);
        await tab.Page.Clock.InstallAsync();
        await tab.Choose(1_000_000);
        await tab.Click();

        // Together they pass the 60 seconds.
        for (var pause = 0; pause < 2; pause++)
        {
            await tab.Until($"bar.value > {await tab.Eval<int>("Math.ceil(bar.value)")}");
            await tab.Page.Clock.FastForwardAsync(40_000);
        }

        await tab.Shows("#out", "done");
    }

    [Theory]
    [BothVersions]
    public async Task The_apps_timeout_counts_from_the_last_byte(HtmxVersion version)
    {
        await using var tab = await Site.On(version, "Htmx:Client:Timeout=00:00:03").Lab(Form);
        await Throttle(tab);
        await tab.Choose(4 * BytesPerSecond);
        await tab.Click();

        await tab.Request();
        await tab.Shows("#out", "done");
    }

    [Theory]
    [BothVersions]
    public async Task The_elements_own_timeout_holds(HtmxVersion version)
    {
        await using var tab = await Site.On(version, "Htmx:Errors:Target=#errors")
            .Lab(html => Form(html.HxPost().Url("/reply").Timeout(TimeSpan.FromMilliseconds(300))));
        tab.Allow("htmx:afterRequest", "timeout");
        await Throttle(tab);
        await tab.Choose(3_000_000);
        await tab.Click();

        await Expect(tab["#errors"]).ToContainTextAsync("could not be reached");
        await tab.Until("bar.value === 0");
        Assert.Empty(tab.Requests);
    }

    [Theory]
    [BothVersions]
    public async Task A_redirect_its_address_and_the_headers_arrive_as_without_a_bar(HtmxVersion version)
    {
        await using var tab = await Site.On(version, Strict)
            .Lab(
                html => Form(html.HxPost().Url("/reply").PushUrl()),
                http =>
                    http.Request.Method == "POST"
                        ? Results.Redirect("/reply/next")
                        : Replies.With(h => h.Toast("Schön", ToastKind.Warning), "Größe ✓")(http)
            );
        await tab.Choose(10);
        await tab.Click();

        await tab.Shows("#out", "Größe ✓");
        await tab.Shows(".htmx-toast span", "Schön");
        await tab.IsAt("/reply/next");
    }

    [Theory]
    [BothVersions]
    public async Task An_upload_that_waits_for_its_token_moves_the_bar(HtmxVersion version)
    {
        await using var tab = await Site.On(version, "Htmx:Antiforgery:OnElements=false")
            .Lab(html => Form(html.HxPost().Url("/guarded")), _ => Results.NoContent());
        await tab.HasFetchedToken();
        await tab.Choose(10);
        await tab.Run("document.cookie = 'htmx-user=other;path=/'; go.click()");

        await tab.HasSent(1);
        await tab.Until("bar.value === 100");
    }

    [Theory]
    [BothVersions]
    public async Task The_answer_may_be_a_download(HtmxVersion version)
    {
        byte[] bytes = [.. Enumerable.Range(0, 256).Select(number => (byte)number)];
        await using var tab = await Site.On(version, Strict).Lab(Form, _ => Results.File(bytes, "text/csv", "a.csv"));
        await tab.Choose(10);

        var download = await tab.ClickForDownload();
        Assert.Equal(bytes, await File.ReadAllBytesAsync(await download.PathAsync()));
    }

    [Theory]
    [BothVersions]
    public async Task The_answer_may_be_a_stream(HtmxVersion version)
    {
        var isSeen = new TaskCompletionSource();
        var steps = HtmxResults.Stream(
            async (stream, cancel) =>
            {
                await stream.SendAsync(h => h.Update("#out", new HtmlString("first ✓")));
                await isSeen.Task.WaitAsync(cancel);
                await stream.SendAsync(h => h.Update("#out", new HtmlString("second")));
            }
        );
        await using var tab = await Site.On(version, Strict).Lab(Form, _ => steps);
        await tab.Choose(10);
        await tab.Click();

        await tab.Shows("#out", "first ✓");
        isSeen.SetResult();
        await tab.Shows("#out", "second");
    }

    [Theory]
    [BothVersions("#out")]
    [BothVersions("#nowhere")]
    [BothVersions("[[")]
    public async Task A_missing_bar_is_reported_and_the_file_is_sent(HtmxVersion version, string selector)
    {
        await using var tab = await Site.On(version).Lab(html => Form(html.HxPost().Url("/reply"), selector));
        await tab.Choose(10);
        await tab.Click();

        await tab.Shows("#out", "done");
        await tab.Logs($"found no progress element for {selector}");
    }

    private static FormattableString Form(IHtmlHelper html) => Form(html.HxPost().Url("/reply"));

    private static FormattableString Form(HtmxAttributes request, string bar = "#bar") =>
        $"""
            <form {request.Target("#out").UploadProgress(bar)}>
              <input name=note value=kept><input type=file name=file><button id=go>go</button>
            </form>
            <progress id=bar value=0 max=100></progress><p id=out></p>
            """;

    private static async Task Throttle(Tab tab)
    {
        var devTools = await tab.Page.Context.NewCDPSessionAsync(tab.Page);
        await devTools.SendAsync("Network.enable");
        await devTools.SendAsync(
            "Network.emulateNetworkConditions",
            new()
            {
                ["offline"] = false,
                ["latency"] = 0,
                ["downloadThroughput"] = -1,
                ["uploadThroughput"] = BytesPerSecond,
            }
        );
    }
}
