namespace HtmxTagHelpers.Tests;

/// <summary>History, redirects that leave the page standing, extensions and other builds of htmx leave the page working.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class PageLifeTests
{
    private const string Modules = "Site:ServeNodeModules=true";

    [Theory]
    [BothVersions("/reply/file")]
    [BothVersions("#done")]
    public async Task After_a_redirect_that_unloads_nothing_the_button_works_and_the_toast_shows_once(
        HtmxVersion version,
        string url
    )
    {
        await using var tab = await Site.On(version)
            .Lab(
                html => $"<button id=go {html.HxPost().Url("/reply").DisableDuringRequest()}>go</button>",
                http =>
                    http.Request.Path == "/reply"
                        ? Replies.With(h => h.Toast("Exported", ToastKind.Warning), HtmxResults.Redirect(url))(http)
                        : Results.File("a"u8.ToArray(), "text/csv", "a.csv")
            );
        await tab.Click();
        await tab.Shows(".htmx-toast span", "Exported");
        await tab.Has("#go:enabled:not(.htmx-request)");

        await tab.Reload();
        await tab.Has(".htmx-toast", 0);
    }

    [Theory]
    [BothVersions]
    public async Task A_toast_reaches_a_page_that_is_slow_to_come(HtmxVersion version)
    {
        var hasWaited = new TaskCompletionSource<object>();
        await using var tab = await Site.On(version)
            .Lab(
                _ => $"<button id=go hx-post=/reply>go</button>",
                http =>
                    http.Request.Path.Value switch
                    {
                        "/reply" => Replies.With(
                            h => h.Toast("Saved", ToastKind.Warning),
                            HtmxResults.Redirect("/reply/slow")
                        )(http),
                        "/reply/slow" => hasWaited.Task,
                        _ => hasWaited.TrySetResult(Results.Redirect("/Lab/next")),
                    }
            );
        await tab.Run("document.addEventListener('htmx-toast', () => navigator.sendBeacon('/reply/shown'))");
        await tab.Click();
        await tab.IsAt("/Lab/next");
        await tab.Shows(".htmx-toast span", "Saved");
    }

    [Theory]
    [BothVersions]
    public async Task Back_after_a_dialog_was_closed_shows_it_closed(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ =>
                    $"<dialog id=edit><button id=go hx-post=/reply hx-target=main>go</button></dialog><dialog id=note open></dialog><main>old</main>",
                Replies.With(h => h.CloseDialog("#edit").PushUrl("/Lab/saved"), "new")
            );
        await tab.Run(
            "edit.showModal(); htmx.trigger(document.body, 'htmx-commands', { commands: [['toast', 'Mind', 'warning']] })"
        );
        await tab.Has("#edit .htmx-toast");
        await tab.Click();
        await tab.Has("#edit[open]", 0);

        await tab.Back();
        await tab.Shows("main", "old");
        await Expect(tab["dialog[open]"]).ToHaveIdAsync("note");
        await tab.Has(".htmx-toasts");
    }

    [Theory]
    [BothVersions("id=order", "order order")]
    [BothVersions("", "")]
    public async Task A_field_named_id_does_not_hide_the_forms(HtmxVersion version, string id, string expected)
    {
        await using var tab = await Site.On(version)
            .Lab(
                html => $"<form {html.Raw(id)} hx-post=/reply><input name=id value=7><button id=go>go</button></form>",
                http => $"{http.Request.GetHtmxHeaders().Target} {http.Request.GetHtmxHeaders().Trigger}"
            );
        await tab.Click();
        await tab.Shows("form", expected);
    }

    [Theory]
    [BothVersions]
    public async Task With_a_nonce_for_each_request_the_head_extension_loads_nothing_again(HtmxVersion version)
    {
        await using var tab = await Site.On(version, ClientSettingsTests.AllExtensions)
            .Bare(html =>
            {
                var nonce = Guid.NewGuid().ToString("N");
                var http = html.ViewContext.HttpContext;
                http.Response.Headers.ContentSecurityPolicy = $"script-src 'nonce-{nonce}'; style-src 'nonce-{nonce}'";
                return $"""
                    <html><head>{Scripts.Ours(html, nonce)}<meta name=path content={http.Request.Path}></head>
                    <body><a id=go href=/Bare/{nonce} hx-boost=true>go</a></body></html>
                    """;
            });
        await tab.Run("window.first = htmx; window.tags = [...document.querySelectorAll('script, link')]");

        for (var i = 0; i < 2; i++)
        {
            var next = await tab["#go"].GetAttributeAsync("href");
            await tab.Click();
            await tab.Has($"meta[content='{next}']");
            await tab.Settle();
        }

        await tab.Has("meta[name=path]");
        await tab.Until(
            "first === htmx && tags.every(tag => tag.isConnected) && document.querySelectorAll('script, link').length === tags.length"
        );
    }

    [Fact]
    public async Task A_socket_below_another_htmx_element_is_opened_once()
    {
        await using var tab = await Site.On(HtmxVersion.V2, ClientSettingsTests.AllExtensions)
            .Lab(
                _ =>
                    $$"""
                        <script>sockets = 0; htmx.createWebSocket = () => (sockets++, new EventTarget())</script>
                        <div hx-get=/reply hx-trigger=never><form><div ws-connect=/socket></div></form></div><p id=go hx-get=/reply>go</p>
                        """,
                _ => "<div hx-trigger=never><div ws-connect=/second></div></div>"
            );
        Assert.Equal(1, await tab.Eval<int>("sockets"));
        await tab.Click();
        await tab.HasSent(1);
        Assert.Equal(2, await tab.Eval<int>("sockets"));
    }

    [Theory]
    [InlineData(HtmxVersion.V4, "/npm/htmx4/dist/htmx.js", "/npm/htmx4/dist/ext/htmx-2-compat.js")]
    [InlineData(HtmxVersion.V2, "/npm/htmx1/dist/htmx.js")]
    [InlineData(HtmxVersion.V2, "/npm/htmx204/dist/htmx.js")]
    [InlineData(HtmxVersion.V4, "/npm/htmx204/dist/htmx.js")]
    public async Task The_apps_own_htmx_posts_and_shows_toasts_without_an_error(
        HtmxVersion configured,
        params string[] files
    )
    {
        await using var tab = await Site.On(configured, Modules)
            .Bare(
                html =>
                    $"<body><form hx-post=/guarded><input name=a value=1><button id=go>go</button></form>{Scripts.From(files)}{html.HtmxAntiforgeryScript()}",
                Replies.With(h => h.Toast("Saved", ToastKind.Warning), "done")
            );
        await tab.HasFetchedToken();
        await tab.Click();
        await tab.Shows("form", "done");
        await tab.Shows(".htmx-toast span", "Saved");
    }

    [Theory]
    [InlineData("htmx204")]
    [InlineData("htmx2010")]
    public async Task An_older_htmx_2_shows_errors_and_names_the_version_that_updates_need(string package)
    {
        await using var tab = await Site.On(
                HtmxVersion.V2,
                Modules,
                "Htmx:IncludeHtmx=false",
                "Htmx:Errors:Target=#errors"
            )
            .Lab(
                _ =>
                    $"{Scripts.From($"/npm/{package}/dist/htmx.js")}<p id=go hx-get=/reply>go</p><p id=fail hx-get=/no/such/page/here hx-select=b>fail</p>",
                Replies.With(h => h.Update("#errors", "_Text", "update"), "done")
            );
        tab.AllowErrorStatuses();
        await tab.Click();
        await tab.Shows("#go", "done");
        await tab.Logs("updates need htmx 2.0.11 or later");

        await tab.Click("#fail");
        await Expect(tab["#errors"]).ToContainTextAsync("Status 404");
    }
}
