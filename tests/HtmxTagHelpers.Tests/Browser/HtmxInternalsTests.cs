using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

/// <summary>
/// What each function of an adapter's internals.ts relies on, asked of the shipped htmx without our script. A new
/// htmx that changes one of these fails here, by that function's name.
/// </summary>
[Trait(Tier.Name, Tier.Slow)]
public class HtmxInternalsTests
{
    private const string Helpers = """
        const once = name => new Promise(resolve => addEventListener('htmx:' + name, event => resolve(event.detail), { once: true }));
        const on = (name, listener) => addEventListener('htmx:' + name, event => listener(event.detail));
        const pause = () => new Promise(resolve => setTimeout(resolve, 100));
        const get = (url = '/reply', options) => htmx.ajax('GET', url, { source: go, target: out, ...options });
        """;

    private static readonly Dictionary<(HtmxVersion, string), string> Checks = new()
    {
        [(HtmxVersion.V2, "holdSend")] = """
            let sent, ended;
            on('beforeRequest', ({ xhr }) => xhr.send = () => sent = xhr);
            get().catch(() => ended = true);
            console.error = () => {};
            sent.dispatchEvent(new ProgressEvent('abort'));
            await pause();
            return ended && !go.matches('.htmx-request');
            """,
        [(HtmxVersion.V2, "giveEmptyText")] = """
            on('beforeRequest', ({ xhr }) => Object.defineProperty(xhr, 'responseText', { value: '' }));
            await get();
            return out.textContent === 'done';
            """,
        [(HtmxVersion.V2, "watchShouldSwap")] = """
            on('beforeSwap', detail => Object.defineProperty(detail, 'shouldSwap', { get: () => false }));
            await get();
            return out.textContent === '';
            """,
        [(HtmxVersion.V2, "aimOf")] = """
            on('beforeRequest', info => info.xhr.addEventListener('readystatechange', () => info.target = side));
            await get();
            return side.textContent === 'done';
            """,
        [(HtmxVersion.V2, "isFromAjaxCall")] = """
            const told = [];
            on('confirm', ({ etc }) => told.push(!!etc.returnPromise));
            await get();
            htmx.trigger(form, 'submit');
            return `${told}` === 'true,false';
            """,
        [(HtmxVersion.V2, "findTargetsWithout")] = """
            let asked = false;
            go.getRootNode = options => (asked ||= options?.composed === false, document);
            htmx.swap(out, '<hx-partial hx-target="#side">new</hx-partial>', { swapStyle: 'none' }, { contextElement: go });
            return asked;
            """,
        [(HtmxVersion.V2, "listenersOf")] = """
            const [{ trigger, listener, on: node }] = form['htmx-internal-data'].listenerInfos;
            return trigger === 'submit' && node === form && typeof listener === 'function';
            """,
        [(HtmxVersion.V2, "endIndicators")] = """
            await get('/reply?redirect');
            return go['htmx-internal-data'].requestCount > 0 && go.matches('.htmx-request[data-disabled-by-htmx]');
            """,
        [(HtmxVersion.V2, "skipConnectedElements")] = """
            let api, ws;
            htmx.defineExtension('probe', { init: given => api = given });
            htmx.createWebSocket = () => Object.assign(new EventTarget(), { close() {} });
            out.innerHTML = '<p hx-ext=ws ws-connect=/none></p>';
            api.withExtensions(out.firstChild, found => ws = found);
            let asked = false;
            ws.init({ ...api, bodyContains: () => asked = true });
            htmx.process(out);
            return asked && !!out.firstChild['htmx-internal-data'].webSocket;
            """,
        [(HtmxVersion.V2, "replaceHeader")] = """
            on('beforeOnLoad', ({ xhr }) => xhr.getResponseHeader = name => name === 'HX-Retarget' ? '#side' : null);
            await get('/reply?retarget');
            return side.textContent === 'done';
            """,
        [(HtmxVersion.V2, "wrapHelpers")] = """
            const given = [];
            for (const name of ['a', 'b']) htmx.defineExtension(name, { init: api => given.push(api) });
            return given[0] === given[1] && ['querySelectorExt', 'getTarget', 'swap'].every(name => name in given[0]);
            """,
        [(HtmxVersion.V4, "listenersOf")] = """
            const [{ eventName, handler, fromElt }] = form._htmx.listeners;
            return eventName === 'submit' && fromElt === form && typeof handler === 'function';
            """,
        [(HtmxVersion.V4, "endIndicators")] = """
            await get('/reply?redirect');
            return go._htmx_state.rc === 1 && go._htmx_state.dc === 1;
            """,
        [(HtmxVersion.V4, "restartTimeout")] = """
            htmx.config.defaultTimeout = 1;
            on('before:request', ({ ctx }) => clearTimeout(ctx.requestTimeout));
            await get('/reply?slow');
            return out.textContent === 'done';
            """,
        [(HtmxVersion.V4, "readBodyInstead")] = """
            on('before:response', ({ ctx }) => ctx.response.raw.text = async () => 'other');
            await get();
            return out.textContent === 'other';
            """,
        [(HtmxVersion.V4, "endAfter")] = """
            let isOver = false;
            on('before:swap', ({ ctx }) => ctx.extensionPromise = pause().then(() => isOver = true));
            await get();
            return isOver;
            """,
        [(HtmxVersion.V4, "collectForPreloads")] = """
            let asked;
            htmx.registerExtension('probe', { init: api => api.collectFormData = element => (asked = element, new FormData()) });
            out.innerHTML = '<button hx-get=/reply hx-preload=mousedown></button>';
            htmx.process(out);
            out.firstChild.dispatchEvent(new MouseEvent('mousedown'));
            await pause();
            return asked === out.firstChild && !!asked._htmx.preloadEvents;
            """,
        [(HtmxVersion.V4, "wrapSwap")] = """
            let target;
            htmx.swap = async ctx => target = ctx.target;
            await get('/reply?retarget');
            return target === '#out';
            """,
    };

    public static TheoryData<HtmxVersion, string> Reaches
    {
        get
        {
            var reaches = new TheoryData<HtmxVersion, string>();
            foreach (var version in Enum.GetValues<HtmxVersion>())
            {
                var path = Repository.PathOf($"src/HtmxTagHelpers/Client/adapters/htmx{(int)version}/internals.ts");
                foreach (Match function in Regex.Matches(File.ReadAllText(path), @"export function (\w+)"))
                {
                    reaches.Add(version, function.Groups[1].Value);
                }
            }

            return reaches;
        }
    }

    [Theory]
    [MemberData(nameof(Reaches))]
    public async Task Htmx_still_does_what_we_rely_on_and_the_manual_lists_it(HtmxVersion version, string function)
    {
        Assert.Contains($"`{function}`", File.ReadAllText(Repository.PathOf("docs/architecture.md")));
        await using var tab = await Site.On(version)
            .Bare(
                _ =>
                    $"""
                        {Scripts.Shipped(version)}{Scripts.Shipped(version, version.Pick("ws", "hx-preload"))}
                        <button id=go {version.Pick("hx-disabled-elt", "hx-disable")}=this></button>
                        <form id=form hx-get=/reply></form><p id=out></p><p id=side></p>
                        """,
                Reply
            );

        Assert.True(await tab.Eval<bool>($"async () => {{ {Helpers} {Checks[(version, function)]} }}"));
    }

    [Fact]
    public void No_other_module_names_what_is_private_to_htmx()
    {
        var modules = Directory.GetFiles(
            Repository.PathOf("src/HtmxTagHelpers/Client"),
            "*.ts",
            SearchOption.AllDirectories
        );
        Assert.All(modules.Where(file => Path.GetFileName(file) != "internals.ts"), file =>
            Assert.DoesNotMatch(
                @"_htmx|internal-data|InternalData|requestTimeout|extensionPromise",
                File.ReadAllText(file)
            )
        );
    }

    private static async Task<object> Reply(HttpContext http)
    {
        var query = http.Request.Query;
        http.Response.Headers["HX-Redirect"] = query.ContainsKey("redirect") ? "#stay" : null;
        http.Response.Headers["HX-Retarget"] = query.ContainsKey("retarget") ? "#out" : null;
        await Task.Delay(query.ContainsKey("slow") ? 100 : 0);
        return "done";
    }
}
