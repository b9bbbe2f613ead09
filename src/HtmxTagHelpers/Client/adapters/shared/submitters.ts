// A submit button's form* attributes and its form's enctype mean what HTML says.
import { adapter } from '../../page';
import { ownAttribute, setForNow } from '../../support/attributes';
import { hasMatch } from '../../support/dom';
import { listenFirst } from '../../support/listeners';
import { BROWSER_SUBMITTERS, formOf } from '../../support/forms';

const MULTIPART = 'multipart/form-data';
const URL_ENCODED = 'application/x-www-form-urlencoded';

/** The button whose submit makes a form's request. */
export function submitterOf(element: Element, event?: Event): HTMLElement | null | undefined {
  return event?.target === element ? (event as SubmitEvent).submitter : undefined;
}

export function destinationOf(element: Element, event?: Event): { method?: string; url?: string } {
  const submitter = submitterOf(element, event);
  const url = submitter?.getAttribute('formaction') ?? undefined;
  return {
    method: submitter?.getAttribute('formmethod')?.toUpperCase(),
    url: url === '' ? location.href : url,
  };
}

/** Sets hx-encoding for as long as htmx takes to read it, and tells whether the body will be multipart. */
export function chooseEncoding(element: Element, event: Event | undefined, stated?: string | null): boolean {
  const button = submitterOf(element, event) ?? element;
  const form = formOf(element);
  const wanted =
    button.getAttribute('formenctype') ?? stated ?? form?.getAttribute('enctype') ?? forLimitedFiles(form ?? element);
  if (!wanted) return false;

  const isMultipart = wanted.toLowerCase() === MULTIPART;
  const encoding = isMultipart ? MULTIPART : URL_ENCODED;
  if (ownAttribute(element, 'encoding') !== encoding) setForNow(element, 'hx-encoding', encoding);
  if (!isMultipart && element === form && form.hasAttribute('enctype')) setForNow(form, 'enctype', encoding);
  return isMultipart;
}

/** In any other encoding, the file would be sent as the text "[object File]". */
function forLimitedFiles(sender: Element): string | undefined {
  return hasMatch(sender, '[data-htmx-upload-limit]') ? MULTIPART : undefined;
}

/** htmx cancels each submit that it hears, also one that it cannot carry out. */
export function leaveSomeSubmitsToBrowser() {
  listenFirst('submit', (_, event) => {
    const { submitter, target } = event as Event as SubmitEvent;
    if (submitter?.matches(BROWSER_SUBMITTERS)) adapter().overlook(target as HTMLFormElement, 'submit');
  });
}
