namespace HtmxTagHelpers.Tests;

/// <summary>A failure is seen, is no success, and destroys nothing. What the app has told htmx wins.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class FailureTests
{
    private const string Row = "<p id=row>row<button id=go hx-delete=/reply hx-target=#row hx-swap=SWAP></button></p>";

    private static Site WithTarget(HtmxVersion version) =>
        Site.On(version, "Htmx:Errors:Target=#errors", "environment=Production");

    private static Func<HttpContext, object> Answer(int status, string html) => Replies.With(_ => { }, html, status);

    private static async Task<Tab> Open(Site site, string markup, Func<HttpContext, object> reply)
    {
        var tab = await site.Lab(html => $"{html.Raw(markup)}", reply);
        tab.AllowErrorStatuses();
        return tab;
    }

    [Theory]
    [BothVersions("delete", true)]
    [BothVersions("delete", false)]
    [BothVersions("none", false)]
    [BothVersions("outerHTML hx-select=#absent", true)]
    public async Task A_refusal_leaves_the_row_and_is_shown(HtmxVersion version, string swap, bool hasTarget)
    {
        await using var tab = await Open(
            hasTarget ? WithTarget(version) : Site.On(version),
            Row.Replace("SWAP", swap),
            Answer(422, "Still in use")
        );
        await tab.Click();
        await tab.Shows(hasTarget ? "#errors" : ".htmx-toast span", "Still in use");
        await tab.Settle();
        await tab.Shows("#row", "row");
    }

    [Theory]
    [InlineData("outerHTML", 500, "", "Something went wrong. Please try again. (500)")]
    [InlineData("innerHTML", 403, "", "(403)")]
    [InlineData("outerHTML hx-select=#row", 409, "Still in use", "Still in use")]
    public async Task On_htmx_4_an_error_that_brings_nothing_erases_nothing(
        string swap,
        int status,
        string body,
        string shown
    )
    {
        await using var tab = await Open(Site.On(HtmxVersion.V4), Row.Replace("SWAP", swap), Answer(status, body));
        await tab.Click();
        await Expect(tab[".htmx-toast span"]).ToContainTextAsync(shown);
        await tab.Settle();
        await tab.Shows("#row", "row");
    }

    [Theory]
    [InlineData(422, "hx-target=#out")]
    [InlineData(409, "hx-target-409=#out")]
    public async Task A_refusal_that_is_shown_is_no_success(int status, string target)
    {
        await using var tab = await Open(
            Site.On(HtmxVersion.V2),
            $"<form hx-post=/reply {target} hx-on::after-request='if (event.detail.successful) this.reset()'><input><button id=go></button></form><p id=out></p>",
            Answer(status, "Refused")
        );
        await tab.Fill("input", "typed");
        await tab.Click();
        await tab.Shows("#out", "Refused");
        await Expect(tab["input"]).ToHaveValueAsync("typed");
    }

    [Theory]
    [InlineData(HtmxVersion.V2, 422, "htmx.config.responseHandling.unshift({ code: '422', swap: false })", "go", "")]
    [InlineData(
        HtmxVersion.V2,
        422,
        "htmx.config.responseHandling.unshift({ code: '422', swap: false, error: true })",
        "go",
        "text"
    )]
    [InlineData(
        HtmxVersion.V2,
        500,
        "htmx.config.responseHandling.unshift({ code: '5..', swap: true, error: true })",
        "text",
        ""
    )]
    [InlineData(
        HtmxVersion.V2,
        422,
        "document.body.addEventListener('htmx:beforeSwap', e => e.detail.shouldSwap = false)",
        "go",
        ""
    )]
    [InlineData(
        HtmxVersion.V2,
        500,
        "addEventListener('htmx:before-swap', e => e.detail.shouldSwap = false)",
        "go",
        ""
    )]
    [InlineData(
        HtmxVersion.V2,
        404,
        "addEventListener('htmx:beforeSwap', e => e.detail.shouldSwap = true)",
        "text",
        ""
    )]
    [InlineData(HtmxVersion.V2, 500, "addEventListener('htmx:beforeSwap', e => e.preventDefault())", "go", "")]
    [InlineData(HtmxVersion.V4, 500, "htmx.config.noSwap.push('4xx', '5xx')", "go", "text")]
    [InlineData(HtmxVersion.V4, 422, "htmx.config.noSwap.push(422)", "go", "text")]
    [InlineData(HtmxVersion.V4, 500, "go.setAttribute('hx-status:5xx', 'swap:beforeend')", "gotext", "")]
    [InlineData(
        HtmxVersion.V4,
        500,
        "addEventListener('htmx:response:error', e => e.detail.ctx.swap = 'none')",
        "go",
        ""
    )]
    [InlineData(HtmxVersion.V4, 500, "addEventListener('htmx:before:swap', e => e.preventDefault())", "go", "")]
    public async Task What_the_app_has_told_htmx_wins(
        HtmxVersion version,
        int status,
        string script,
        string inPlace,
        string inErrors
    )
    {
        await using var tab = await Open(
            WithTarget(version),
            "<button id=go hx-get=/reply>go</button>",
            Answer(status, "text")
        );
        await tab.Run(script);
        await tab.Click();
        await tab.HasSent(1);
        await tab.Shows("#go", inPlace);
        await tab.Shows("#errors", inErrors);
        await tab.Has(".htmx-toast", 0);
    }

    [Theory]
    [BothVersions("<dialog id=modal>", "modal.showModal()")]
    [BothVersions(
        "<div id=modal class=modal><div class=modal-dialog><div class=modal-content>",
        "new bootstrap.Modal(modal).show()"
    )]
    public async Task An_error_from_inside_a_modal_is_seen_above_it(HtmxVersion version, string modal, string open)
    {
        await using var tab = await Open(
            Site.On(version, "Htmx:Errors:Target=#errors", "Site:ServeNodeModules=true"),
            $"<link rel=stylesheet href=/npm/bootstrap/dist/css/bootstrap.css><script src=/npm/bootstrap/dist/js/bootstrap.js></script>{modal}<button id=go hx-post=/reply>go</button>",
            _ => throw new InvalidOperationException()
        );
        await tab.Run(open);
        await tab.Click();
        await Expect(tab[".htmx-toast"]).ToContainTextAsync("Status 500");

        // A click reaches only what nothing covers.
        await tab.Click(".htmx-toast button");
        await tab.Has(".htmx-toast", 0);
    }

    [Theory]
    [BothVersions("<html><body><h1>Page</h1><p id=part>Part</p></body></html>", "Part")]
    [BothVersions("No such part", "No such part")]
    public async Task A_response_target_gets_the_selected_part_if_there_is_one(
        HtmxVersion version,
        string body,
        string shown
    )
    {
        await using var tab = await Open(
            WithTarget(version),
            $"<button id=go hx-get=/reply hx-select=#part {Targets(version, "#own")}>go</button><div id=own></div>",
            Answer(400, body)
        );
        await tab.Click();
        await tab.Shows("#own", shown);
    }

    [Theory]
    [BothVersions(true)]
    [BothVersions(false)]
    public async Task A_response_target_that_finds_nothing_leaves_the_usual_one_alone(
        HtmxVersion version,
        bool hasTarget
    )
    {
        await using var tab = await Open(
            hasTarget ? WithTarget(version) : Site.On(version),
            $"<button id=go hx-get=/reply {Targets(version, "#nope")}>go</button>",
            Answer(409, "Taken")
        );
        await tab.Click();
        await tab.Shows(hasTarget ? "#errors" : ".htmx-toast span", "Taken");
        await tab.Shows("#go", "go");
    }

    [Theory]
    [BothVersions(true)]
    [BothVersions(false)]
    public async Task Polling_while_offline_gives_one_message_until_the_next_success(
        HtmxVersion version,
        bool hasTarget
    )
    {
        await using var tab = await Open(WithTarget(version), "<p hx-get=/reply hx-trigger='every 50ms'></p>", _ =>
            "fine"
        );
        tab.Allow("ERR_INTERNET_DISCONNECTED", "htmx:sendError", "htmx:afterRequest", "Failed to fetch");
        await tab.Run(
            $"if ({(hasTarget ? 0 : 1)}) errors.remove(); failures = 0; addEventListener('htmx:error', () => failures++)"
        );

        await tab.Page.Context.SetOfflineAsync(true);
        await tab.Until("failures > 6");
        await tab.Has("[role=alert]");
        await tab.Page.Context.SetOfflineAsync(false);
        await tab.Has("[role=alert]", 0);
    }

    [Theory]
    [BothVersions("<html><head><title>Bad Gateway</title></head><body>proxy</body></html>", "Bad Gateway")]
    [BothVersions("<title>Oops</title>Try later", "Try later")]
    public async Task A_boosted_link_that_fails_leaves_the_page_as_it_is(HtmxVersion version, string body, string shown)
    {
        await using var tab = await Open(
            Site.On(version, [.. ClientSettingsTests.AllExtensions, "Htmx:Errors:Target=#errors"]),
            "<a id=go href=/reply hx-boost=true>go</a>",
            Answer(502, body)
        );
        var head = await tab.Eval<string>("document.head.innerHTML");
        await tab.Click();
        await tab.Shows("#errors", shown);
        await tab.Settle();

        await tab.IsAt("/Lab");
        Assert.Equal(head, await tab.Eval<string>("document.head.innerHTML"));
    }

    [Theory]
    [BothVersions]
    public async Task A_failure_is_seen_although_its_element_has_gone(HtmxVersion version)
    {
        await using var tab = await Open(
            WithTarget(version),
            "<button id=go hx-delete=/reply>go</button>",
            Answer(409, "Still in use")
        );
        await tab.Run(
            $"go.addEventListener('{version.Pick("htmx:beforeRequest", "htmx:before:request")}', () => go.remove())"
        );
        await tab.Click();
        await tab.Shows("#errors", "Still in use");
    }

    private static string Targets(HtmxVersion version, string selector) =>
        version.Pick($"hx-target-4xx={selector}", $"hx-status:4xx=target:{selector}");
}
