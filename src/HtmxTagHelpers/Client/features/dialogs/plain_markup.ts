// A page's plain forms and relative links mean that page. In a dialog, the browser would take them for the tab's.
import { having } from '../../support/attributes';
import { isSameOrigin } from '../../support/dom';
import { BROWSER_SUBMITTERS, DIALOG_SUBMIT } from '../../support/forms';
import { listenLast } from '../../support/listeners';
import type { Dialog } from './dialog';

const ADOPTED = 'data-htmx-dialog-form';

/** Not those that htmx sends already, that close the dialog, or that open another window. */
const PLAIN_FORM = `form:not(${having('get', 'post', 'put', 'patch', 'delete', 'action')},[method=dialog i],[target]:not([target=_self i]))`;

export const isAdopted = (element: Element) => element.hasAttribute(ADOPTED);

/** htmx would send a submit that the app has cancelled, as by onsubmit="return confirm(…)". A browser does not. */
export function sendPlainForms() {
  listenLast('submit', (_, event) => {
    const { target, submitter } = event as Event as SubmitEvent;
    const form = target as Element;
    if (!isAdopted(form) || submitter?.matches(BROWSER_SUBMITTERS)) return;
    event.preventDefault();
    form.dispatchEvent(new SubmitEvent(DIALOG_SUBMIT, { submitter, cancelable: true }));
  });
}

/** Call it before htmx takes the content in. */
export function adopt(dialog: Dialog, root: Element = dialog.content) {
  for (const link of root.querySelectorAll('a[href]:not([href^="#"],[href^="/"],[href*=":"])')) {
    link.setAttribute('href', new URL(link.getAttribute('href')!, dialog.address).href);
  }

  for (const form of root.querySelectorAll(PLAIN_FORM)) {
    const url = new URL(form.getAttribute('action') ?? '', dialog.address);
    if (isSameOrigin(url.href)) sendByHtmx(form, url);
  }
}

function sendByHtmx(form: Element, url: URL) {
  const isPost = form.matches('[method=post i]');
  // A browser replaces the query of a GET form.
  if (!isPost) url.search = '';

  const attributes = {
    [ADOPTED]: '',
    [isPost ? 'hx-post' : 'hx-get']: url.href,
    // For a script's form.submit(), which htmx does not hear.
    action: url.href,
    'hx-trigger': DIALOG_SUBMIT,
    'hx-sync': 'this:drop',
  };
  for (const [name, value] of Object.entries(attributes)) form.setAttribute(name, value);
}
