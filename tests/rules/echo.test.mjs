import assert from 'node:assert/strict';
import { test } from 'node:test';
import { importClient } from './client.mjs';

const { echoesOf } = await importClient('rules/echo');
const pairs = query => [...new URLSearchParams(query)];
const isEchoed = (name, sent, shown, mayHaveMoved = true) => echoesOf(pairs(sent), pairs(shown), mayHaveMoved)(name);

test('a field is echoed although the server has corrected another', () => {
  assert.equal(isEchoed('note', 'code=ab&note=x', 'code=AB&note=x'), true);
  assert.equal(isEchoed('code', 'code=ab&note=x', 'code=AB&note=x'), false);
});

test('an unticked box is echoed by its absence', () => {
  assert.equal(isEchoed('gift', 'a=1', 'a=1'), true);
  assert.equal(isEchoed('gift', 'a=1', 'a=1&gift=true'), false);
});

test('line ends and the order of values do not count', () => {
  assert.equal(isEchoed('text', 'text=a%0D%0Ab', 'text=a%0Ab'), true);
  assert.equal(isEchoed('done', 'done=true&done=false', 'done=false&done=true'), true);
});

test('a child row that has moved is not echoed', () => {
  const sent = 'L[0].Name=a&L[0].Note=&L[1].Name=b&L[1].Note=';
  assert.equal(isEchoed('L[1].Note', sent, sent), true);
  assert.equal(isEchoed('L[1].Note', sent, 'L[0].Name=b&L[0].Note=&L[1].Name=a&L[1].Note='), false);
});

test('equal rows are told apart only if none can have moved', () => {
  const sent = 'L[0].Note=&L[1].Note=';
  assert.equal(isEchoed('L[0].Note', sent, sent, true), false);
  assert.equal(isEchoed('L[0].Note', sent, sent, false), true);
  assert.equal(isEchoed('L[0].Note', sent, 'L[0].Note=', false), false);
});

test('a row of another list is not its equal', () => {
  const sent = 'A[0].Note=&B[0].Note=';
  assert.equal(isEchoed('A[0].Note', sent, sent), true);
});
