// A 50-second load run against the sample on loopback, with several signed-in users. Linux only.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { startSample, Visitor } from './servers.mjs';
import { ensure, repository, run } from './tools.mjs';

const users = 6;
ensure('wrk');
run('dotnet', 'build', 'sample-razorpages', '-c', 'Release');

// Otherwise the runtime keeps recompiling hot code, and that growth could hide a leak.
process.env.DOTNET_TieredCompilation = '0';
const sample = await startSample('Release');

const credentials = [];
for (let user = 1; user <= users; user++) {
  const visitor = new Visitor();
  await visitor.post(`${sample.url}/Account`, await visitor.token(`${sample.url}/Account`), { name: `user${user}` });
  const token = await visitor.token(sample.url);
  credentials.push(visitor.cookie, token);
}

const megabytes = [];
const sampler = setInterval(
  () =>
    megabytes.push(Math.round(readFileSync(`/proc/${sample.pid}/status`, 'utf8').match(/VmRSS:\s+(\d+)/)[1] / 1024)),
  5000,
);
const args = [
  '-t',
  `${users}`,
  '-c',
  `${users * 4}`,
  '-d',
  '50s',
  '--timeout',
  '10s',
  '-s',
  'tests/scripts/load.lua',
  sample.url,
  '--',
  ...credentials,
];
const { stdout } = await promisify(execFile)('wrk', args, { cwd: repository });
clearInterval(sampler);
console.log(`${stdout}Resident memory every 5 s, in MB: ${megabytes.join(' ')}`);

const { serverErrors, refused, foreign, own } = JSON.parse(stdout.trim().split('\n').at(-1));
assert.deepEqual({ serverErrors, refused, foreign }, { serverErrors: 0, refused: 0, foreign: 0 });
assert.ok(own > 0, 'no user saw their own name, so the run shows nothing');
process.exit(0);
