// The smoke test in Firefox and WebKit, on both htmx versions. It needs a build of the test site.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { openFirefox, openWebKit } from './browsers.mjs';
import { startTestSite, stopAll } from './servers.mjs';

const settings = ['--Htmx:Errors:Target=#errors', '--Htmx:StyledConfirm=true', '--Htmx:Extensions:0=XPath'];
const sites = {};
for (const version of ['V2', 'V4']) {
  sites[version] = await startTestSite(`--Htmx:Version=${version}`, ...settings);
  sites[`${version} with safeguards`] = await startTestSite(
    `--Htmx:Version=${version}`,
    ...settings,
    '--Htmx:Safeguards:Enabled=true',
  );
}
after(stopAll);

const text = selector => `document.querySelector('${selector}')?.textContent`;

const steps = {
  async 'a post shows its update, and a toast of one line'({ click, until }) {
    await click('#written');
    await until(`${text('#written')} === 'saved' && ${text('#rows td')} === 'row'`);
    await until(`document.querySelector('.htmx-toast')?.offsetHeight < 60`);
  },

  async 'a request whose token has grown old waits for a new one'({ evaluate, until }) {
    await evaluate('void (Date.now = () => Infinity)');
    // As a page's own script would: within a driver's script, WebKit runs microtasks between an event's listeners.
    await evaluate(`void setTimeout(() => htmx.ajax('POST', '/Smoke?handler=Save', '#ajax'))`);
    await until(`${text('#ajax')} === 'saved' && ${text('#errors')} === ''`);
  },

  async 'the styled dialog asks first'({ click, until }) {
    await click('#confirmed');
    await until(`${text('dialog:modal p')} === 'Sure?'`);
    await click('dialog [value=yes]');
    await until(`${text('#confirmed')} === 'saved'`);
  },

  async 'a dialog opens and closes'({ click, until }) {
    await click('#open');
    await until(`document.querySelector('#edit:modal') && !document.querySelector('.htmx-settling')`);
    await click('#close');
    await until(`!document.querySelector('#edit').open`);
  },

  async 'an error is shown in its target'({ click, until }) {
    await click('#fail');
    await until(`${text('#errors')}.includes('Status 500') && ${text('#fail')} === 'fail'`);
  },

  async 'a large file is refused, and a small one fills the bar'({ click, evaluate, until }) {
    const choose = bytes =>
      evaluate(`(chosen => {
        chosen.items.add(new File([new Uint8Array(${bytes})], 'a.bin'));
        document.querySelector('[type=file]').files = chosen.files;
      })(new DataTransfer())`);
    await choose(2000);
    await click('#upload');
    await until(`${text('.htmx-upload-error')}?.startsWith('a.bin is too large') && !${text('#uploaded')}`);
    await choose(20);
    await click('#upload');
    await until(`${text('#uploaded')} === '20' && document.querySelector('progress').value === 1`);
  },

  async 'state is counted up, through an XPath target and selection'({ click, until }) {
    for (const count of [1, 2]) {
      await click('#count');
      await until(`${text('#counted')} === '${count}' && !document.querySelector('.htmx-request')`);
    }
  },

  async 'a boosted link keeps the script running'({ click, evaluate, until }) {
    await evaluate('window.kept = true');
    await click('#boosted');
    await until(`window.kept && ${text('h1')} === 'boosted' && location.pathname === '/Smoke/boosted'`);
  },

  async 'an ordinary link that cuts a request is no failure'({ click, evaluate, until }) {
    await evaluate(
      `new MutationObserver(() => sessionStorage.shown = errors.textContent).observe(errors, { childList: true })`,
    );
    await click('#slow');
    await until(`document.querySelector('.htmx-request')`);
    await click('#ordinary');
    await until(`${text('h1')} === 'ordinary'`);
    assert.equal(await evaluate(`sessionStorage.shown ?? ''`), '');
  },
};

const guardedSteps = {
  async 'typing and the caret outlast a swap'({ click, evaluate, type, until }) {
    await click('#email');
    await type('ac');
    await evaluate(`void setTimeout(() => htmx.trigger('#total', 'ask'))`);
    await until(`document.querySelector('#total.htmx-request')`);
    await type('d');
    await until(`${text('#total output')} === 'ac'`);
    await type('e');
    await until(`document.querySelector('#email').value === 'acde'`);
  },

  async 'the focus goes to the replacement'({ click, until }) {
    await click('#pager button');
    await until(`document.activeElement.dataset.page === '2'`);
  },

  'a boosted link keeps the script running': steps['a boosted link keeps the script running'],
};

async function until(browser, expression) {
  // Between two pages there is nothing to ask.
  const holds = () => browser.evaluate(`!!(${expression})`).catch(() => false);
  for (let triesLeft = 300; triesLeft > 0 && !(await holds()); triesLeft--) await sleep(50);
  assert.ok(await holds(), expression);
}

for (const [name, open] of Object.entries({ Firefox: openFirefox, WebKit: openWebKit })) {
  describe(name, () => {
    let browser;
    before(async () => (browser = await open()));
    after(() => browser?.close());

    for (const [version, site] of Object.entries(sites)) {
      for (const [step, run] of Object.entries(version.includes('safeguards') ? guardedSteps : steps)) {
        test(`${version}: ${step}`, async () => {
          await browser.go(`${site.url}/Smoke`);
          await run({ ...browser, until: expression => until(browser, expression) });
        });
      }
    }
  });
}
