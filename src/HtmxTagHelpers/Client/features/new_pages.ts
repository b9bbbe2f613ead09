// A boosted navigation keeps this script running, so it takes over what the new page would have told it.
import { hooks, settings } from '../page';
import { readSettings } from '../settings';
import { isSameOrigin } from '../support/dom';
import { isDocument, parse } from '../support/html';
import { markStale, storeToken, tokenAtHand } from './token_store';

export function followNewPages() {
  hooks.receive.add(({ url, text, headers }) => {
    if (!isDocument(text) || !isSameOrigin(url)) return;

    const newPage = parse(text);
    const { token, text: words } = readSettings(
      newPage.querySelector<HTMLElement>('script[src*=htmx-tag-helpers][data-settings]'),
    );

    if (words && headers['HX-Boosted']) {
      settings.text = words;
      for (const name of ['lang', 'dir'] as const) {
        const value = newPage.documentElement[name];
        if (document.documentElement[name] !== value) document.documentElement[name] = value;
      }
    }

    // Without AddHtmx() nothing else tells of a sign-in. The old page's elements share the token that was at hand.
    if (token && !settings.tokenUrl) {
      markStale(tokenAtHand());
      storeToken(token);
    }
  });
}
