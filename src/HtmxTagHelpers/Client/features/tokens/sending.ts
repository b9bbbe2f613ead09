// Gives each request that needs an antiforgery token one. No request is ever sent a second time.
import type { Departure, Exchange } from '../../exchange';
import { hooks, settings } from '../../page';
import { isSameOrigin } from '../../support/dom';
import { embeddedTokenFor } from './embedded';
import { fetchAheadForMarkup } from './markup';
import { isTrusted, mayReplace, noteOwnerIn, noteRestoredPage, recordOf } from './records';
import { scriptHeader } from './script_header';
import { freshToken, startSupply, trustedToken, type Token } from './supply';

const { field, header } = settings;

/** What the page's markup gave a request, before the app's listeners ran. Any other token is the app's own. */
interface MarkupTokens {
  inHeader?: string;
  /** Also one that `js:` or the options of htmx.ajax gave. */
  firstHeader?: string;
  inField?: string;
  /** The field as the app's listeners left it. */
  finalField?: string;
}

const markupTokens = new WeakMap<Exchange, MarkupTokens>();

export function sendTokens() {
  hooks.prepare.add(noteMarkupTokens);
  hooks.review.add(removeMisplacedTokens);
  hooks.depart.add(addToken);
  if (!settings.tokenUrl) return;

  startSupply();
  fetchAheadForMarkup();
  hooks.restore.add(noteRestoredPage);
  hooks.snapshot.add(copy => {
    noteOwnerIn(copy);
    // Storage outlives a sign-in, so it gets no token that we can supply again.
    copy.content = copy.content.replace(RegExp(`(&quot;${header}&quot;:&quot;)[\\w-]+`, 'g'), '$1');
  });
}

/** The app may spell the header in any case. */
function headerNameIn({ headers }: Exchange): string {
  return Object.keys(headers).find(name => name.toLowerCase() === header?.toLowerCase()) ?? header ?? '';
}

const tokenInHeader = (exchange: Exchange): string | undefined => exchange.headers[headerNameIn(exchange)];
const tokenInField = ({ values }: Exchange) => values.get(field)?.toString();

function noteMarkupTokens(exchange: Exchange) {
  const token = tokenInHeader(exchange);
  const isWritten = !token || standsOnOrAbove(exchange.element, token);
  markupTokens.set(exchange, {
    inHeader: isWritten ? token : undefined,
    firstHeader: token,
    inField: tokenInField(exchange),
  });
}

function standsOnOrAbove(element: Element | null, token: string): boolean {
  if (!element) return false;
  return (
    [...element.attributes].some(({ value }) => value.includes(token)) || standsOnOrAbove(element.parentElement, token)
  );
}

function removeMisplacedTokens(exchange: Exchange) {
  const tokens = markupTokens.get(exchange)!;
  const isOwnOrigin = isSameOrigin(exchange.url);

  tokens.finalField = tokenInField(exchange);
  if (!isOwnOrigin || exchange.usesQuery) exchange.values.delete(field);

  // An XHR's header cannot be replaced once htmx has set it.
  const mayBeReplaced = exchange.method !== 'GET' && !isAppsOwn(exchange) && !isUsable(tokens.inHeader);
  const wouldLeak = !isOwnOrigin && tokenInHeader(exchange) === tokens.firstHeader;
  if (isOwnOrigin ? mayBeReplaced : wouldLeak) delete exchange.headers[headerNameIn(exchange)];
}

function isUsable(token?: string): boolean {
  return !!token && (settings.tokenUrl ? isTrusted(recordOf(token)) : embeddedTokenFor(token) === token);
}

/** A listener's, or one from the options of htmx.ajax. */
function isAppsOwn(exchange: Exchange): boolean {
  const token = tokenInHeader(exchange);
  return !!token && token !== markupTokens.get(exchange)?.inHeader;
}

function addToken(exchange: Exchange, departure: Departure) {
  if (!isSameOrigin(exchange.url)) return;

  const { inHeader, inField, finalField } = markupTokens.get(exchange) ?? {};
  const own = inHeader || finalField;
  const old = recordOf(own, exchange.element);
  if (exchange.method === 'GET' || isAppsOwn(exchange)) return departure.setHeader('HX-Script', scriptHeader({}));

  function put(token?: string) {
    departure.setHeader('HX-Script', scriptHeader({ user: old.user }));

    // A listener may have set the app's own while the request waited.
    if (!token || token === tokenInHeader(exchange) || isAppsOwn(exchange)) return;
    if (header) departure.setHeader(headerNameIn(exchange), token);
    else departure.setField(field, token);
  }

  // With another user's token at hand, the old one goes, and the framework refuses it.
  const putBetterOf = (fresh?: Token) => put(fresh && mayReplace(old, fresh.record) ? fresh.value : own);

  const isListenersField = finalField !== inField && own === finalField;
  if (isUsable(own) || (own && isListenersField)) put(own);
  else if (!settings.tokenUrl) put(embeddedTokenFor(own));
  else if (trustedToken(old)) putBetterOf(trustedToken(old));
  else departure.waitFor(freshToken(old).then(putBetterOf));
}
