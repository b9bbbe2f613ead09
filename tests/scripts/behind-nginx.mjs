// Streams, topics and long toasts reach Firefox through a real nginx with its defaults, with WebSockets and without.
import assert from 'node:assert/strict';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { openFirefox, until } from './browsers.mjs';
import { freePort, scratch, start, startTestSite, untilListening } from './servers.mjs';
import { ensure, run } from './tools.mjs';

const PATIENCE = 10_000;

const PROXIES = {
  plain: '',
  gzip: 'gzip on; gzip_types *; gzip_min_length 0;',
  webSockets: `proxy_http_version 1.1;
    proxy_set_header Upgrade $http_upgrade;
    proxy_set_header Connection $http_connection;`,
  deaf: 'proxy_ignore_headers X-Accel-Buffering;',
};

process.env.PATH += `${delimiter}/usr/sbin`;
ensure('nginx');
run('dotnet', 'build', 'tests/HtmxTagHelpers.TestSite');

const site = await startTestSite('--Site:Live=true', '--Logging:LogLevel:Microsoft.AspNetCore=Warning');
const browser = await openFirefox();
let publishes = 0;

for (const name of ['plain', 'gzip', 'webSockets']) {
  await browser.go(`${await startNginx(name)}/Subscribed?case=load`);
  await shows('#publishes', publishes, `a connection through the ${name} proxy`);
  await fetch(`${site.url}/load/publish`, { method: 'POST' });
  await shows('#publishes', ++publishes, `a publish through the ${name} proxy`);

  await browser.click('#go');
  await shows('#out', 'tick', `a stream through the ${name} proxy`);
}

const proxy = await startNginx('plain');
for (const way of ['swap', 'htmx-redirect', 'followed']) {
  for (const load of ['toasts', 'state']) {
    await browser.go(`${proxy}/Subscribed?case=load`);
    await until(
      browser,
      `htmx.ajax('POST', '/load/long/${way}?load=${load}', { target: '#out', swap: 'none' }) && true`,
      'a post',
    );
    await until(browser, `document.querySelectorAll('.htmx-toast').length === 2`, `long ${load} by ${way}`);
  }
}
const tooLong = await fetch(`${proxy}/load/long/swap?load=events`, { method: 'POST' });
assert.equal(tooLong.status, 502, 'nginx must refuse more than 4 KB of headers');
await browser.close();

for (const name of ['plain', 'gzip']) assert.ok(await passesFirstMessage(name), `the ${name} proxy holds it back`);
assert.ok(!(await passesFirstMessage('deaf')), 'without our header, nginx must hold it back');

console.log('Behind nginx: streams and topics arrive at once, and long toasts and state pass.');
process.exit(0);

function shows(selector, text, what) {
  return until(browser, `document.querySelector('${selector}').textContent.trim() === '${text}'`, what);
}

/** The stream sends one message and then stays open, so neither a full buffer nor its end can push that through. */
async function passesFirstMessage(name) {
  const url = `${await startNginx(name)}/load/one-message`;
  let text = '';
  try {
    const response = await fetch(url, { headers: { 'HX-Script': 'true' }, signal: AbortSignal.timeout(PATIENCE) });
    for await (const part of response.body.pipeThrough(new TextDecoderStream())) {
      text += part;
      if (text.includes('tick')) return true;
    }
  } catch (error) {
    if (error.name === 'TimeoutError') return false;
    throw error;
  }
  assert.fail(`The stream has ended: ${text}`);
}

async function startNginx(name) {
  const address = `127.0.0.1:${await freePort()}`;
  const prefix = mkdtempSync(join(scratch, 'nginx-'));
  const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(kind => `${kind}_temp_path ${kind};`);
  const settings = `daemon off; master_process off; pid nginx.pid; events {}
    http {
      access_log off; ${folders.join(' ')}
      server { listen ${address}; location / { proxy_pass ${site.url}; ${PROXIES[name]} } }
    }`;
  writeFileSync(join(prefix, 'nginx.conf'), settings);
  start('nginx', ['-p', prefix, '-c', 'nginx.conf', '-e', 'stderr']);
  await untilListening(() => fetch(`http://${address}/favicon.ico`));
  return `http://${address}`;
}
