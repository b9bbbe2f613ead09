// Starts servers on loopback, each in a folder of its own, and ends them all.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { repository } from './tools.mjs';

export const scratch = mkdtempSync(join(tmpdir(), 'htmx-servers-'));
const started = [];
export const stopAll = () => started.forEach(child => child.kill('SIGKILL'));

process.on('exit', () => {
  stopAll();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});
['SIGINT', 'SIGTERM'].forEach(signal => process.on(signal, () => process.exit(1)));

/** Starts a program, and waits until its output matches `ready`, if that is given. */
export function start(program, args, ready, options) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'inherit'], ...options });
  started.push(child);
  if (!ready) return { child };

  let output = '';
  return new Promise((resolve, reject) => {
    const fail = () => reject(new Error(`${program} did not start:\n${output}`));
    setTimeout(fail, 120_000).unref();
    child
      .on('exit', fail)
      .on('error', reject)
      .stdout.on('data', chunk => {
        const match = (output += chunk).match(ready);
        if (match) resolve({ child, match });
      });
  });
}

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

export async function untilListening(probe) {
  for (let triesLeft = 100; ; triesLeft--) {
    try {
      return await probe();
    } catch (error) {
      if (triesLeft === 0) throw error;
      await sleep(100);
    }
  }
}

export async function startRedis(port) {
  port ??= await freePort();
  const { child } = await start(
    'redis-server',
    ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--dir', scratch],
    /Ready to accept connections/i,
  );
  const stop = () => new Promise(resolve => child.once('exit', resolve).kill());
  return { port, address: `127.0.0.1:${port}`, stop };
}

export function startSample(configuration, ...settings) {
  const database = `--ConnectionStrings:Contacts=Data Source=${join(scratch, 'contacts.db')}`;
  return startApp('sample-razorpages', `bin/${configuration}/net10.0/Contacts.dll`, [database, ...settings]);
}

export function startTestSite(...settings) {
  return startApp('tests/HtmxTagHelpers.TestSite', 'bin/Debug/net10.0/HtmxTagHelpers.TestSite.dll', settings);
}

export async function startApp(folder, assembly, settings) {
  // A home of its own, or the instances would share their keys through it.
  const env = { ...process.env, HOME: mkdtempSync(join(scratch, 'home-')), ASPNETCORE_ENVIRONMENT: 'Production' };
  const args = [assembly, '--urls=http://127.0.0.1:0', ...settings];
  const address = /http:\/\/127\.0\.0\.1:\d+(?=\s)/;
  const { child, match } = await start('dotnet', args, address, { cwd: join(repository, folder), env });
  return { url: match[0], pid: child.pid, stop: () => child.kill() && once(child, 'exit') };
}

/** A browser's cookies, which it would send to every server behind one host name. */
export class Visitor {
  #cookies = new Map();

  get cookie() {
    return [...this.#cookies.values()].join('; ');
  }

  async send(url, { headers, ...init } = {}) {
    const response = await fetch(url, { ...init, redirect: 'manual', headers: { cookie: this.cookie, ...headers } });
    response.headers
      .getSetCookie()
      .map(line => line.split(';')[0])
      .forEach(pair => this.#cookies.set(pair.split('=')[0], pair));
    return response;
  }

  async token(pageUrl) {
    return (await (await this.send(pageUrl)).text()).match(/RequestVerificationToken&quot;:&quot;([\w-]+)/)[1];
  }

  post(url, token, fields = {}) {
    return this.send(url, {
      method: 'POST',
      body: new URLSearchParams(fields),
      headers: { 'HX-Request': 'true', 'HX-Script': `true;tab=${'a'.repeat(32)}`, RequestVerificationToken: token },
    });
  }
}
