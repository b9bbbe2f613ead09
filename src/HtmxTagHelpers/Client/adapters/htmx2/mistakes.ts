import type { Mistakes } from '../../features/mistakes';
import { report } from '../../support/dom';
import { onFirst, onLast } from './events';
import { headerOf } from './headers';
import { api, type SwapDetail } from './htmx';

interface MissingTarget {
  elt: Element;
  target?: string;
  targetSelector?: string;
  sourceElement?: Element;
}

export function watchHtmx2Mistakes({ noteMissingTarget, checkSwap }: Mistakes) {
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
    checkSwap({ element, target, html: serverResponse, select, isBoosted: !!requestConfig.headers['HX-Boosted'] });
  });
}
