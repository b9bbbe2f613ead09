// Gives each request that needs an antiforgery token one, and never makes it wait for that.
import type { Departure, Exchange, Values } from '../exchange';
import { hooks, settings } from '../page';
import { isSameOrigin } from '../support/dom';
import { isStale, isTrusted, markStale, startTokenStore, storeToken, tokenAtHand } from './token_store';

const { field, header } = settings;

/** Tokens that were made at the same time for a visitor without a cookie can undo each other. */
const MOST_REPEATS = 3;

interface PageTokens {
  /** The header as the markup gave it, before the app's listeners ran. */
  written?: string;
  field?: string;
}

const pageTokens = new WeakMap<Exchange, PageTokens>();

export function supplyTokens() {
  startTokenStore();
  hooks.prepare.add(exchange => pageTokens.set(exchange, { written: exchange.headers[headerNameIn(exchange)] }));
  hooks.review.add(removeMisplacedTokens);
  hooks.depart.add(addToken);
  hooks.finish.add(exchange => noteRefusal(exchange, exchange.header('HX-Token')));
}

function headerNameIn({ headers }: Exchange): string {
  return Object.keys(headers).find(name => name.toLowerCase() === header?.toLowerCase()) ?? header ?? '';
}

function removeMisplacedTokens(exchange: Exchange) {
  const { headers, values } = exchange;
  const tokens = pageTokens.get(exchange)!;
  const name = headerNameIn(exchange);
  const isOwnOrigin = isSameOrigin(exchange.url);

  tokens.field = values.get(field)?.toString();
  if (!isOwnOrigin || exchange.usesQuery) values.delete(field);
  if (isOwnOrigin ? isStale(headers[name]) : headers[name] === tokens.written) delete headers[name];
}

function addToken(exchange: Exchange, departure: Departure) {
  if (!isSameOrigin(exchange.url)) return;

  const inHeader = exchange.headers[headerNameIn(exchange)];
  const { field: inField, written } = pageTokens.get(exchange) ?? {};
  const token = inHeader || (isStale(inField) ? undefined : inField) || tokenAtHand();
  const needsToken = exchange.method !== 'GET';
  const addsHeader = needsToken && !!token && !!header && !inHeader;

  departure.setHeader('HX-Script', 'true');
  if (addsHeader) departure.setHeader(header, token);
  if (needsToken && token && !header) departure.form?.set(field, token);

  // History keeps no tokens, so a restored element may have had one for another authentication scheme.
  const isInDoubt = !token || !isTrusted(token) || written === '';
  if (needsToken && isInDoubt && settings.tokenUrl) repeatWhenRefused(exchange, departure);
}

/** The server answers a token that it refuses with one that it would take, and runs no handler. */
function repeatWhenRefused(exchange: Exchange, departure: Departure) {
  let repeats = 0;
  departure.setHeader('HX-Repeatable', 'true');
  departure.repeatWhile((responseHeader, form?: Values) => {
    const token = responseHeader('HX-Token');
    if (!token || !exchange.headers['HX-Repeatable']) return false;

    noteRefusal(exchange, token);
    if (header) exchange.headers[headerNameIn(exchange)] = token;
    else form?.set(field, token);
    if (++repeats === MOST_REPEATS) delete exchange.headers['HX-Repeatable'];
    return true;
  });
}

function noteRefusal(exchange: Exchange, newToken: string | null) {
  if (!newToken) return;
  markStale(exchange.headers[headerNameIn(exchange)] ?? pageTokens.get(exchange)?.field);
  storeToken(newToken);
}
