import assert from 'node:assert/strict';
import { test } from 'node:test';
import { importClient } from './client.mjs';

const { leadsTo } = await importClient('rules/addresses');
const open = 'https://app.example/Parts?q=bolt&page=2';

test('a URL leads to the open page with none or some of its query', () => {
  for (const url of ['/Parts', '/parts/', '/Parts?page=2', '/Parts#top', open]) assert.ok(leadsTo(url, open), url);
});

test('another path, value or origin leads elsewhere', () => {
  for (const url of ['/', '/Parts/7', '/Parts?page=3', '/Parts?id=1', 'https://other.example/Parts']) {
    assert.ok(!leadsTo(url, open), url);
  }
});
