// What each request after a publish has in common.

/** The browser's cache would answer for a handler that sets max-age. */
export const LIVE_HEADERS = { 'HX-Live': 'true', 'Cache-Control': 'no-cache' };

/** A request with no answer would keep all later ones from leaving. */
export const LONGEST_WAIT = 30_000;

/** Whether asking again may help. Zero stands for no answer. */
export const mayPass = (status: number) => [0, 408, 429].includes(status) || status >= 500;
