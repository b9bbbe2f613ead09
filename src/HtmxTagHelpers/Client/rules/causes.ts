import type { Cause } from '../exchange';

/** The server adds this event to a subscriber's hx-trigger. */
export const PUBLISH = 'htmx-publish';

export const STOP_POLLING = 286;

/** @param trigger the type of the event, or "every" or "load" where htmx has none; missing for htmx.ajax */
export function causeOf(trigger: string | undefined, method: string): Cause {
  if (trigger === 'every' || trigger === PUBLISH) return 'background';
  // The next event of the sse extension may never come, so only a request that we can repeat may be held back.
  if (trigger?.startsWith('sse:')) return method === 'GET' ? 'background' : 'once';
  return /^(load|revealed|intersect)$/.test(trigger ?? '') ? 'once' : 'user';
}
