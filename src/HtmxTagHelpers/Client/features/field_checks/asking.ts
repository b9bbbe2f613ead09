// Sends a form's values where Enter would send them. It is no request of htmx, so that no attribute or listener acts on it.
import { settings } from '../../page';
import { having, nearestAttribute, ownAttribute } from '../../support/attributes';
import { isSameOrigin, report } from '../../support/dom';
import { elementsOf } from '../../support/forms';
import { dialogOf } from '../dialogs/dialog';
import { isStale, mayGoAs, ownerOf } from '../tokens/owners';
import { freshToken, tokenAtHand } from '../tokens/supply';

const HEADER = 'HX-Validate';
const VERBS = ['post', 'put', 'patch'];

/** The message of each invalid field, by its name in lower case. Nothing if the server has not checked the form. */
export async function askServer(form: HTMLFormElement, signal: AbortSignal): Promise<Map<string, string> | undefined> {
  const button = elementsOf(form).find(({ type }) => type === 'submit');
  const sender = button?.matches(having(...VERBS)) ? button : form;
  const dialog = dialogOf(form);
  const { method, url: written } = destinationOf(form, sender, button);
  const url = new URL(written, dialog?.address ?? (written ? document.baseURI : location.href)).href;
  if (!method || !isSameOrigin(url)) return void report('hx-validate-fields needs a form that posts to this site');

  const values = valuesOf(form, sender, button);
  const headers = new Headers({ ...statedBy(sender, 'headers'), [HEADER]: 'true' });
  if (dialog) headers.set('HX-Dialog', 'part');
  try {
    await addToken(sender, headers, values);
    const body = form.matches('[enctype^=multipart i]') ? asMultipart(values) : values;
    // A redirect, as to the login page, would take the values to a handler that may not be stopped.
    const response = await fetch(url, { method, headers, body, signal, redirect: 'manual' });
    if (!response.ok || !response.headers.has(HEADER)) return;
    const messages = Object.entries((await response.json()) as Record<string, string>);
    return new Map(messages.map(([name, message]) => [name.toLowerCase(), message]));
  } catch {
    // The submit checks again, and its failure is told.
  }
}

function destinationOf(form: HTMLFormElement, sender: Element, button?: Element): { method?: string; url: string } {
  const verb = VERBS.find(name => typeof ownAttribute(sender, name) === 'string');
  const own = verb ? ownAttribute(sender, verb) : form.getAttribute('action');
  const method = verb ?? (form.matches('[method=post i]') ? 'post' : undefined);
  return {
    method: method?.toUpperCase(),
    url: (sender === form && button?.getAttribute('formaction')) || own || '',
  };
}

function valuesOf(form: HTMLFormElement, sender: Element, button?: HTMLInputElement): URLSearchParams {
  const texts = [...new FormData(form)].filter((entry): entry is [string, string] => typeof entry[1] === 'string');
  const values = new URLSearchParams(texts);
  if (button?.name) values.append(button.name, button.value);
  for (const [name, value] of Object.entries(statedBy(sender, 'vals'))) values.set(name, value);
  return values;
}

function asMultipart(values: URLSearchParams): FormData {
  const parts = new FormData();
  for (const [name, value] of values) parts.append(name, value);
  return parts;
}

/** One that begins with js: is not run for a check. */
function statedBy(sender: Element, attribute: string): Record<string, string> {
  try {
    const json = nearestAttribute(sender, attribute) ?? nearestAttribute(sender, `${attribute}:inherited`);
    return JSON.parse(json ?? '{}') as Record<string, string>;
  } catch {
    return {};
  }
}

/** By the same rule as for a submit: the rendered one, unless it is missing or known to be stale. */
async function addToken(sender: Element, headers: Headers, values: URLSearchParams) {
  const { header, field } = settings;
  const rendered = (header && headers.get(header)) || values.get(field) || undefined;
  const owner = ownerOf(rendered, sender);
  if (!owner?.tokenUrl || (rendered && !isStale(owner))) return;

  const fresh = tokenAtHand(owner) ?? (await freshToken(owner));
  if (!fresh || !mayGoAs(owner, fresh.owner)) return;
  if (header) headers.set(header, fresh.value);
  else values.set(field, fresh.value);
}
