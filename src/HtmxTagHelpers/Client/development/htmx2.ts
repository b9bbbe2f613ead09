import type { Mistakes } from './mistakes';
import { hooks } from '../page';
import { report } from '../support/dom';
import { onFirst, onLast } from '../adapters/htmx2/events';
import { bodyOf, headerOf } from '../adapters/htmx2/headers';
import { api, htmx2, type SwapDetail } from '../adapters/htmx2/htmx';

interface MissingTarget {
  elt: Element;
  target?: string;
  targetSelector?: string;
  sourceElement?: Element;
}

export function watchHtmx2Mistakes({ noteMissingTarget, checkSwap, checkIncludes }: Mistakes) {
  hooks.onRequest.add(exchange => htmx2().defineExtension && checkIncludes(exchange, api().querySelectorExt));

  for (const name of ['targetError', 'partialErrorNoTarget', 'oobErrorNoTarget']) {
    onFirst<MissingTarget>(name, ({ elt, target, targetSelector, sourceElement }) =>
      noteMissingTarget(sourceElement ?? elt, targetSelector ?? target),
    );
  }

  onLast<SwapDetail>('beforeSwap', detail => {
    const { requestConfig, xhr, target, serverResponse } = detail;
    if (!requestConfig || !detail.shouldSwap) return;

    const element = requestConfig.elt;
    const attribute = (name: string) => api().getClosestAttributeValue(element, name) || null;
    const swap = detail.swapOverride ?? attribute('hx-swap') ?? '';
    if (swap.startsWith('morph') && !('Idiomorph' in window)) {
      report('morphing needs HtmxExtension.Morph in HtmxOptions.Extensions');
    }
    if (/^(none|delete)/.test(swap) || typeof serverResponse !== 'string') return;

    const reselect = headerOf(xhr, 'HX-Reselect');
    const select = reselect ?? detail.select ?? detail.selectOverride ?? attribute('hx-select');
    checkSwap({
      element,
      target,
      selector: attribute('hx-target'),
      style: swap,
      header: name => headerOf(xhr, name),
      body: bodyOf(xhr, serverResponse),
      select,
      isBoosted: !!requestConfig.headers['HX-Boosted'],
      status: xhr.status,
      isRedirected: wasRedirected(detail),
    });
  });
}

/** An XHR does not say so. After a post to its own page, only the request's timing tells. */
function wasRedirected({ xhr, pathInfo }: SwapDetail): boolean {
  const asked = new URL(pathInfo.finalRequestPath.split('#')[0], document.baseURI).href;
  const timing = performance.getEntriesByName(asked).pop() as PerformanceResourceTiming | undefined;
  return xhr.responseURL !== asked || !!timing?.redirectEnd;
}
