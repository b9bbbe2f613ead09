using System.Collections.Concurrent;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>Plays hostile cases one after the other in one page, with our script or with htmx alone.</summary>
internal sealed class HostileStage(HtmxVersion version, bool hasHead, HostileCase[] cases, bool withScript)
{
    private const string Player = """
        // Each is noted as it is dispatched, since its element may have left the page.
        const endings = ['htmx:afterRequest', 'htmx:onLoadError', 'htmx:finally:request'];
        const restores = ['htmx:historyRestore', 'htmx:historyCacheMissLoadError'];
        let ended = [];
        const dispatch = EventTarget.prototype.dispatchEvent;
        EventTarget.prototype.dispatchEvent = function (event) {
          const { type, detail } = event;
          if (endings.includes(type)) ended.push(new URL(detail.ctx?.request.action ?? detail.pathInfo.requestPath, location).pathname);
          if (restores.includes(type)) ended.push(location.pathname);
          return dispatch.call(this, event);
        };

        const find = selector => document.querySelector(selector);
        async function until(holds) {
          for (const limit = Date.now() + 15_000; !holds(); await new Promise(resolve => setTimeout(resolve, 2))) {
            if (Date.now() > limit) throw new Error(`Expected ${holds}`);
          }
        }
        async function answer(path, ask, count = 1) {
          ended = [];
          await ask();
          await until(() => ended.filter(other => other === path).length >= count);
        }
        const click = (path, selector = '#go') => answer(path, () => find(selector).click());

        // A text that has become markup is never shown.
        const hasTripped = id => [...marks].some(mark => Math.floor(mark / 10) === id);
        const shown = (selector, id) => until(() => find(selector)?.textContent.includes(`ran(${id * 10 + 1})`) || hasTripped(id));

        const ways = {
          async Overtaken(path) {
            find('#go').click();
            await click(`${path}/fast`, '#fast');
            await answer(path, () => fetch(`${path}/release`));
          },
          LostTarget: path => answer(path, () => (find('#go').click(), find('#out').remove())),
          async Back(path, id) {
            await click(path);
            await click(`${path}/away`, '#away');
            if (id % 2) sessionStorage.removeItem('htmx-history-cache');
            await answer(path, () => history.back());
          },
          Upload(path) {
            const chosen = new DataTransfer();
            chosen.items.add(new File(['a'], 'a.txt'));
            find('[type=file]').files = chosen.files;
            return click(path);
          },
          Toast: (path, id) => click(path).then(() => shown('.htmx-toasts', id)),
          UpdateText: (path, id) => click(path).then(() => shown('#side', id)),
          Stream: (path, id) => click(path).then(() => Promise.all(['#side', '#own', '.htmx-toasts'].map(place => shown(place, id)))),
          RefreshInPlace: (path, id) => shown('#live', id),
          async Postponed(path, id) {
            const field = find('[name=draft]');
            field.focus();
            field.value = 'draft';
            field.dispatchEvent(new Event('input', { bubbles: true }));
            await fetch(`${path}/release`);
            await answer(path, () => {}, 3);
            field.form.reset();
            field.blur();
            await shown('#out', id);
          },
        };

        async function play(id, passage) {
          htmx.config.defaultSettleDelay = 0;
          history.replaceState(history.state, '', `/Bare/${id}`);
          await htmx.ajax('GET', `/Bare/${id}?part`, { target: 'body', swap: 'innerHTML' });
          await (ways[passage] ?? (path => click(path)))(`/reply/${id}`, id);
          await tripped();
        }
        """;

    private readonly ConcurrentDictionary<int, TaskCompletionSource> _releases = new();
    private readonly ConcurrentDictionary<int, bool> _visited = new();

    /// <summary>Gives the marks of what has run.</summary>
    public async Task<int[]> Play(Site site, IEnumerable<HostileCase> chosen)
    {
        await using var tab = await site.Bare(Page, Reply);

        // htmx has much to say of such answers.
        tab.Allow("");
        foreach (var one in chosen)
        {
            var failure = await Record.ExceptionAsync(() => tab.Run($"play({one.Id}, '{one.Passage}')"));
            Assert.True(failure is null, $"{one} did not come to its end: {failure?.Message}");
        }

        return await tab.Tripped();
    }

    private FormattableString Page(IHtmlHelper html)
    {
        var http = html.ViewContext.HttpContext;
        if (http.Rest() is { } id)
        {
            return $"<div id=errors></div><div id=own></div><p id=side>side</p>{html.Raw(Markup(html, cases[int.Parse(id, null)]))}";
        }

        string[] extensions = version.Pick<string[]>(["response-targets", "morph"], []);
        string[] head = hasHead ? [version.Pick("head-support", "hx-head")] : [];
        string[] files = ["htmx", .. extensions, .. head];
        var alone = html.Raw(string.Concat(files.Select(file => Scripts.Shipped(version, file))));
        var switches = withScript ? "" : version.Pick($"hx-ext='{string.Join(',', ["morph", .. head])}'", "");
        return $"""
            <html {html.Raw(switches)}><head>{Scripts.Inline(Tripwire.Script + Player)}
            {(withScript ? Scripts.Ours(html) : alone)}</head><body></body></html>
            """;
    }

    private string Markup(IHtmlHelper html, HostileCase one)
    {
        var path = $"/reply/{one.Id}";
        var swap = one.Swap switch
        {
            "innerMorph" => version.Pick("morph:innerHTML", one.Swap),
            "outerMorph" => version.Pick("morph:outerHTML", one.Swap),
            _ => one.Swap,
        };
        var aim = $"hx-target=#out hx-swap={swap}";
        var responseTarget = version.Pick(
            "hx-target-error=#own",
            "hx-status:4xx=target:#own hx-status:5xx=target:#own"
        );
        string Button(string more = "") => $"<button id=go hx-get={path} {aim} {more}></button><div id=out>old</div>";

        return one.Passage switch
        {
            Passage.ResponseTarget => Button(responseTarget),
            Passage.AppsResponseTargets => $"<div hx-ext=response-targets>{Button(responseTarget)}</div>",
            Passage.Overtaken => $"{Button()}<button id=fast hx-get={path}/fast hx-target=#out></button>",
            Passage.BoostedLink or Passage.Back => $"<a id=go href={path} hx-boost=true></a>",
            Passage.BoostedForm => $"<form method=post action={path} hx-boost=true><button id=go></button></form>",
            Passage.XPathSelect => Button(withScript ? "hx-select=!xpath:.//p" : "hx-select=p"),
            Passage.Upload => $"""
                <form hx-post={path} hx-encoding=multipart/form-data {aim}><button id=go></button>
                <input type=file name=file {LiveSites.Text(html.Hx().UploadLimit("1KB"))}></form><div id=out></div>
                """,
            // A subscriber is refreshed as soon as it has joined its topic.
            Passage.RefreshInPlace => $"""
                <div id=live {LiveSites.Text(html.Hx().Subscribe(LiveSites.NewTopic()))}>
                {(html.ViewContext.HttpContext.Request.Headers.ContainsKey("HX-Live") ? one.Encoded : "old")}</div>
                """,
            Passage.Postponed =>
                $"<div id=out hx-get={path} hx-trigger='every 20ms'><form><input name=draft></form></div>",
            _ => Button(),
        };
    }

    private async Task<object> Reply(HttpContext http)
    {
        var steps = http.Rest().Split('/');
        var one = cases[int.Parse(steps[0], null)];
        var release = _releases.GetOrAdd(one.Id, _ => new(TaskCreationOptions.RunContinuationsAsynchronously));

        // What is loaded in full is the browser's affair. A 204 leaves the page in place for the next case.
        if (http.Request.Headers["Sec-Fetch-Mode"] == "navigate")
        {
            return new NoContentResult();
        }

        if (steps is [_, var step])
        {
            _ = step == "release" && release.TrySetResult();
            return "harmless";
        }

        switch (one.Passage)
        {
            case Passage.Retarget:
                http.Response.Htmx().Retarget("#own");
                break;
            case Passage.BesideUpdate:
                http.Response.Htmx().UpdateText("#own", "updated");
                break;
            case Passage.Overtaken:
                await release.Task.WaitAsync(http.RequestAborted);
                break;
            case Passage.Back when _visited.TryAdd(one.Id, true):
                return $"{one.Encoded}<a id=away href=/reply/{one.Id}/away hx-boost=true></a>";
            case Passage.Exception:
                throw new InvalidOperationException(one.Text);
            case Passage.Toast:
                http.Response.Htmx().Toast(one.Text, ToastKind.Warning);
                break;
            case Passage.UpdateText:
                http.Response.Htmx().UpdateText("#side", one.Text);
                break;
            case Passage.Stream:
                return LiveSites.StreamOf(
                    h => h.UpdateText("#side", one.Text).Toast(one.Text, ToastKind.Warning),
                    h => h.Update("#own", new HtmlString(one.Encoded))
                );
            case Passage.Postponed when !release.Task.IsCompleted:
                return new NoContentResult();
        }

        return new Handler(response =>
        {
            (response.StatusCode, response.ContentType) = (one.Status, one.Type);
            return response.WriteAsync(one.Body);
        });
    }
}
