// hx-confirm-leave: asks before an edited form is lost. A save does not ask.
import type { Exchange } from '../../exchange';
import { hooks, settings } from '../../page';
import { asksForPage, leavesPage, TIME_TO_LEAVE } from '../../rules/leaving';
import { find, topmostDialog } from '../../support/dom';
import { listenFirst, listenLast } from '../../support/listeners';
import { replacedBy } from '../../swap';
import { editedGroups, groupOf } from './edits';
import { carriedBy } from './saves';

const QUESTION = 'data-htmx-confirm-leave';

/** For a moment after the user has agreed, or has saved: one departure can pass several of the checks below. */
const excused = new WeakSet<Element>();

export function confirmLeaving() {
  // What is typed after an agreement or a save is at stake again.
  listenFirst('input', (_, { target }) => target instanceof Element && excused.delete(groupOf(target)));
  hooks.onContent.add(watchUnload);

  listenLast('submit', (_, { target }) => excuse(target as Element));
  excuseSubmitsByScript();
  hooks.onConfigured.add(exchange => (exchange.isCancelled ||= !mayReplace(exchange)));
  hooks.onBody.add(exchange => {
    if (exchange.status < 400 && leavesPage(exchange)) carriedBy(exchange)?.sources.forEach(excuse);
  });

  // Chromium lets a page cancel only the first of two Escapes in a row, unless it takes the key itself.
  addEventListener('keydown', event => {
    const dialog = event.key === 'Escape' && !event.defaultPrevented && !event.isComposing && topmostDialog();
    if (dialog && !mayLeave(dialog)) event.preventDefault();
  });
  for (const type of ['cancel', 'hide.bs.modal']) {
    listenLast(
      type,
      (_, event) =>
        (event.target as Element).matches('dialog,.modal') &&
        !mayLeave(event.target as Element) &&
        event.preventDefault(),
    );
  }
}

/** form.submit() fires no submit event. Where the browser has the Navigation API, that tells of it. */
function excuseSubmitsByScript() {
  let lastRead: Element | undefined;
  listenFirst('formdata', (_, { target }) => (lastRead = target as Element));
  const { navigation } = window as { navigation?: EventTarget };
  navigation?.addEventListener(
    'navigate',
    event => (event as { formData?: unknown }).formData && lastRead && excuse(lastRead),
  );
}

/** Asks if this part of the page holds such a form. */
export const mayLeave = (part: Element) => agrees(formsAtStake().filter(form => part.contains(form)));

function agrees(forms: Element[]): boolean {
  if (forms.length && !confirm(forms[0].getAttribute(QUESTION)!)) return false;
  forms.forEach(excuse);
  return true;
}

function formsAtStake(): Element[] {
  const hasAny = !!find(`form[${QUESTION}]`);
  return hasAny ? [...editedGroups().keys()].filter(group => group.hasAttribute(QUESTION) && !excused.has(group)) : [];
}

function excuse(form: Element) {
  excused.add(form);
  setTimeout(() => excused.delete(form), TIME_TO_LEAVE);
}

/** A request that sends the form is its save, or brings it back with its values. */
function mayReplace(exchange: Exchange): boolean {
  const { cause, headers } = exchange;
  if (cause !== 'user' || headers['HX-History-Restore-Request']) return true;
  const forms = formsAtStake().filter(form => !carriedBy(exchange)?.sources.has(form));
  const target = placeOf(exchange);
  const replaces = replacedBy(exchange.attribute('swap') ?? 'innerHTML') !== 'nothing';
  return !replaces || agrees(forms.filter(form => target?.contains(form)));
}

function placeOf(exchange: Exchange): Element | null | undefined {
  if (exchange.headers['HX-Dialog'] === 'page') return exchange.element.closest('.htmx-dialog-content');
  return asksForPage(exchange) ? (find(settings.boost?.target) ?? document.body) : exchange.target;
}

/** Only where there is such a form, because the listener can keep a page out of the back/forward cache. */
function watchUnload() {
  if (find(`form[${QUESTION}]`)) addEventListener('beforeunload', askBrowsersQuestion);
  else removeEventListener('beforeunload', askBrowsersQuestion);
}

function askBrowsersQuestion(event: Event) {
  if (formsAtStake().length) event.preventDefault();
}
