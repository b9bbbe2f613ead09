import assert from 'node:assert/strict';
import { test } from 'node:test';
import { importClient } from './client.mjs';

const { Body } = await importClient('body');
const bodyOf = (type, text, headers = {}) =>
  new Body(name => ({ 'Content-Type': type, ...headers })[name] ?? null, text);

test('only the media type says what a body is', () => {
  const kinds = {
    html: ['text/html', 'TEXT/HTML; charset=utf-8', 'application/xhtml+xml'],
    text: [
      undefined,
      'text/plain',
      'text/plain; name=html',
      'application/json',
      'application/problem+json',
      'text/xml',
    ],
    file: ['text/csv', 'application/pdf', 'text/html-sandboxed', 'application/x-html'],
  };
  for (const [kind, types] of Object.entries(kinds)) {
    for (const type of types) assert.equal(bodyOf(type, '<html>').kind, kind, type);
  }
});

test('text is never a document, and has no updates', () => {
  const body = bodyOf('text/plain', '<html><p hx-swap-oob=true>&');
  assert.deepEqual([body.isDocument, body.hasSideParts], [false, false]);
  assert.equal(body.html, '&lt;html>&lt;p hx-swap-oob=true>&amp;');
});

test('the updates that the server has put after a text stay markup', () => {
  const update = '<hx-partial hx-target="#a">1</hx-partial>';
  const body = bodyOf('text/plain', `<b>${update}`, { 'HX-Html-Tail': `${update.length}` });
  assert.deepEqual([body.html, body.hasSideParts], [`&lt;b>${update}`, true]);
});

test('a tail that is no length leaves all of it text', () => {
  for (const tail of ['', 'x', '-3'])
    assert.equal(bodyOf('text/plain', '<b>', { 'HX-Html-Tail': tail }).html, '&lt;b>');
});

test('a document may begin with comments', () => {
  assert.equal(bodyOf('text/html', ' <!-- a --> <!DOCTYPE html>').isDocument, true);
  assert.equal(bodyOf('text/html', '<p><html>').isDocument, false);
});
