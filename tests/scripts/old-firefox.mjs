// An attribute's value stays text in a browser that leaves < unescaped when it writes one. It needs a build of the test site.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { openFirefox, until } from './browsers.mjs';
import { startTestSite, stopAll } from './servers.mjs';
import { findOnPath, run } from './tools.mjs';

// htmx rewrites the start of such a tag wherever it stands, and so ends the attribute around it.
const title = '<hx-a onclick=alert(1) ';

/** Firefox 139 leaves < unescaped, and conda-forge keeps a build of it. */
function findFirefox139() {
  if (process.env.OLD_FIREFOX_BIN) return process.env.OLD_FIREFOX_BIN;

  const folder = join(homedir(), '.cache', 'HtmxTagHelpers', 'firefox-139');
  const program = join(folder, 'bin', 'FirefoxApp', 'firefox');
  if (existsSync(program)) return program;
  if (!findOnPath('micromamba')) {
    throw new Error('This needs Firefox 139. Set OLD_FIREFOX_BIN to it, or put micromamba on PATH to install it.');
  }
  run('micromamba', 'create', '--yes', '--quiet', '--prefix', folder, '--channel', 'conda-forge', 'firefox=139');
  return program;
}

const browser = await openFirefox(findFirefox139());
after(() => browser.close().finally(stopAll));

async function open(site, name) {
  await browser.go(`${site.url}/Titled?${new URLSearchParams({ case: name, text: title })}`);
}

const attributesOfTitled = `[...titled.attributes].filter(({ name }) => name !== 'class').map(({ name, value }) => [name, value])`;

async function hasOnlyItsTitle(attributes) {
  await until(browser, `!!(${attributes})`, 'the element with the title');
  assert.deepEqual(Object.fromEntries(await browser.evaluate(attributes)), { id: 'titled', title });
}

test('this browser leaves < unescaped in an attribute', async () => {
  const markup = await browser.evaluate(`Object.assign(document.createElement('p'), { title: '<' }).outerHTML`);
  assert.equal(markup, '<p title="<"></p>', 'The other tests prove nothing in this browser. Use Firefox 139.');
});

for (const version of ['V2', 'V4']) {
  test(`${version}: a title stays a title in a refresh in place`, async () => {
    // A subscriber is refreshed as soon as it has joined its topic.
    await open(await startTestSite(`--Htmx:Version=${version}`, '--Site:Live=true'), 'refresh');
    await hasOnlyItsTitle(`window.titled && ${attributesOfTitled}`);
  });

  test(`${version}: a title stays a title in a swap that waits for a draft`, async () => {
    await open(await startTestSite(`--Htmx:Version=${version}`, '--Htmx:Safeguards:Enabled=true'), 'draft');
    await browser.click('[name=draft]');
    await browser.type('draft');
    await browser.evaluate('window.hasTyped = true');
    const answers = `performance.getEntriesByType('resource').filter(({ name }) => name.includes('case=answer'))`;
    await until(browser, `${answers}.length > 1`, 'two answers to the poll');
    assert.equal(await browser.evaluate('window.editor?.draft.value'), 'draft');

    // The next poll would replace what has come first.
    await browser.evaluate(`void new MutationObserver(() => window.first ??= window.titled && ${attributesOfTitled})
      .observe(document.body, { subtree: true, childList: true })`);
    await browser.evaluate('editor.reset(), document.activeElement.blur()');
    await hasOnlyItsTitle('window.first');
  });
}
