import type { Mistakes } from '../../features/mistakes';
import { ownAttribute } from '../../support/attributes';
import { onLast } from './events';
import { inheritedAttribute } from './parity';

export function watchHtmx4Mistakes({ noteMissingTarget, checkSwap }: Mistakes) {
  onLast('config:request', ({ ctx: { sourceElement: element, target } }) => {
    if (!target) noteMissingTarget(element, ownAttribute(element, 'target') ?? inheritedAttribute(element, 'target'));
  });

  onLast('before:swap', ({ ctx, tasks }) => {
    const { sourceElement: element, text: html = '', select } = ctx;
    if (tasks.some(task => task.type === 'partial' && !task.target)) {
      for (const selector of missingUpdateTargets(html)) noteMissingTarget(element, selector);
    }

    const main = tasks.find(task => task.type === 'main');
    if (!main || /^(none|delete)/.test(main.swapSpec.style)) return;

    const isBoosted = !!ctx.request?.headers['HX-Boosted'];
    if (main.target) checkSwap({ element, target: main.target, html, select, isBoosted });
    else if (typeof ctx.target === 'string') noteMissingTarget(element, ctx.target);
  });
}

/** htmx 4 does not keep the selector of an update. */
function missingUpdateTargets(html: string): (string | null | undefined)[] {
  const updates = new DOMParser().parseFromString(html, 'text/html').querySelectorAll('hx-partial');
  const selectors = [...updates].map(update => ownAttribute(update, 'target'));
  return selectors.filter(selector => {
    try {
      return !document.querySelector(selector!);
    } catch {
      return true;
    }
  });
}
