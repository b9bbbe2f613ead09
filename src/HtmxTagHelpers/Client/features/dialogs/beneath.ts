// Refreshes the page beneath a dialog in place: the tab's, or that of the dialog which has opened it.
import { adapter, hooks, settings } from '../../page';
import { addressOfTab, fetchPage, show } from '../refresh/refreshing';
import { watchChanges } from '../refresh/newer_parts';
import { showToast } from '../toasts';
import { editedGroups } from '../unsaved/edits';
import type { Dialog } from './dialog';
import { adopt } from './plain_markup';

/** What was held back from a refresh, such as an edited form, is asked for again afterwards. */
const refreshedFor = new WeakMap<Element, Dialog>();
let latest: Promise<unknown> = Promise.resolve();

export const addressBeneath = ({ outer }: Dialog) => outer?.address ?? addressOfTab();

export function catchUpBeneath() {
  hooks.onCatchUp.add(element => {
    const dialog = !element.matches('[data-htmx-refresh]') && refreshedFor.get(element);
    if (dialog) refreshBeneath(dialog);
    return !!dialog;
  });
}

/** One after the other, so that an older page never follows a newer one. */
export function refreshBeneath(dialog: Dialog) {
  latest = latest.then(() => refresh(dialog)).catch(reportError);
}

async function refresh(dialog: Dialog) {
  const { outer, targets } = dialog;
  const [address, endWatch] = [addressBeneath(dialog), watchChanges()];
  const headers = outer && { 'HX-Request': 'true', 'HX-Dialog': 'page' };
  const [{ status, page }] = await Promise.all([fetchPage(address, headers), adapter().prepareMorph()]);
  const changes = endWatch();
  const root = outer?.content ?? document.body;
  if (addressBeneath(dialog) !== address || !root.isConnected) return;
  if (!page) return tellFailure(status, root);

  const whole = outer ? asContentOf(outer, page) : page.body;
  const parts = targets.map(part => [part, page.getElementById(part.getAttribute('id') ?? '')] as const);
  // A row that has been deleted, or that has no id, cannot be found in the new page.
  const areFound = parts.length && parts.every(([part, fresh]) => fresh && root.contains(part));
  if (!outer && !areFound) document.title = page.title;
  for (const [part, fresh] of areFound ? parts : [[root, whole] as const]) {
    refreshedFor.set(part, dialog);
    show(part, fresh!, changes, { keepsWidgets: true });
  }
}

function asContentOf(dialog: Dialog, page: Document): Element {
  const content = page.importNode(dialog.content);
  content.append(...page.body.childNodes);
  page.body.append(content);
  adopt(dialog, content);
  return content;
}

/** The page may now lead elsewhere, as after a sign-out in the dialog. */
function tellFailure(status: number, root: Element) {
  if (status === 302 && !editedGroups().size) return location.reload();
  root.setAttribute('data-htmx-stale', '');
  showToast(status ? `${settings.text.failure} (${status})` : settings.text.networkError, 'error');
}
