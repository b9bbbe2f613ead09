import { Body } from '../../body';
import type { Exchange, FailurePlan } from '../../exchange';
import { boostDefaults } from '../shared/boost';
import { settings } from '../../page';
import { applyBoostDefaults, isParsed, type Handling } from './handling';
import { api, htmx2, type SwapDetail } from './htmx';

const DEFAULT_RULE = '[45]..';

export function planFailure(handling: Handling, detail: SwapDetail): FailurePlan {
  const { exchange } = handling;
  const { header, attribute } = exchange;
  const { config } = htmx2();
  const rule = config.responseHandling?.find(({ code }) => RegExp(code).test(`${exchange.status}`));
  const ownTarget = header('HX-Retarget') ? detail.target : responseTarget(exchange);
  const select = header('HX-Reselect') ?? detail.select ?? detail.selectOverride ?? attribute('select');

  // The response-targets extension, which we switch on, would call the request a success.
  if (settings.extensions) config.responseTargetUnsetsError = false;

  return {
    ownTarget,
    isSwapForbidden: !!rule && rule.code !== DEFAULT_RULE,
    swapsUnasked: false,
    swap: detail.swapOverride ?? attribute('swap') ?? '',
    select: select === 'unset' ? null : (select ?? (ownTarget ? undefined : boostDefaults(exchange).select)),

    proceed({ swap, ignoresSelect } = {}) {
      detail.shouldSwap = true;
      detail.swapOverride = header('HX-Reswap') ?? swap ?? detail.swapOverride;
      if (ignoresSelect) detail.selectOverride = 'unset';
      if (ownTarget) detail.target = ownTarget;
      else applyBoostDefaults(exchange, detail);

      const isAsWithoutUs = ownTarget && !swap && !ignoresSelect && handling.hasAppsResponseTargets;
      if (!isAsWithoutUs && isParsed(exchange, detail))
        detail.serverResponse = new Body(header, detail.serverResponse).html;
    },

    divert(target) {
      handling.isTakenOver = true;
      const { html, hasSideParts } = new Body(header, detail.serverResponse);
      if (!target && !hasSideParts) return;

      const spec = { swapStyle: target ? 'innerHTML' : 'none', ignoreTitle: true };
      const options = { contextElement: exchange.element, eventInfo: detail };
      htmx2().swap?.(target ?? detail.target, html, spec, options);
    },
  };
}

/** The element that the response-targets extension will choose, which runs after all listeners. */
export function responseTarget({ element, status, attribute }: Exchange): Element | null | undefined {
  const [first, second] = `${status}`;
  const patterns = `${status} ${first}${second}* ${first}${second}x ${first}* ${first}x ${first}** ${first}xx * x *** xxx error`;

  for (const pattern of patterns.split(' ')) {
    const selector = attribute(`target-${pattern}`);
    if (selector === 'this') return api().findThisElement(element, `hx-target-${pattern}`);
    if (selector) return api().querySelectorExt(element, selector) ?? null;
  }
}
