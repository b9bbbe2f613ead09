// Drives Firefox and WebKit through the same few calls.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { freePort, start, untilListening } from './servers.mjs';
import { ensure, findOnPath } from './tools.mjs';

function currentFirefox() {
  if (!findOnPath('firefox')) ensure('firefox-esr');
  return findOnPath('firefox-esr') ?? findOnPath('firefox');
}

export async function openFirefox(executablePath = currentFirefox()) {
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath });
  const page = await browser.newPage();
  return {
    go: url => page.goto(url),
    click: selector => page.click(selector),
    type: text => page.keyboard.type(text),
    evaluate: expression => page.evaluate(expression),
    close: () => browser.close(),
  };
}

export async function openWebKit() {
  ensure('WebKitWebDriver', 'webkit2gtk-driver');
  ensure('Xvfb', 'xvfb');
  const { match } = await start('Xvfb', ['-displayfd', '1', '-screen', '0', '1024x768x24'], /\d+/);
  const port = await freePort();
  await start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], null, {
    env: { ...process.env, DISPLAY: `:${match[0]}`, NO_AT_BRIDGE: '1' },
    stdio: 'ignore',
  });

  const call = (path, body, method) => webDriver(`http://127.0.0.1:${port}${path}`, body, method);
  await untilListening(() => call('/status', undefined, 'GET'));
  const options = { binary: miniBrowser(), args: ['--automation'] };
  const { sessionId } = await call('/session', {
    capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
  });
  const session = `/session/${sessionId}`;

  return {
    go: url => call(`${session}/url`, { url }),
    async click(value) {
      const [element] = Object.values(await call(`${session}/element`, { using: 'css selector', value }));
      await call(`${session}/element/${element}/click`, {});
    },
    type(text) {
      const actions = [...text].flatMap(value => ['keyDown', 'keyUp'].map(type => ({ type, value })));
      return call(`${session}/actions`, { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
    evaluate: expression => call(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    close: () => call(session, undefined, 'DELETE'),
  };
}

/** Waits up to a minute until an expression is true in the page. */
export async function until(browser, expression, what) {
  for (let triesLeft = 600; !(await browser.evaluate(expression)); triesLeft--) {
    assert.ok(triesLeft > 0, `Expected ${what}.`);
    await sleep(100);
  }
}

function miniBrowser() {
  const files = execFileSync('find', ['/usr/lib', '-maxdepth', '3', '-name', 'MiniBrowser'], { encoding: 'utf8' });
  return files.split('\n')[0];
}

async function webDriver(url, body, method = 'POST') {
  const response = await fetch(url, { method, body: JSON.stringify(body), signal: AbortSignal.timeout(60_000) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${url}: ${value.error} ${value.message}`);
  return value;
}
