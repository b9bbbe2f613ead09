import { Body } from '../body';
import type { Mistakes } from './mistakes';
import { hooks } from '../page';
import { ownAttribute } from '../support/attributes';
import { onLast } from '../adapters/htmx4/events';
import { htmx4 } from '../adapters/htmx4/htmx';
import { inheritedAttribute } from '../adapters/htmx4/parity';

export function watchHtmx4Mistakes({ noteMissingTarget, checkSwap, checkIncludes }: Mistakes) {
  const selectorOf = (element: Element) => ownAttribute(element, 'target') ?? inheritedAttribute(element, 'target');
  hooks.onRequest.add(
    exchange => htmx4().registerExtension && checkIncludes(exchange, (from, css) => htmx4().find(from, css)),
  );

  onLast('config:request', ({ ctx: { sourceElement: element, target } }) => {
    if (!target) noteMissingTarget(element, selectorOf(element));
  });

  onLast('before:swap', ({ ctx, tasks }) => {
    const { sourceElement: element, text = '', select, response } = ctx;
    const header = (name: string) => response?.headers.get(name) ?? null;
    const body = response ? new Body(header, text) : Body.ofHtml(text);
    if (tasks.some(task => task.type === 'partial' && !task.target)) {
      for (const selector of missingUpdateTargets(body)) noteMissingTarget(element, selector);
    }

    const main = tasks.find(task => task.type === 'main');
    if (!main || /^(none|delete)/.test(main.swapSpec.style)) return;

    if (!main.target) return typeof ctx.target === 'string' && noteMissingTarget(element, ctx.target);
    checkSwap({
      element,
      target: main.target,
      selector: element && selectorOf(element),
      style: main.swapSpec.style,
      header,
      body,
      select,
      isBoosted: !!ctx.request?.headers['HX-Boosted'],
      status: ctx.response?.status ?? 200,
      isRedirected: !!ctx.response?.raw.redirected,
    });
  });
}

/** htmx 4 does not keep the selector of an update. */
function missingUpdateTargets(body: Body): (string | null | undefined)[] {
  const updates = body.parse().querySelectorAll('hx-partial');
  const selectors = [...updates].map(update => ownAttribute(update, 'target'));
  return selectors.filter(selector => {
    try {
      return !document.querySelector(selector!);
    } catch {
      return true;
    }
  });
}
