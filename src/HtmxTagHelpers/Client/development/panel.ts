import { create, topmostDialog } from '../support/dom';
import { asWritten } from '../xpath/stand_ins';

// Adopted, not inline, so that a content security policy allows them.
const STYLES = `
  .htmx-mistakes { position: fixed; inset: auto auto 1rem 1rem; height: auto; max-width: min(32rem, 100vw - 2rem);
    max-height: 40vh; margin: 0; padding: 0; border: 0; background: none; pointer-events: none; }
  .htmx-mistakes::backdrop { display: none; }
  .htmx-mistake { margin-top: .5rem; padding: .5rem .75rem; border-radius: .5rem; background: #fff3cd; color: #332701;
    font: .875rem/1.4 system-ui, sans-serif; overflow-wrap: anywhere; box-shadow: 0 2px 12px #0005; }
  .htmx-mistake > code { display: block; margin: .25rem 0; color: inherit; background: none; }
  .htmx-mistake > button { float: right; padding: 0 .25rem; border: 0; background: none; color: inherit; font: inherit;
    cursor: pointer; pointer-events: auto; }`;

let panel: HTMLElement | undefined;

export function showMistake(element: Element, problem: string, fix: string) {
  panel ??= createPanel();
  const source = startTagOf(element);
  const isShown = [...panel.children].some(shown => shown.textContent.includes(problem + source));
  if (isShown) return;

  const close = create('button', { type: 'button', ariaLabel: 'Dismiss', onclick: () => mistake.remove() }, '×');
  const parts = [close, create('strong', {}, problem), create('code', {}, source), fix];
  const mistake = panel.appendChild(create('div', { className: 'htmx-mistake' }, ...parts));

  (topmostDialog() ?? document.documentElement).append(panel);
  panel.togglePopover?.(true);
  console.warn(`HtmxTagHelpers: ${problem} ${fix}`, element);
}

function createPanel(): HTMLElement {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  document.adoptedStyleSheets.push(sheet);
  return create('div', { className: 'htmx-mistakes', popover: 'manual' });
}

/** Without the attributes that hold a token or users' data. */
function startTagOf(element: Element): string {
  const attributes = [...element.attributes]
    .filter(({ name }) => /^(id|href|action|(data-)?hx-(?!headers|vals).*)$/.test(name))
    .map(({ name, value }) => ` ${name}="${asWritten(value)}"`);
  return `<${element.localName}${attributes.join('')}>`;
}
