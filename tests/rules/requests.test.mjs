import assert from 'node:assert/strict';
import { test } from 'node:test';
import { importClient } from './client.mjs';

const { causeOf } = await importClient('rules/causes');
const { asksForPage, isNavigation, leavesPage } = await importClient('rules/leaving');
const { isSameRequest } = await importClient('rules/same_request');

const post = (values, url = '/save') => ({ method: 'POST', url, values: Object.entries(values) });
const request = (method, headers, attributes = {}) => ({ method, headers, attribute: name => attributes[name] });

test('only what comes again is a background request', () => {
  const causes = { every: 'background', 'htmx-publish': 'background', load: 'once', revealed: 'once', click: 'user' };
  for (const [trigger, cause] of Object.entries(causes)) assert.equal(causeOf(trigger, 'GET'), cause, trigger);
  assert.equal(causeOf(undefined, 'GET'), 'user');
  assert.deepEqual([causeOf('sse:news', 'GET'), causeOf('sse:news', 'POST')], ['background', 'once']);
});

test('a submit is the same only with the same URL and values', () => {
  const none = new Set();
  assert.equal(isSameRequest(post({ a: '1' }), post({ a: '1' }), none), true);
  assert.equal(isSameRequest(post({ a: '1' }), post({ a: '2' }), none), false);
  assert.equal(isSameRequest(post({ a: '1' }), post({ a: '1', b: '' }), none), false);
  assert.equal(isSameRequest(post({ a: '1' }), post({ a: '1' }, '/draft'), none), false);
});

test('a renewed token makes no other request', () => {
  assert.equal(isSameRequest(post({ token: 'old' }), post({ token: 'new' }), new Set(['token'])), true);
});

test('files are compared by what a browser tells of them', () => {
  const upload = (name, text, lastModified) => post({ file: new File([text], name, { lastModified }) });
  assert.equal(isSameRequest(upload('a', 'x', 1), upload('a', 'x', 1), new Set()), true);
  assert.equal(isSameRequest(upload('a', 'x', 1), upload('a', 'y', 2), new Set()), false);
  assert.equal(isSameRequest(upload('', '', 1), upload('', '', 2), new Set()), true);
});

test('a boosted request with a target of its own asks for no page', () => {
  const boosted = { 'HX-Boosted': 'true' };
  assert.equal(isNavigation(request('GET', boosted)), true);
  assert.equal(isNavigation(request('GET', boosted, { target: '#list' })), false);
  assert.deepEqual([asksForPage(request('POST', boosted)), isNavigation(request('POST', boosted))], [true, false]);
});

test('a redirect that is ignored leaves no page', () => {
  const header = name => (name === 'HX-Redirect' ? '/Login' : null);
  assert.deepEqual([leavesPage({ header }), leavesPage({ header, isIgnored: true })], [true, false]);
});
