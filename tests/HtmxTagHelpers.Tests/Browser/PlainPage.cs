namespace HtmxTagHelpers.Tests;

/// <summary>A page of plain htmx, and a script that uses it. Its helpers are in <see cref="DifferentialTests"/>.</summary>
internal sealed record PlainPage(string Markup, string Use)
{
    public static Dictionary<string, PlainPage> All { get; } =
        new()
        {
            ["verbs"] = new(
                """
                <p id=a hx-get="/reply?x=1"></p><p id=b hx-post=/reply></p><p id=c hx-put=/reply hx-vals='{"v": 1}'></p>
                <p id=d hx-patch=/reply hx-swap=outerHTML></p><p id=e hx-delete=/reply hx-swap=delete></p><p id=f hx-get=/reply hx-trigger=load></p>
                """,
                "for (const id of 'abcde') await click('#' + id)"
            ),
            ["forms"] = new(
                """
                <form id=a hx-post=/reply hx-swap=beforeend><input name=q value="a &"><input type=checkbox name=c checked>
                <select name=s multiple><option selected>1<option selected>2</select><button name=b value=1></button><i id=own hx-put=/reply></i></form>
                <form id=b hx-get=/reply><input name=q value=1><button></button></form>
                <form id=c hx-post=/reply hx-encoding=multipart/form-data><input name=q value=é><button></button></form>
                <form id=d hx-post=/reply><input name=q required><button></button></form>
                """,
                "for (const s of ['#a button', '#own', '#b button', '#c button', '#d button']) await click(s)"
            ),
            ["includes"] = new(
                """
                <input name=a value=1><div id=box><input name=b value=2><textarea name=c>3</textarea></div>
                <p id=a hx-post=/reply hx-include="[name=a], #box" hx-headers='{"X-Own": "1"}' hx-vals="js:{ n: 1 + 1 }"></p>
                """,
                "await click('#a')"
            ),
            ["sync"] = new(
                """
                <div id=box><p id=a hx-post=/reply/a hx-sync="#box:drop"></p><p id=b hx-post=/reply/b hx-sync="#box:drop"></p></div>
                <p id=c hx-post=/reply/c hx-sync="this:queue all" hx-swap=beforeend></p>
                """,
                "htmx.config.defaultSettleDelay = 0; a.click(); await click('#b'); c.click(); c.click(); await click('#c')"
            ),
            ["confirm"] = new(
                "<p id=a hx-post=/reply hx-confirm=Sure?></p>",
                """
                window.confirm = () => false; await click('#a');
                window.confirm = () => true; await click('#a');
                a.addEventListener('htmx:confirm', e => { e.preventDefault(); setTimeout(() => e.detail.issueRequest(true)); });
                await click('#a');
                """
            ),
            ["history"] = new(
                "<a id=a href=/reply/next hx-boost=true hx-target=main></a><main>old</main><p id=b hx-get=/reply/b hx-replace-url=true></p>",
                "await click('#a'); await click('#b')"
            ),
            ["listeners"] = new(
                "<div id=box><p id=a hx-post=/reply></p><p id=b hx-post=/reply></p><p id=c hx-post=/reply></p></div>",
                """
                const headersOf = e => (e.detail.ctx?.request ?? e.detail).headers;
                [a, box, document.body, document, window].forEach((node, i) => on(node, 'configRequest config:request', e => headersOf(e)['X-Level-' + i] = 'seen'));
                on(b, 'beforeRequest before:request', e => e.preventDefault());
                on(c, 'beforeRequest before:request', () => c.remove());
                for (const id of 'abc') await click('#' + id);
                """
            ),
            // The written verb has a token fetched ahead. Without one at hand, a POST waits, as the manual says.
            ["ajax"] = new(
                "<p id=a hx-post=/reply></p>",
                """
                const sent = htmx.ajax('POST', '/reply', { target: '#a', values: { v: 1 }, headers: { 'X-Own': '1' } });
                log.push('called');
                await sent;
                log.push('resolved with ' + a.textContent);
                """
            ),
            ["frames"] = new(
                "<iframe id=frame></iframe>",
                """
                frame.srcdoc = document.head.innerHTML + '<body><p id=a hx-post=/reply></p>';
                await new Promise(resolve => frame.onload = resolve);
                const inner = frame.contentWindow;
                frame.removeAttribute('id');
                await inner.htmx.ajax('POST', '/reply', '#a').catch(error => log.push('refused'));
                log.push(inner.document.body.textContent);
                document.querySelector('iframe').remove();
                """
            ),
            ["shadow DOM"] = new(
                "<div id=host></div>",
                """
                const root = host.attachShadow({ mode: 'open' });
                root.innerHTML = '<button hx-post=/reply hx-target="next p" hx-include=input></button><input name=a value=1><p></p>';
                htmx.process(root);
                root.firstChild.click();
                do await idle();
                while (root.querySelector('.htmx-request, .htmx-settling, .htmx-added'));
                log.push(root.querySelector('p').textContent);
                """
            ),
            ["statuses"] = new(
                string.Concat(
                    new[] { 201, 204, 286, 400, 404, 500 }.Select(status => $"<p hx-post=/reply/{status}>old</p>")
                ),
                "for (const p of document.querySelectorAll('p')) { p.click(); await idle(); }"
            ),
            ["the app's status handling"] = new(
                "<p id=a hx-post=/reply/422>old</p><p id=b hx-post=/reply/404>old</p>",
                """
                htmx.config.noSwap?.push(422);
                htmx.config.responseHandling?.unshift({ code: '422', swap: false }, { code: '404', swap: true, error: true });
                await click('#a'); await click('#b');
                """
            ),
            ["extensions"] = new(
                "<form id=a hx-post=/reply hx-ext=own><input name=q value=1><button></button></form>",
                """
                htmx.defineExtension?.('own', {
                  onEvent(name, e) { if (name === 'htmx:configRequest') e.detail.headers['Content-Type'] = 'application/json'; },
                  encodeParameters: (xhr, values) => JSON.stringify(values),
                  transformResponse: text => text.toUpperCase(),
                });
                htmx.registerExtension?.('own', {
                  htmx_before_request(element, { ctx: { request } }) {
                    request.headers['Content-Type'] = 'application/json';
                    request.body = JSON.stringify(Object.fromEntries(request.body));
                  },
                });
                await click('button');
                """
            ),
            ["typing"] = new(
                "<form id=a hx-get=/reply/form hx-trigger=ask><input name=q></form>",
                "htmx.trigger(a, 'ask'); enter(a.q, 'typed meanwhile')"
            ),
            ["out of band"] = new("<p id=a hx-get=/reply/oob></p><p id=b></p>", "await click('#a')"),
        };
}
