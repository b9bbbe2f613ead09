// Two instances of the sample share a real Redis: what one hands out, the other accepts, also after the first has gone.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { startRedis, startSample, Visitor } from './servers.mjs';
import { ensure, run } from './tools.mjs';

ensure('redis-server');
run('dotnet', 'build', 'sample-razorpages');

const redis = `--ConnectionStrings:Redis=${await startRedis()}`;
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
const add = (server, name) => visitor.post(`${server.url}/?handler=New`, token, { name, email: 'shop@corner.example' });
const toastOf = response => response.headers.get('HX-Trigger-After-Settle') ?? `status ${response.status}`;

assert.match(toastOf(await add(second, 'One')), /One added by tester/);
assert.equal((await add(alone, 'Refused')).status, 400, 'a server without the shared keys must refuse the token');

await first.stop();
await assert.rejects(fetch(`${first.url}/health`));
assert.match(toastOf(await add(second, 'Two')), /Two added by tester/);
assert.equal(await renderedAt(second), cached, 'the output cache is shared');

console.log('Several servers: tokens, sign-in and the output cache hold across instances.');
process.exit(0);
