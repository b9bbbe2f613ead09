/** A command's name, and then its arguments. */
export type Command = string[];

/** The event in which the server sends them. */
export const COMMANDS_EVENT = 'htmx-commands';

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
  /** The page has a link with hx-dialog. */
  hasDialogLinks?: boolean;
  errorTarget?: string;
  validate?: boolean;
  styledConfirm?: boolean;
  /** The page has one of the shipped extensions whose faults we mend from outside. */
  mendsExtensions?: boolean;
  /** Those that are switched on, and their words. */
  safeguards?: Partial<Record<Safeguard, boolean>> &
    Record<'signInEnded' | 'signIn' | 'forbidden' | 'openInTab', string>;
  text: { networkError: string; failure: string; otherUser: string; dismiss: string; cancel: string; confirm: string };
}

export function readSettings(script: HTMLOrSVGElement | null): Settings {
  return JSON.parse(script?.dataset.settings ?? '{}') as Settings;
}
