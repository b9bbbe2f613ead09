// Holds a submit back from htmx exactly when the app's validator would hold it back from the browser.
import { hooks } from '../../page';
import { having, isBoosted } from '../../support/attributes';
import { cancel, listenFirst } from '../../support/listeners';
import { aspnetValidation, type Service } from './aspnet_validation';
import { jqueryValidation } from './jquery_validation';
import type { Field, Validator } from './validator';

const WITH_BODY = having('post', 'put', 'patch');

const known = new WeakSet<Field>();
const held = new WeakSet<Event>();
const latestAttempts = new WeakMap<HTMLFormElement, Event>();

/** Gives the function that takes the fields with rules, as htmx comes across them. */
export function holdInvalidSubmits(aspnetService: () => Service | undefined) {
  const validators = [aspnetValidation(aspnetService), jqueryValidation()];
  listenFirst('submit', (_, event) => onSubmit(event as Event as SubmitEvent, validators));
  listenFirst('click', (_, event) => onClick(event, validators));
  hooks.onTrigger.add((_, event) => held.has(event!));

  return (fields: Field[], areSwappedIn: boolean) => {
    const newFields = fields.filter(field => field.form && !known.has(field));
    for (const field of newFields) known.add(field);

    // The page's own fields are left to the app, which may have changed their rules.
    if (areSwappedIn) for (const validator of validators) validator.introduce(newFields);
  };
}

function onSubmit(event: SubmitEvent, validators: Validator[]) {
  const form = event.target as HTMLFormElement;
  const isSentByHtmx = form.matches(`${WITH_BODY},${having('get', 'delete')}`) || isBoosted(form);
  if (isSentByHtmx) check(form, event.submitter, event, validators, () => form.requestSubmit(event.submitter));
}

/** A submit button with a request of its own fires no submit event. */
function onClick(event: Event, validators: Validator[]) {
  const button = (event.target as Element).closest?.<HTMLButtonElement>('button,input');
  if (button?.type === 'submit' && button.form && button.matches(WITH_BODY)) {
    check(button.form, button, event, validators, () => button.click());
  }
}

function check(form: HTMLFormElement, button: Element | null, event: Event, all: Validator[], again: () => void) {
  if (button?.matches('[formnovalidate]')) return;

  const isLatest = () => latestAttempts.get(form) === event && form.isConnected;
  latestAttempts.set(form, event);

  for (const validator of all) {
    const verdict = validator.check({ form, button, event, isLatest });
    if (verdict === false) held.add(event);
    if (verdict instanceof Promise) {
      cancel(event);
      void verdict.then(mayGoOn => mayGoOn && isLatest() && again());
    }
  }
}
