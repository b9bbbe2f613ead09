import { listenFirst } from '../../support/listeners';
import type { Attempt, Validator } from './validator';

export interface Service {
  formEvents: Record<string, unknown>;
  getElementUID(element: Element): string;
  scan(this: Service, root?: Element): void;
  shouldValidate(event: Event): boolean;
  validateForm(form: HTMLFormElement): Promise<boolean>;
}

declare global {
  interface Window {
    aspnetValidation?: { ValidationService: { prototype: Service } };
  }
}

const foundValid = new WeakSet<EventTarget>();

export function aspnetValidation(appsService: () => Service | undefined): Validator {
  listenFirst<{ valid: boolean } | null>('validation', (detail, event) => {
    if (detail?.valid) foundValid.add(event.target!);
  });

  return {
    introduce(fields) {
      for (const form of new Set(fields.map(field => field.form))) appsService()?.scan(form);
    },
    check: attempt => check(attempt, appsService()),
  };
}

function check({ form, event }: Attempt, service?: Service) {
  const isTracked = service?.formEvents[service.getElementUID(form)];
  if (!isTracked || !service.shouldValidate(event)) return true;
  if (foundValid.delete(form) && !event.isTrusted) return true;

  // The service takes each submit, and fires it again if the form is valid.
  if (event.type === 'submit') return false;

  return service.validateForm(form).then(isValid => {
    if (isValid) foundValid.add(form);
    return isValid;
  });
}
