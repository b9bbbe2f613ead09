using System.Collections.Concurrent;
using CsCheck;
using Microsoft.AspNetCore.Mvc.Rendering;
using static HtmxTagHelpers.Tests.LiveSites;

namespace HtmxTagHelpers.Tests;

/// <summary>Subscribers with no request of their own, without the safeguards' switch and under a strict policy.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class RefreshTests
{
    private readonly string _topic = NewTopic();
    private readonly ConcurrentDictionary<int, string> _names = new()
    {
        [1] = "one",
        [2] = "two",
        [3] = "three",
    };
    private Action<HttpContext> _onRefresh = _ => { };
    private int _refreshes;

    [Theory]
    [BothVersions]
    public async Task It_follows_around_a_draft_and_catches_up_afterwards(HtmxVersion version)
    {
        await using var tab = await Open(version);
        await tab.Has("html[data-htmx-live=connected]");
        await tab.Click("#row2 summary");
        await tab.Run("row3.keepsItsScrolling = true");
        await tab.Fill("#row1 [name=name]", "dra");

        await Rename(version, 1, "theirs");
        await Rename(version, 2, "zwei");
        await tab.Shows("#row2 b", "zwei");
        await tab.Type("ft");

        await tab.HasValue("#row1 [name=name]", "draft");
        await tab.HasValue("#row2 [name=name]", "zwei");
        await tab.Has("#row2 details[open]");
        await tab.Until("row3.keepsItsScrolling");
        await tab.Has("[hx-morph-skip], [id^=htmx-kept]", 0);
        await tab.Run("document.querySelector('#row1 form').reset()");
        await tab.HasValue("#row1 [name=name]", "theirs");
    }

    [Theory]
    [BothVersions]
    public async Task An_open_editor_stays_and_new_rows_work(HtmxVersion version)
    {
        await using var tab = await Open(version);
        await tab.Click("#row1 .edit");
        await tab.Has("#editor");

        _names.Remove(2, out _);
        await Rename(version, 4, "four");
        await tab.Has("#row2", 0);
        await tab.Has("#editor");

        await tab.Fill("#row4 [name=name]", "vier");
        await tab.Press("Enter");
        await tab.Shows("#row4 b", "vier");
    }

    [Theory]
    [BothVersions("login")]
    [BothVersions("failure")]
    public async Task An_answer_without_the_element_changes_nothing(HtmxVersion version, string kind)
    {
        await using var tab = await Open(version);
        tab.AllowErrorStatuses();
        _onRefresh = http =>
            (http.Response.StatusCode, http.Response.Headers.Location) = (kind == "login" ? 302 : 503, "/app/Login");
        var before = _refreshes;

        await Rename(version, 1, "hidden");
        await Tab.Eventually(() => _refreshes > before, "a refresh");
        await tab.Settle();
        await tab.Shows("#row1 b", "one");

        _onRefresh = _ => { };
        await (kind == "login" ? On(version).Publish(_topic) : Task.CompletedTask);
        await tab.Shows("#row1 b", "hidden");
    }

    [Theory]
    [BothVersions]
    public async Task An_answer_for_an_address_that_has_changed_is_dropped(HtmxVersion version)
    {
        await using var tab = await Open(version);
        using var release = new ManualResetEventSlim();
        var before = _refreshes;
        _onRefresh = http => release.Wait(http.Request.QueryString.HasValue ? 0 : 10_000);
        await tab.Run("void setInterval(() => window.hasShownOld ||= rows.textContent.includes('plain 2'), 10)");

        await Rename(version, 1, "2");
        await Tab.Eventually(() => _refreshes > before, "a refresh");
        await tab.Run("history.replaceState(null, '', '?view=other')");
        release.Set();

        await tab.Shows("#view", "other 2");
        Assert.False(await tab.Eval<bool>("!!window.hasShownOld"));
    }

    [Theory]
    [BothVersions(1)]
    [BothVersions(2)]
    public async Task After_any_order_of_events_the_page_equals_a_fresh_load(HtmxVersion version, int seed)
    {
        var site = On(version);
        await using var tab = await Open(version);
        tab.AllowErrorStatuses();
        tab.Allow("WebSocket", "Connection");
        await tab.Fill("#row3 [name=name]", "unsent");
        var events = Seeded.OneOf("publish", "publish", "post", "post", "slow", "fail", "cut", "hide", "show");

        foreach (var (step, (happening, pause)) in Gen.Select(events, Gen.Int[0, 300]).Take(20, (ulong)seed).Index())
        {
            _onRefresh = happening switch
            {
                "slow" => _ => Thread.Sleep(400),
                "fail" => http => http.Response.StatusCode = 503,
                "show" => _ => { },
                _ => _onRefresh,
            };
            Array.ForEach(happening == "cut" ? site.Hub().ConnectionsWith(_topic) : [], connection =>
                connection.Abort()
            );
            await (
                happening switch
                {
                    "publish" => Rename(version, 1 + (step % 4), $"theirs {step}"),
                    "post" => tab.Run(
                        $"void (form => (htmx.process(form), form.name.value = 'mine {step}', form.querySelector('button').click()))(document.querySelector('#row{1 + (step % 2)} form'))"
                    ),
                    "hide" or "show" => tab.SetHidden(happening == "hide"),
                    _ => Task.CompletedTask,
                }
            );
            await Task.Delay(pause);
        }

        _onRefresh = _ => { };
        await tab.SetHidden(false);
        await tab.Settle();
        await Expect(tab["#rows b"])
            .ToHaveTextAsync([.. _names.OrderBy(row => row.Key).Select(row => row.Value)], new() { Timeout = 30_000 });
        await tab.HasValue("#row3 [name=name]", "unsent");
    }

    private async Task<Tab> Open(HtmxVersion version)
    {
        var tab = await On(version).LabInApp(Page, Reply);
        await Tab.Eventually(() => _refreshes > 0, "the first refresh");
        await tab.Settle();
        return tab;
    }

    private Task Rename(HtmxVersion version, int id, string name)
    {
        _names[id] = name;
        return On(version).Publish(_topic);
    }

    private FormattableString Page(IHtmlHelper html)
    {
        var http = html.ViewContext.HttpContext;
        var rows = string.Concat(_names.Keys.Order().Select(Row));
        var view = $"{http.Field("view") ?? "plain"} {_names[1]}";
        if (http.Request.Headers.ContainsKey("HX-Live"))
        {
            Interlocked.Increment(ref _refreshes);
            _onRefresh(http);
        }

        return $"<div id=rows {html.Hx().Subscribe(_topic)}><p id=view>{view}</p>{html.Raw(rows)}</div>";
    }

    private async Task<object> Reply(HttpContext http)
    {
        var id = http.Rest()[0] - '0';
        if (HttpMethods.IsGet(http.Request.Method))
        {
            return $"<div id=row{id}><form id=editor hx-put=/app/reply/{id}><input name=long></form></div>";
        }

        _names[id] = http.Field("name");
        var row = Row(id);
        await http.RequestServices.GetRequiredService<IHtmxPublisher>().PublishAsync(_topic);
        await Task.Delay(id == 1 ? 600 : 0);
        return row;
    }

    private string Row(int id) =>
        $"""
            <div id=row{id}><b>{_names[id]}</b><details><summary>More</summary>text</details>
            <form hx-post=/app/reply/{id} hx-target=#row{id} hx-swap=outerHTML><input id=name name=name value="{_names[
                id
            ]}"><button>Save</button></form>
            <button class=edit hx-get=/app/reply/{id} hx-target=#row{id} hx-swap=outerHTML>Edit</button></div>
            """;
}
