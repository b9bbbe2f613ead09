// Runs before each page's own scripts, and keeps a list of its timers and requests for Tab.Settle.
// Time here is the page's own: it passes only when a timer fires, so a slow machine cannot cut a wait short.
(() => {
  const native = { setTimeout, setInterval, clearTimeout, requestAnimationFrame };
  const SHORTEST_DELAY = 4;
  const LONGEST_ROUND = 100;
  /** A subscriber waits up to 750 ms before it asks. */
  const SPAN_OF_LIVE_PAGES = 800;

  /** What new timers and requests count from. */
  let time = 0;
  /** The furthest that the time has come. */
  let latest = 0;
  /** The `start` and `end` of the time that a test is waiting for. */
  let wait = null;
  /** When each timer is due. */
  const timers = new Map();
  /** When each request without an answer began. */
  const requests = new Map();

  /**
   * After a stall, timers fire out of turn. So during a wait, what a timer starts counts from that timer's own time,
   * and a timer beyond the wait, such as an old toast's, moves nothing.
   */
  function moveTimeTo(due) {
    if (wait && due > wait.end) return;
    latest = Math.max(latest, due);
    time = wait ? Math.max(wait.start, due) : latest;
  }

  function watchTimers(name, repeats) {
    window[name] = (callback, delay, ...values) => {
      if (typeof callback !== 'function') return native[name].call(window, callback, delay);
      const pause = Math.max(Number(delay) || 0, SHORTEST_DELAY);
      const id = native[name].call(window, fire, delay);
      timers.set(id, time + pause);
      return id;

      function fire() {
        moveTimeTo(timers.get(id));
        if (repeats) timers.set(id, time + pause);
        else timers.delete(id);
        callback.apply(window, values);
      }
    };
  }

  function watchPromises(owner, name) {
    const start = owner[name];
    owner[name] = function (...values) {
      const answer = start.apply(this, values);
      requests.set(answer, time);
      return answer.finally(() => requests.delete(answer));
    };
  }

  function watchXhrs() {
    const { send } = XMLHttpRequest.prototype;
    XMLHttpRequest.prototype.send = function (body) {
      send.call(this, body);
      requests.set(this, time);
    };
  }

  const isAnswered = request => request instanceof XMLHttpRequest && request.readyState !== request.OPENED;
  const sleep = delay => new Promise(resolve => native.setTimeout.call(window, resolve, delay));
  const nextFrame = () => new Promise(resolve => native.requestAnimationFrame.call(window, resolve));

  /** Runs the timers of the next `span` milliseconds, and gives the number of requests that still have no answer. */
  async function settle(span) {
    const end = latest + Math.max(span, document.documentElement.dataset.htmxLive ? SPAN_OF_LIVE_PAGES : 0);
    wait = { start: latest, end };
    const hasTimers = () => [...timers.values()].some(due => due <= end);
    const unanswered = () => [...requests].filter(([request, start]) => start <= end && !isAnswered(request)).length;

    // Observers and scroll events come with a frame.
    await nextFrame();
    let waited = 0;
    do {
      await sleep(SHORTEST_DELAY);
      waited += SHORTEST_DELAY;
    } while (hasTimers() || (unanswered() && waited < LONGEST_ROUND));

    const count = unanswered();
    wait = null;
    time = latest;
    return count;
  }

  watchTimers('setTimeout', false);
  watchTimers('setInterval', true);
  window.clearTimeout = window.clearInterval = id => {
    timers.delete(id);
    native.clearTimeout.call(window, id);
  };
  watchPromises(window, 'fetch');
  for (const name of ['text', 'json', 'blob']) watchPromises(Response.prototype, name);
  watchXhrs();
  window[Symbol.for('settle')] = settle;
})();
