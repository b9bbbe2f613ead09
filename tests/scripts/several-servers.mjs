// Two instances of the sample share a real Redis: what one hands out, the other accepts, also after the first has gone.
// What one publishes reaches a page on the other.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { openFirefox, until } from './browsers.mjs';
import { startRedis, startSample, Visitor } from './servers.mjs';
import { ensure, run } from './tools.mjs';

ensure('redis-server');
run('dotnet', 'build', 'sample-razorpages');

const backplane = await startRedis();
const redis = `--ConnectionStrings:Redis=${backplane.address}`;
const first = await startSample('Debug', redis);
const second = await startSample('Debug', redis);
const alone = await startSample('Debug');
for (const server of [first, second]) assert.equal(await (await fetch(`${server.url}/health`)).text(), 'Healthy');

// The cache's key holds the host name, which is one for all behind a load balancer.
const renderedAt = async server => {
  const [response] = await once(get(`${server.url}/About`, { headers: { host: 'localhost' } }), 'response');
  return (await text(response)).match(/<time>(.+)<\/time>/)[1];
};
const cached = await renderedAt(first);

const visitor = new Visitor();
assert.equal(
  (await visitor.post(`${second.url}/Account`, await visitor.token(`${first.url}/Account`), { name: 'tester' })).status,
  200,
  'sign-in across servers',
);
const token = await visitor.token(first.url);
const add = (server, name) => visitor.post(`${server.url}/New`, token, { name, email: 'shop@corner.example' });
// A response that leaves the page sends its toasts ahead.
const toastOf = response => response.headers.get('HX-State-Changes') ?? `status ${response.status}`;

const browser = await openFirefox();
await browser.go(first.url);
await until(browser, "document.documentElement.dataset.htmxLive === 'connected'", 'a connection');

assert.match(toastOf(await add(second, 'One')), /One added by tester/);
await shows('One', 'a publish on the other server');
assert.equal((await add(alone, 'Refused')).status, 400, 'a server without the shared keys must refuse the token');

await first.stop();
await assert.rejects(fetch(`${first.url}/health`));
assert.match(toastOf(await add(second, 'Two')), /Two added by tester/);
assert.equal(await renderedAt(second), cached, 'the output cache is shared');

await startSample('Debug', redis, `--urls=${first.url}`);
await shows('Two', 'what the page missed while its server was down');
await add(second, 'Three');
await shows('Three', 'a publish after the restart');

await backplane.stop();
const saves = Array.from({ length: 20 }, (_, i) => add(second, `Down ${i}`));
for (const saved of [...(await Promise.all(saves)), await add(second, 'Last')]) {
  assert.match(toastOf(saved), /added by tester/, 'a save while Redis is down');
}
await startRedis(backplane.port);
await shows('Last', 'what was published while Redis was down');
await browser.close();

console.log(
  'Several servers: tokens, sign-in, the output cache and topics hold across instances and restarts, also of Redis.',
);
process.exit(0);

function shows(name, what) {
  return until(browser, `document.querySelector('#rows b').textContent === '${name}'`, what);
}
