export type Field = HTMLInputElement & { form: HTMLFormElement };

export interface Attempt {
  form: HTMLFormElement;
  button: Element | null;
  /** The submit, or the click on a button with its own request. */
  event: Event;
  isLatest(): boolean;
}

/** A validation library, which the page may or may not have loaded. */
export interface Validator {
  introduce(fields: Field[]): void;
  /** False keeps the event from htmx. A promise postpones it, and says whether to fire it again. */
  check(attempt: Attempt): boolean | Promise<boolean>;
}
