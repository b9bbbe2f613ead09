using Microsoft.AspNetCore.Antiforgery;

namespace HtmxTagHelpers.Tests;

/// <summary>One action is one request, with all its options.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class SentOnceTests
{
    private static readonly WorkApp WithErrorPages = new() { HandlesExceptions = true, StatusPages = "execute" };
    private static readonly WorkApp WithRedirects = new() { StatusPages = "redirect", Base = "/shop" };

    [Theory]
    [BothVersions("throw")]
    [BothVersions("refuse")]
    public async Task An_error_page_that_checks_tokens_does_not_make_the_handler_run_again(
        HtmxVersion version,
        string end
    )
    {
        await using var tab = await WithErrorPages.Open(WithErrorPages.On(version), _ => $"<p id=out></p>");
        await tab.Run($"htmx.ajax('POST', '/work-api/unchecked?end={end}', '#out')");
        Assert.Equal(["nobody"], tab.Runs);
    }

    [Theory]
    [BothVersions("/shop/work-api/unchecked?check=hand")]
    [BothVersions("/shop/Work/Checked")]
    public async Task The_first_post_works_where_a_refusal_would_be_a_500_or_a_redirect(HtmxVersion version, string url)
    {
        await using var tab = await WithRedirects.Open(WithRedirects.On(version), _ => $"<p id=out></p>");
        await tab.Run($"htmx.ajax('POST', '{url}', '#out')");
        await tab.Shows("#out", "worked");
    }

    [Theory]
    [BothVersions]
    public async Task A_new_visitors_cookie_gets_the_path_base(HtmxVersion version)
    {
        var app = new WorkApp { Base = "/shop" };
        await using var tab = await app.Open(app.On(version), _ => $"<p id=out></p>");
        await tab.Run("htmx.ajax('POST', '/shop/Work/Checked', '#out')");

        var cookies = await tab.Page.Context.CookiesAsync();
        Assert.Equal("/shop", Assert.Single(cookies, cookie => cookie.Name.Contains("Antiforgery")).Path);
    }

    [Theory]
    [BothVersions]
    public async Task A_written_post_on_a_page_of_a_second_scheme_works_at_the_first_click(HtmxVersion version)
    {
        var app = new WorkApp { UsesSecondScheme = true };
        await using var tab = await app.Open(
            app.On(version),
            _ => $"<button id=go hx-post=/Work/Checked>go</button>",
            "ann"
        );
        await tab.HasFetchedToken();
        await tab.Click();

        await tab.Shows("#go", "worked");
        Assert.Equal(["ann"], tab.Runs);
    }

    [Theory]
    [BothVersions]
    public async Task A_slow_upload_after_a_sign_in_is_sent_once(HtmxVersion version)
    {
        var app = new WorkApp();
        await using var tab = await app.Open(app.On(version), html =>
            $"<form {html.HxPost().Url("/Work/Checked")} enctype=multipart/form-data><input type=file name=f><button id=go>go</button></form>"
        );
        await app.BecomeElsewhere(tab, "ann");
        await tab["input"]
            .SetInputFilesAsync(
                new Microsoft.Playwright.FilePayload
                {
                    Name = "a.bin",
                    MimeType = "application/octet-stream",
                    Buffer = new byte[2_500_000],
                }
            );
        var posts = 0;
        tab.Page.Request += (_, request) => posts += request.Method == "POST" ? 1 : 0;
        var devTools = await tab.Page.Context.NewCDPSessionAsync(tab.Page);
        await devTools.SendAsync(
            "Network.emulateNetworkConditions",
            new()
            {
                ["offline"] = false,
                ["latency"] = 0,
                ["downloadThroughput"] = -1,
                ["uploadThroughput"] = 250_000,
            }
        );

        await tab.Click();
        await Expect(tab["form"]).ToHaveTextAsync("worked", new() { Timeout = 30_000 });
        Assert.Equal(1, posts);
    }

    [Theory]
    [BothVersions]
    public async Task A_request_with_state_leaves_at_once_with_its_options(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(html =>
                $$"""
                    <body {{html.Hx().IncludeState("a")}}><p id=out {{html.Hx().IncludeState("a")}}>old</p>
                    <script>
                    addEventListener('DOMContentLoaded', async () => {
                      await htmx.ajax('GET', '/reply', { source: '#out', target: '#out', swap: 'beforeend', values: { v: 1 } });
                      window.afterwards = out.textContent;
                    });
                    </script>
                    """
            );
        await tab.Until("window.afterwards");

        Assert.Equal("olddone", await tab.Eval<string>("afterwards"));
        Assert.Equal("/reply?v=1", Assert.Single(tab.Requests).Url);
    }

    [Theory]
    [BothVersions("method=post", "formaction=/reply/other", "POST /reply/other")]
    [BothVersions("method=post", "formmethod=get", "GET /reply?a=1")]
    [BothVersions("method=get", "formmethod=post", "POST /reply")]
    [BothVersions("method=post", "form=f", "POST /reply")]
    [BothVersions("method=post", "data-val=true", "POST /reply")]
    public async Task A_form_that_is_submitted_as_soon_as_htmx_has_it_leaves_at_once(
        HtmxVersion version,
        string form,
        string button,
        string expected
    )
    {
        await using var tab = await Site.On(version)
            .Lab(html => $"<div id=out></div><template>{html.AntiForgeryToken()}</template>");
        var starts = await tab.Eval<int>(
            $$"""
            () => {
              let starts = 0;
              for (const name of ['htmx:beforeSend', 'htmx:before:request']) addEventListener(name, () => starts++);
              out.innerHTML = '<form id=f hx-boost=true action=/reply {{form}}><input name=a value=1><button id=go {{button}}>go</button></form>';
              htmx.process(out);
              go.click();
              return starts;
            }
            """
        );
        await tab.HasSent(1);

        Assert.Equal(1, starts);
        Assert.Equal(expected, $"{tab.Requests[0].Method} {tab.Requests[0].Url}");
        Assert.Equal("1", tab.Requests[0].Fields["a"]);
    }

    [Theory]
    [BothVersions]
    public async Task A_request_that_waits_for_its_token_is_one_ordinary_request_and_can_be_replaced(
        HtmxVersion version
    )
    {
        await using var tab = await Site.On(version).Lab(_ => $"<p id=out hx-sync=this:replace></p>");
        var release = new TaskCompletionSource();
        await tab.Route("**/antiforgery", async route =>
        {
            await release.Task;
            await route.ContinueAsync();
        });
        tab.Allow("htmx:sendAbort", "htmx:afterRequest");

        await tab.Run(
            "for (const n of [1, 2]) htmx.ajax('POST', `/guarded?n=${n}`, { source: '#out', target: '#out' }).catch(() => {}); void 0"
        );
        await tab.Has("#out.htmx-request");
        release.SetResult();

        await tab.HasSent(1);
        Assert.Equal("/guarded?n=2", tab.Requests[0].Url);
    }

    [Theory]
    [BothVersions]
    public async Task A_later_request_does_not_overtake_one_that_waits_for_its_token(HtmxVersion version)
    {
        // The browser lists them in the order in which they have left.
        const string Posts = "performance.getEntriesByType('resource').filter(({ name }) => name.includes('?n='))";
        await using var tab = await Site.On(version).Lab(_ => $"<p id=part></p><p id=first></p><p id=second></p>");
        await tab.Route("**/reply", _ => Task.CompletedTask);

        // A new visitor's first request waits a while for a GET that is under way, although the token has come.
        await tab.Run(
            """
            async () => {
              const send = (verb, url, source) => htmx.ajax(verb, url, { source, target: source });
              send('GET', '/reply', '#part');
              send('POST', '/guarded?n=1', '#first');
              while (!document.cookie.includes('htmx-user')) await new Promise(resolve => setTimeout(resolve, 10));
              await new Promise(resolve => setTimeout(resolve, 200));
              await send('POST', '/guarded?n=2', '#second');
            }
            """
        );

        await tab.Request(2);
        await tab.Until($"{Posts}.length === 2");
        Assert.Equal("1,2", await tab.Eval<string>($"{Posts}.map(({{ name }}) => name.at(-1)).join()"));
    }

    [Theory]
    [BothVersions("")]
    [BothVersions("hx-encoding=multipart/form-data")]
    public async Task A_request_that_waits_gets_the_token_as_a_field_where_the_app_takes_no_header(
        HtmxVersion version,
        string encoding
    )
    {
        var site = Site.Variant("field only", version, services =>
            services.Configure<AntiforgeryOptions>(options => options.HeaderName = null)
        );
        await using var tab = await site.Lab(html =>
            $"<form id=f {html.Raw(encoding)}><input name=a value='1 & é'></form>"
        );
        await tab.Run("htmx.ajax('POST', '/guarded', { source: '#f', target: '#errors' })");

        Assert.Equal("1 & é", Assert.Single(tab.Requests).Fields["a"]);
    }
}
