// A click on a link with hx-dialog opens its page in a dialog. In a dialog, a link to the page beneath closes it.
import { adapter, hooks, settings } from '../../page';
import { leadsTo } from '../../rules/addresses';
import { having } from '../../support/attributes';
import { hasMatch, isSameOrigin } from '../../support/dom';
import { watchRendering } from '../refresh/rendered';
import { addressBeneath } from './beneath';
import { Dialog, dialogOf } from './dialog';

const OPENER = 'a[data-htmx-dialog][href]';

/** The one whose page has not come yet. */
let opening: Dialog | undefined;

export function openDialogs() {
  if (settings.hasDialogLinks) watchRendering();
  hooks.onContent.add(root => hasMatch(root, OPENER) && watchRendering());

  // On the window, so that the app's listeners can still prevent it.
  addEventListener('click', event => {
    const link = event.target instanceof Element ? event.target.closest('a[href]') : null;
    if (link instanceof HTMLAnchorElement && wouldLoadPage(link, event)) follow(link, event);
  });

  // A dialog belongs to its page. htmx 2 would store it with that page's copy.
  for (const hook of [hooks.afterRestore, hooks.onTraversal]) hook.add(removeAll);
}

function wouldLoadPage(link: HTMLAnchorElement, event: MouseEvent): boolean {
  const opensElsewhere =
    event.ctrlKey || event.metaKey || event.shiftKey || event.altKey || !/^(_self)?$/.test(link.target);
  const isLink = !link.matches(`[download],[href^="#"],${having('get', 'post', 'put', 'patch', 'delete')}`);
  return isLink && !opensElsewhere && !event.defaultPrevented && isSameOrigin(link.href);
}

function follow(link: HTMLAnchorElement, event: Event) {
  const around = dialogOf(link);
  if (link.matches(OPENER)) {
    event.preventDefault();
    open(link);
  } else if (around && leadsTo(link.href, addressBeneath(around))) {
    event.preventDefault();
    around.dismiss();
  }
}

function open(link: HTMLAnchorElement) {
  if (opening?.element.isConnected && !opening.hasOpened) {
    if (opening.link === link) return;
    opening.element.remove();
  }

  const { address, content } = (opening = new Dialog(link));
  adapter().visit(address, { source: content, target: content });
}

function removeAll(): undefined {
  for (const dialog of document.querySelectorAll('.htmx-dialog')) dialog.remove();
}
