/** A command's name, and then its arguments. */
export type Command = string[];

export type Safeguard = 'input' | 'focus' | 'order' | 'failures' | 'navigation';

/** What the server writes into the script's tag. */
export interface Settings {
  /** The antiforgery form field. */
  field: string;
  /** The antiforgery header, if the app takes one. */
  header?: string;
  tokenUrl?: string;
  /** Stands in for tokenUrl without AddHtmx(). */
  token?: string;
  /** A digest of whom the page was rendered for, or 'anonymous'. A page that users may share names no user. */
  user?: string;
  /** The authentication schemes that gave that user. */
  schemes?: string;
  /** Where the app has mapped the hub of hx-subscribe. */
  hubUrl?: string;
  /** A cookie policy may hide our cookies from scripts. */
  hasCookiePolicy?: boolean;
  /** What would have waited in such a cookie. */
  commands?: Command[];
  /** htmx 2's extensions, to switch on. */
  extensions?: string;
  extensionsAttribute: string;
  /** htmx 2's indicator class and request class. */
  indicator?: string[];
  boost?: { target?: string; select?: string; swap?: string };
  errorTarget?: string;
  validate?: boolean;
  /** Those that are switched on, and their words. */
  safeguards?: Partial<Record<Safeguard, boolean>> & { signInEnded: string };
  text: { networkError: string; failure: string; otherUser: string; dismiss: string; cancel: string; confirm: string };
}

export function readSettings(script: HTMLOrSVGElement | null): Settings {
  return JSON.parse(script?.dataset.settings ?? '{}') as Settings;
}
