import { Body } from '../../body';

/** Asking the XHR for a header that another origin does not expose would log an error. */
export function headerOf(xhr: XMLHttpRequest, name: string): string | null {
  return RegExp(`^${name}: (.*)`, 'im').exec(xhr.getAllResponseHeaders())?.[1] ?? null;
}

export function bodyOf(xhr: XMLHttpRequest, text = ''): Body {
  return new Body(name => headerOf(xhr, name), text);
}
