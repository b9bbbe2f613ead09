using System.Text.Json;

namespace HtmxTagHelpers.Tests;

/// <summary>A page that has nothing left to do until an answer comes.</summary>
/// <remarks>Open has the numbers of its unanswered requests, the oldest first. A row is its heading and its note.</remarks>
internal sealed record RestingPage(int[] Open, string[] Rows, string Text, int StaleParts);

/// <summary>
/// Works a <see cref="SeededPage"/>, and knows when it has come to rest. It watches the browser's own timers and
/// requests, so it needs to know neither htmx nor our script.
/// </summary>
internal static class WatchedTab
{
    public const string NumberHeader = "X-Request-Number";

    /// <summary>A timer of this length fires when the test says so.</summary>
    public const string PollInterval = "3600000";

    /// <summary>It must run before htmx takes in the page.</summary>
    public const string Script = Watching + Acting;

    private const string Watching = $$"""
        const native = { setTimeout, setInterval, clearTimeout, fetch, send: XMLHttpRequest.prototype.send };
        const [open, work, polls] = [new Set(), new Set(), new Map()];
        let requests = 0;

        window.setTimeout = (run, delay, ...rest) => {
          const fire = () => (work.delete(id), polls.delete(id), run(...rest));
          const id = native.setTimeout.call(window, fire, delay);
          if (delay === {{PollInterval}}) polls.set(id, fire);
          else if (!(delay > 100)) work.add(id);
          return id;
        };
        window.setInterval = (run, delay, ...rest) => {
          const id = native.setInterval.call(window, run, delay, ...rest);
          if (delay === {{PollInterval}}) polls.set(id, run);
          return id;
        };
        window.clearTimeout = window.clearInterval = id => {
          work.delete(id);
          polls.delete(id);
          native.clearTimeout.call(window, id);
        };

        function track(set, key, promise) {
          const end = () => set.delete(key);
          set.add(key);
          promise.then(end, end);
          return promise;
        }

        // The browser's cache would make a GET wait for an open one with the same URL.
        const nextHeaders = () => [['{{NumberHeader}}', ++requests], ['Cache-Control', 'no-cache']];

        XMLHttpRequest.prototype.send = function (body) {
          for (const header of nextHeaders()) XMLHttpRequest.prototype.setRequestHeader.apply(this, header);
          track(open, requests, new Promise(end => this.addEventListener('loadend', end)));
          native.send.call(this, body);
        };
        window.fetch = (url, options) => {
          if (!String(url).includes('/reply/')) return track(work, {}, native.fetch.call(window, url, options));
          const headers = new Headers(options?.headers);
          for (const header of nextHeaders()) headers.set(...header);
          return track(open, requests, native.fetch.call(window, url, { ...options, headers }));
        };
        for (const [type, name] of [[Response, 'text'], [Response, 'json'], [ReadableStreamDefaultReader, 'read']]) {
          const read = type.prototype[name];
          type.prototype[name] = function () { return track(work, {}, read.call(this)); };
        }

        async function rest(answered) {
          // Twice, because one piece of work may hand on to the next through a task.
          for (let calm = 0; calm < 2; calm = work.size || open.has(answered) ? 0 : calm + 1) {
            await new Promise(next => native.setTimeout.call(window, next, 1));
          }
          return JSON.stringify({
            Open: [...open],
            Rows: rows().map(row => `${headingOf(row)} ${row.querySelector('.note').value}`),
            Text: document.querySelector('#list').textContent,
            StaleParts: document.querySelectorAll('[data-htmx-stale]').length,
          });
        }

        """;

    // A record that is not on the page is left alone.
    private const string Acting = """
        const rows = () => [...document.querySelectorAll('.row')];
        const headingOf = row => row.querySelector('b').textContent;
        const rowOf = id => rows().find(row => headingOf(row).startsWith(`r${id}v`));
        const noteOf = id => rowOf(id)?.querySelector('.note');
        const hasDraft = id => noteOf(id)?.value !== noteOf(id)?.defaultValue;

        function write(field, text, from = field.value.length) {
          field.focus();
          field.setSelectionRange(from, field.value.length);
          document.execCommand('insertText', false, text);
        }

        function type(id, step) {
          if (rowOf(id)) write(noteOf(id), ` ${headingOf(rowOf(id))}#${step}`);
        }

        function press(id, selector) {
          const button = rowOf(id)?.querySelector(selector) ?? noteOf(id)?.form.querySelector(selector);
          button?.focus();
          button?.click();
        }

        function discard(id) {
          const field = noteOf(id);
          if (field.form) field.form.reset();
          else write(field, field.defaultValue, 0);
        }

        function poll() {
          for (const fire of [...polls.values()]) fire();
          document.querySelector('#list[hx-trigger=htmx-publish]')?.dispatchEvent(new Event('htmx-publish'));
        }
        """;

    /// <summary>Runs a statement, and waits for all that follows from it, and from the answer to that request.</summary>
    public static async Task<RestingPage> RunToRest(this Tab tab, string statement, int answered = 0) =>
        JsonSerializer.Deserialize<RestingPage>(
            await tab.Eval<string>($"() => {{ {statement}; return rest({answered}); }}")
        );
}
