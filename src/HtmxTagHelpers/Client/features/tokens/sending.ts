// A token goes as the server has rendered it. Only one that is missing, or known to be stale, is replaced.
import type { Departure, Exchange } from '../../exchange';
import { hooks, settings } from '../../page';
import { ownAttribute } from '../../support/attributes';
import { isSameOrigin, whenParsed } from '../../support/dom';
import { tokensOfDocument } from './elements';
import {
  isStale,
  mayGoAs,
  noteRestoredPage,
  noteToken,
  ownerOf,
  pagesOwner,
  prepareForStorage,
  type Owner,
} from './owners';
import { introduceRequest } from './script_header';
import { freshToken, isAwaited, startSupply, tokenAtHand, type Token } from './supply';

const { field, header } = settings;

interface Progress {
  /** The header before the app's listeners ran. */
  firstHeader?: string;
  /** The token that the request has, in its header or else in a field. */
  rendered?: string;
  inField?: string;
  introduction?: ReturnType<typeof introduceRequest>;
}

const requests = new WeakMap<Exchange, Progress>();

export function sendTokens() {
  hooks.onRequest.add(exchange => requests.set(exchange, { firstHeader: tokenInHeader(exchange) }));
  hooks.onConfigured.add(removeMisplacedTokens);
  hooks.beforeSend.add(addToken);
  // A stream shows its content long before its body has ended.
  for (const hook of [hooks.onHeaders, hooks.onBody]) {
    hook.add((exchange: Exchange) => requests.get(exchange)?.introduction?.readAnswer(exchange));
  }

  if (!settings.tokenUrl && !settings.token) return;

  startSupply();
  const ofDocument = { ...pagesOwner() };
  whenParsed(() => tokensOfDocument().forEach(token => noteToken(token, ofDocument)));
  if (settings.token) return;
  hooks.beforeRestore.add(noteRestoredPage);
  hooks.onSnapshot.add(prepareForStorage);
}

/** The app may spell the header in any case. */
function headerNameIn({ headers }: Exchange): string {
  return Object.keys(headers).find(name => name.toLowerCase() === header?.toLowerCase()) ?? header ?? '';
}

const tokenInHeader = (exchange: Exchange): string | undefined => exchange.headers[headerNameIn(exchange)];

/** One whose owner we do not know is never replaced, such as one that the app has fetched itself. */
function needsReplacing(token?: string): boolean {
  const owner = ownerOf(token);
  return !!owner && (!token || isStale(owner));
}

function removeMisplacedTokens(exchange: Exchange) {
  const progress = requests.get(exchange)!;
  const inHeader = tokenInHeader(exchange);
  const isOwnOrigin = isSameOrigin(exchange.url);

  progress.inField = exchange.values.get(field)?.toString();
  progress.rendered = inHeader || progress.inField;
  if (!isOwnOrigin || exchange.usesQuery) exchange.values.delete(field);

  // An XHR's header cannot be replaced once htmx has set it. A listener's token stays, wherever it goes.
  const mustGo = !isOwnOrigin || (exchange.method !== 'GET' && needsReplacing(inHeader));
  if (mustGo && inHeader === progress.firstHeader) delete exchange.headers[headerNameIn(exchange)];
}

/** A token that the layout hands down may be a visitor's, and says nothing about the form below it. */
function othersBehind({ element }: Exchange, { rendered, inField }: Progress): (Owner | undefined)[] {
  const isInherited = rendered !== inField && !ownAttribute(element, 'headers')?.includes(rendered!);
  return isInherited ? [ownerOf(inField, element)] : [];
}

function addToken(exchange: Exchange, departure: Departure) {
  if (!isSameOrigin(exchange.url)) return;

  const progress = requests.get(exchange) ?? {};
  const { rendered } = progress;
  const owner = exchange.method === 'GET' ? undefined : ownerOf(rendered, exchange.element);
  const owners = [owner, ...othersBehind(exchange, progress)];

  function leaveWith(fresh?: Token) {
    progress.introduction = introduceRequest(owner?.user);
    departure.setHeader('HX-Script', progress.introduction.header);

    // With another user's token at hand, the old one goes, and the framework refuses it.
    const token = fresh && owners.every(one => one && mayGoAs(one, fresh.owner)) ? fresh.value : rendered;
    // A listener may have set the app's own while the request waited.
    if (!token || exchange.method === 'GET' || tokenInHeader(exchange)) return;
    if (header) departure.setHeader(headerNameIn(exchange), token);
    else departure.setField(field, token);
  }

  if (!owner || tokenInHeader(exchange) || !needsReplacing(rendered)) return leaveWith();

  // A save that overtook a waiting one would be undone by it.
  const atHand = tokenAtHand(owner);
  const mayLeave = departure.isUrgent ? atHand || rendered : atHand && !isAwaited(owner);
  if (mayLeave || !owner.tokenUrl) leaveWith(atHand);
  else departure.waitFor(freshToken(owner).then(fresh => leaveWith(fresh ?? tokenAtHand(owner))));
}
