import type { Attempt, Field, Validator } from './validator';

interface Rules {
  rules: Record<string, unknown>;
  messages: Record<string, unknown>;
}

interface FormValidator {
  settings: Rules & { onsubmit: boolean };
  invalid: Record<string, unknown>;
  pendingRequest: number;
  cancelSubmit: boolean;
  checkForm(): boolean;
  form(): boolean;
  focusInvalid(): void;
}

declare global {
  interface Window {
    jQuery?: {
      data(form: Element, key: 'validator'): FormValidator | undefined;
      data(form: Element, key: 'unobtrusiveValidation'): { options: Rules; attachValidation(): void };
      validator?: { unobtrusive?: { parseElement(field: Element, skipAttach: true): void } };
    };
  }
}

export function jqueryValidation(): Validator {
  return { introduce, check };
}

/** jQuery reads a form's rules once. Adding to its validator keeps all that the app has set on it. */
function introduce(fields: Field[]) {
  const { jQuery } = window;
  const unobtrusive = jQuery?.validator?.unobtrusive;
  if (!unobtrusive) return;

  for (const field of fields) {
    const { form, name } = field;
    unobtrusive.parseElement(field, true);
    const parsed = jQuery.data(form, 'unobtrusiveValidation');
    if (!jQuery.data(form, 'validator')) parsed.attachValidation();

    const { rules, messages } = jQuery.data(form, 'validator')!.settings;
    rules[name] = parsed.options.rules[name];
    messages[name] = parsed.options.messages[name];
  }
}

function check({ form, button, event, isLatest }: Attempt) {
  const validator = window.jQuery?.data(form, 'validator');
  if (!validator?.settings.onsubmit || button?.matches('.cancel')) return true;

  // Left to itself, jQuery would submit the whole page once a remote rule has answered.
  if (validator.checkForm()) return !validator.pendingRequest || remoteRulesAnswer(validator, isLatest);

  // On a submit, its own listener shows the errors.
  validator.cancelSubmit = false;
  if (event.type === 'click' && !validator.form()) validator.focusInvalid();
  return false;
}

async function remoteRulesAnswer(validator: FormValidator, isWanted: () => boolean): Promise<boolean> {
  while (validator.pendingRequest && isWanted()) await new Promise(resolve => setTimeout(resolve, 20));
  return true;
}
