// Holds 2,000 subscribers and 200 streams on loopback, several times over, and measures memory and the time of a publish.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { createRequire } from 'node:module';
import { availableParallelism, loadavg } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startTestSite } from './servers.mjs';
import { repository, run } from './tools.mjs';

const SUBSCRIBERS = 2000;
const STREAMS = 200;
const ROUNDS = 5;
const PUBLISHES = 11;
const AT_ONCE = 100;
const TIME_LIMIT = 300_000;
const END_OF_MESSAGE = '\x1e';

run('dotnet', 'build', 'tests/HtmxTagHelpers.TestSite');
setTimeout(() => assert.fail('The run has passed its time limit.'), TIME_LIMIT);

// The build has installed it, for SignalR's client.
const WebSocket = createRequire(join(repository, 'src/HtmxTagHelpers/package.json'))('ws');
const site = await startTestSite('--Site:Live=true', '--Logging:LogLevel:Microsoft.AspNetCore=Warning');
const page = await (await fetch(`${site.url}/Subscribed?case=load`)).text();
const [ticket] = page.match(/CfDJ8[\w-]+/);

let onSignal;

// The first of each kind loads code and fills caches, which is no part of what each costs.
await measure(AT_ONCE, 10);
const rounds = [];
while (rounds.length < ROUNDS) rounds.push(await measure(SUBSCRIBERS, STREAMS));
console.table(rounds);
console.log(`Load average ${loadavg()[0].toFixed(1)} on ${availableParallelism()} cores, this run included.`);

for (const { heapBeforeMB, heapFullMB, heapAfterMB } of rounds) {
  assert.ok(heapAfterMB - heapBeforeMB < (heapFullMB - heapBeforeMB) / 2, 'most of the memory must return');
}
process.exit(0);

async function measure(subscriberCount, streamCount) {
  const before = await state();
  const sockets = await openMany(subscriberCount, subscribe);
  const subscribed = await state();
  const streams = await openMany(streamCount, openStream);
  const full = await state();

  const times = [];
  for (let i = 0; i < PUBLISHES; i++) times.push(await timeToLast(subscriberCount));
  times.sort((a, b) => a - b);
  const refreshesMs = await timeOfRefreshes(subscriberCount);
  assert.equal((await state()).streams, streamCount);

  sockets.forEach(socket => socket.close());
  streams.forEach(request => request.destroy());
  while ((await state()).streams > 0) await sleep(500);

  // SignalR clears closed connections away on a timer.
  await sleep(6000);
  const after = await state();

  const megabytes = bytes => Math.round(bytes / 2 ** 20);
  const kilobytesEach = (bytes, count) => Math.round(bytes / count / 1024);
  return {
    subscriberKB: kilobytesEach(subscribed.heap - before.heap, subscriberCount),
    streamKB: kilobytesEach(full.heap - subscribed.heap, streamCount),
    medianMs: Math.round(times[(PUBLISHES - 1) / 2]),
    slowestMs: Math.round(times.at(-1)),
    refreshesMs: Math.round(refreshesMs),
    heapBeforeMB: megabytes(before.heap),
    heapFullMB: megabytes(full.heap),
    heapAfterMB: megabytes(after.heap),
    residentFullMB: megabytes(full.workingSet),
    residentAfterMB: megabytes(after.workingSet),
  };
}

async function state() {
  return (await fetch(`${site.url}/load/state`)).json();
}

async function openMany(count, open) {
  const all = [];
  while (all.length < count) {
    all.push(...(await Promise.all(Array.from({ length: Math.min(AT_ONCE, count - all.length) }, open))));
  }
  return all;
}

async function subscribe() {
  const socket = new WebSocket(`${site.url.replace('http', 'ws')}/_htmx/live`);
  const send = message => socket.send(JSON.stringify(message) + END_OF_MESSAGE);
  await once(socket, 'open');
  send({ protocol: 'json', version: 1 });
  send({ type: 1, invocationId: '1', target: 'Join', arguments: [ticket] });

  const answer = await new Promise(resolve =>
    socket.on('message', data => {
      const messages = String(data).split(END_OF_MESSAGE).filter(Boolean);
      for (const message of messages.map(text => JSON.parse(text))) {
        if (message.invocationId) resolve(message);
        if (message.target === 'published') onSignal();
      }
    }),
  );
  assert.equal(answer.error ?? answer.result, null);
  return socket;
}

function openStream() {
  return new Promise(resolve => {
    const request = get(
      `${site.url}/load/stream`,
      { headers: { 'HX-Request': 'true', 'HX-Script': 'true' } },
      response => response.on('data', data => String(data).includes('tick') && resolve(request)),
    );
  });
}

async function timeToLast(subscriberCount) {
  let waiting = subscriberCount;
  const reachedAll = new Promise(resolve => (onSignal = () => --waiting === 0 && resolve(performance.now())));
  const start = performance.now();
  await fetch(`${site.url}/load/publish`, { method: 'POST' });
  return (await reachedAll) - start;
}

/** The server's processor time for one refresh in place by each subscriber, of a page with 20 rows. */
async function timeOfRefreshes(subscriberCount) {
  const processorTime = async () => Number(await (await fetch(`${site.url}/load/processor-time`)).text());
  const before = await processorTime();
  await openMany(subscriberCount, async () => {
    const response = await fetch(`${site.url}/Subscribed?case=in-place`, { headers: { 'HX-Live': 'true' } });
    assert.match(await response.text(), /data-htmx-refresh/);
  });
  return (await processorTime()) - before;
}
