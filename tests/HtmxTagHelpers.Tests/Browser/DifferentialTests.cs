namespace HtmxTagHelpers.Tests;

/// <summary>Pages of plain htmx give the same requests, events, DOM, values and focus with our script as without it.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class DifferentialTests
{
    // Each event is logged as it is dispatched, so a late send or a second one would show in the order.
    private const string Recorder = """
        var log = [], running = 0;
        const dispatch = EventTarget.prototype.dispatchEvent;
        EventTarget.prototype.dispatchEvent = function (event) {
          if (!event.type.startsWith('htmx:xhr')) log.push(`${event.type} ${this.id ?? ''} ${event.detail?.successful ?? ''}`);
          return dispatch.call(this, event);
        };
        const send = XMLHttpRequest.prototype.send, plainFetch = fetch;
        XMLHttpRequest.prototype.send = function (body) {
          log.push('sent');
          running++;
          this.addEventListener('loadend', () => running--);
          send.call(this, body);
        };
        window.fetch = async (url, init) => {
          if (!url.endsWith('/antiforgery')) log.push('sent');
          running++;
          try {
            const response = await plainFetch(url, init);
            await response.clone().text();
            return response;
          } finally {
            running--;
          }
        };
        var on = (node, names, listener) => names.split(' ').forEach(name => node.addEventListener('htmx:' + name, listener));
        var idle = async () => {
          do await new Promise(resolve => setTimeout(resolve, 30));
          while (running || document.querySelector('.htmx-request, .htmx-settling, .htmx-added'));
        };
        var fields = () => [...document.querySelectorAll('input,textarea,select')].map(field => [field.value, field.checked]);
        var enter = (field, text) => { field.focus(); field.value = text; field.dispatchEvent(new Event('input', { bubbles: true })); };
        var click = selector => (document.querySelector(selector).click(), idle());
        """;

    /// <summary>The headers that docs/production.md lists under "What the script adds".</summary>
    private static readonly string[] Additions = ["HX-Script", "RequestVerificationToken", "HX-Trigger-Name"];

    private static readonly string[] Incidental = ["Cookie", "Content-Length"];

    public static TheoryData<HtmxVersion, string> Pages
    {
        get
        {
            var pages = new TheoryData<HtmxVersion, string>();
            foreach (var name in PlainPage.All.Keys)
            {
                pages.Add(HtmxVersion.V2, name);
                pages.Add(HtmxVersion.V4, name);
            }

            return pages;
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Our_script_changes_nothing(HtmxVersion version, string name)
    {
        var plain = await Use(version, PlainPage.All[name], withScript: false);
        var ours = await Use(version, PlainPage.All[name], withScript: true);

        Assert.NotEmpty(plain.Requests);
        Assert.Equal(plain.Requests, ours.Requests);
        Assert.Equal(plain.Events, ours.Events);
        Assert.Equal(plain.Page, ours.Page);
        Assert.Equal(plain.Values, ours.Values);
        Assert.Equal(plain.Focus, ours.Focus);
    }

    [Theory]
    [BothVersions]
    public async Task The_comparison_can_tell_when_the_safeguards_are_on(HtmxVersion version)
    {
        var plain = await Use(version, PlainPage.All["typing"], withScript: false);
        var guarded = await Use(version, PlainPage.All["typing"], withScript: true, Safeguarded.Switch);

        Assert.NotEqual(plain.Values, guarded.Values);
        Assert.NotEqual(plain.Focus, guarded.Focus);
    }

    [Fact]
    public void The_manual_states_each_addition()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/production.md"));
        Assert.All(Additions, header => Assert.Contains($"`{header}`", manual));
    }

    private static async Task<Outcome> Use(
        HtmxVersion version,
        PlainPage page,
        bool withScript,
        params string[] settings
    )
    {
        await using var tab = await Site.On(version, settings)
            .Bare(
                html =>
                    $"""
                        <html><head>{Scripts.Inline(Recorder)}
                        {(withScript ? Scripts.Ours(html) : Scripts.Shipped(version))}</head>
                        <body>{html.Raw(page.Markup)}</body></html>
                        """,
                Echo
            );
        tab.AllowErrorStatuses();

        // A request that comes before the page's token waits for it, and so leaves later than plain htmx's.
        await tab.Settle();
        await tab.Run($"idle().then(async () => {{ log.length = 0; {page.Use}; await idle(); }})");
        return new(
            [.. tab.Requests.Select(Describe)],
            await tab.Eval<string[]>("log"),
            await tab.Eval<string>("location.pathname + document.title + document.body.innerHTML"),
            await tab.Eval<string>("JSON.stringify(fields())"),
            await tab.Eval<string>("document.activeElement.cloneNode().outerHTML")
        );
    }

    private static async Task<object> Echo(HttpContext http)
    {
        var rest = (string)http.Request.RouteValues["rest"];
        http.Response.StatusCode = int.TryParse(rest, out var status) ? status : 200;
        if (rest == "oob")
        {
            http.Response.Headers["HX-Trigger"] = "own";
            return "main<title>New</title><p id=b hx-swap-oob=true>oob</p>";
        }

        if (rest == "form")
        {
            return "<input name=q>";
        }

        var json = http.Request.HasJsonContentType() ? await new StreamReader(http.Request.Body).ReadToEndAsync() : "";
        return status == 204 ? null : $"<b>{http.Request.Method} {rest} {json}</b>";
    }

    private static string Describe(SeenRequest request)
    {
        var headers = request
            .Headers.Where(header =>
                !Additions.Concat(Incidental).Contains(header.Key, StringComparer.OrdinalIgnoreCase)
            )
            .Select(header => $"{header.Key.ToUpperInvariant()}={header.Value.Split("; boundary")[0]}");
        return $"{request.Method} {request.Url} {string.Join(' ', request.Fields)} {string.Join(' ', headers.Order())}";
    }

    private sealed record Outcome(string[] Requests, string[] Events, string Page, string Values, string Focus);
}
