// Marks the requests from a dialog, keeps the views that come back in it, and closes it for a redirect.
import type { Exchange } from '../../exchange';
import { hooks, settings } from '../../page';
import { leadsTo, readLocation } from '../../rules/addresses';
import { having } from '../../support/attributes';
import { dialogAround, focus, isSameOrigin } from '../../support/dom';
import type { Afterwards, Swap } from '../../swap';
import { INVALID_FIELD } from '../unsaved/saves';
import { addressBeneath, refreshBeneath } from './beneath';
import { dialogOf, type Dialog } from './dialog';
import { adopt, isAdopted } from './plain_markup';

const VIEW = 'HX-Dialog-View';

/** The element that asked may have left its dialog by the time that the answer comes. */
const senders = new WeakMap<Exchange, { dialog: Dialog; wantsPage: boolean }>();
const savedFor = new WeakSet<Exchange>();

export function followDialogRequests() {
  hooks.onRequest.add(mark);
  hooks.onSend.add(exchange => count(exchange, 1));
  hooks.onBody.add(receive);
  hooks.beforeChange.add(showAfterwards);
  hooks.onEnd.add(exchange => {
    const { dialog } = senders.get(exchange) ?? {};
    if (dialog && savedFor.has(exchange)) setTimeout(refreshBeneath, 0, dialog);
    count(exchange, -1);
  });
}

function mark(exchange: Exchange) {
  const { element, url, headers } = exchange;
  exchange.dialog = dialogAround(element);
  const dialog = dialogOf(element);
  if (!dialog || !isSameOrigin(url)) return;

  const wantsPage = element === dialog.content || isAdopted(element);
  senders.set(exchange, { dialog, wantsPage });
  headers['HX-Dialog'] = wantsPage ? 'page' : 'part';

  // ?handler=Save means the dialog's page, and not the tab's.
  if (!/^(\/|https?:)/i.test(url)) exchange.setUrl(new URL(url, dialog.address).href);
  if (!wantsPage) return;

  // A cache may hold the whole page for this URL.
  headers['Cache-Control'] = 'no-cache';
  exchange.toasts = 'loud';
}

function count(exchange: Exchange, change: number) {
  const { dialog } = senders.get(exchange) ?? {};
  if (!dialog) return;
  dialog.requestsUnderWay += change;
  if (exchange.element === dialog.content) dialog.link.classList.toggle('htmx-request', change > 0);

  // A swap with a delay, and the answer's events, come later.
  if (change < 0) setTimeout(() => dialog.removeIfDone());
}

function receive(exchange: Exchange) {
  const { dialog, wantsPage } = senders.get(exchange) ?? {};
  if (!dialog || exchange.isIgnored) return;

  const isOpening = exchange.element === dialog.content;
  const destination = exchange.status < 400 ? destinationOf(exchange) : undefined;
  if (isOpening && !dialog.element.isConnected) {
    exchange.isIgnored = true;
  } else if (destination) {
    leave(dialog, exchange, destination);
  } else if (isOpening && exchange.status < 400 && isNoView(exchange)) {
    exchange.isIgnored = true;
    location.assign(dialog.link.href);
  } else if (fillsDialog(exchange, dialog, wantsPage!)) {
    exchange.keepsText = true;
    exchange.fills = { target: dialog.content, swap: 'innerHTML settle:0 ignoreTitle:true' };
  }
}

/** Such as a picture or a static page. The link is then what it would be without script. */
const isNoView = ({ header, body }: Exchange) =>
  !header(VIEW) && !body.isAttachment && (body.isDocument || body.kind !== 'html');

function fillsDialog({ header, status, element }: Exchange, dialog: Dialog, wantsPage: boolean): boolean {
  if (header('HX-Retarget') || header('HX-Reswap')) return false;
  return header(VIEW) ? !selectsPart(element, dialog) : wantsPage && (status < 400 || status === 422);
}

const selectsPart = (element: Element, dialog: Dialog) =>
  !isAdopted(element) && dialog.content.contains(element.closest(having('select', 'select:inherited')));

function destinationOf({ header }: Exchange): string | undefined {
  const visit = header('HX-Location');
  return header('HX-Redirect') ?? (visit ? readLocation(visit).path : undefined);
}

function leave(dialog: Dialog, exchange: Exchange, destination: string) {
  dialog.close();
  if (!leadsTo(destination, addressBeneath(dialog))) return;
  exchange.isIgnored = true;
  savedFor.add(exchange);
}

/** After "Next", Save is for the next record. A button's own POST to its page, as for a new line, leaves the address. */
function showsOtherAddress({ header, method, element, address }: Exchange, dialog: Dialog): boolean {
  const isSamePage = leadsTo(new URL(address).pathname, dialog.address);
  return !!header(VIEW) && (method === 'GET' || isAdopted(element) || !isSamePage);
}

function showAfterwards({ exchange, target, isMain }: Swap, afterwards: Afterwards) {
  const dialog = dialogOf(target);
  if (!dialog) return;

  afterwards(() => {
    if (exchange && isMain && target === dialog.content && showsOtherAddress(exchange, dialog))
      dialog.address = exchange.address;
    adopt(dialog);
    // A form that the user has closed while it was being saved comes back if it was rejected.
    const isWanted = dialog.element.open || !dialog.hasOpened || exchange?.method !== 'GET';
    if (!exchange || !isMain || target !== dialog.content || !isWanted) return;
    if (!dialog.hasOpened && exchange.status >= 400) return;

    dialog.show(new URLSearchParams(exchange.header(VIEW) ?? ''), settings.text.dismiss);
    const invalid = dialog.content.querySelector<HTMLElement>(`:is(${INVALID_FIELD}):not([type=hidden])`);
    if (invalid) focus(invalid);
    if (!dialog.element.contains(document.activeElement)) dialog.element.focus();
  });
}
