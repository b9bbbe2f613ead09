import { Marks } from './marks';
import { evaluate } from './paths';
import { translateSelection } from './selection';
import { translateSideParts } from './side_parts';
import { isXPath, PREFIX } from './stand_ins';
import { prepareTargets, xpathBehind } from './targets';
import { page } from '../page';
import { ownAttribute } from '../support/attributes';
import { listenFirst } from '../support/listeners';
import { onFirst } from '../adapters/htmx4/events';
import type { Context } from '../adapters/htmx4/htmx';
import { wrapSwap } from '../adapters/htmx4/internals';
import { inheritedAttribute } from '../adapters/htmx4/parity';

export function connectHtmx4XPath() {
  listenFirst('htmx:before:process', (_, event) => {
    // The app may load htmx after this script.
    if (page.start('xpath-4')) translateSwaps();

    const [root] = event.composedPath();
    if (root instanceof Element) prepareTargets(root);
  });
  onFirst('config:request', ({ ctx }) => putTrueTarget(ctx));
}

function putTrueTarget(ctx: Context) {
  const { sourceElement: element, request } = ctx;
  const stated = ownAttribute(element, 'target') ?? inheritedAttribute(element, 'target');
  // With another target, htmx.ajax has named one.
  const xpath = ctx.target === element && xpathBehind(stated);
  if (!xpath) return;

  const [target] = evaluate(xpath, element);
  ctx.target = target;
  if (target) {
    const id = target.getAttribute('id');
    request.headers['HX-Target'] = target.tagName.toLowerCase() + (id ? `#${encodeURI(id)}` : '');
  } else {
    // As htmx does for CSS.
    delete request.headers['HX-Target'];
    console.warn(`htmx: '${xpath}' on hx-target did not match any element`, { elt: element });
  }
}

function translateSwaps() {
  wrapSwap(swap => ctx => {
    const { text = '', target, select, hx } = ctx;
    if (![target, select, hx?.retarget].some(isXPath) && !text.includes(PREFIX)) return swap(ctx);

    const marks = new Marks(ctx.sourceElement ?? document.body);
    try {
      return swap(
        Object.assign(ctx, {
          text: translateSideParts(text, marks),
          target: marks.translate(target),
          select: isXPath(select) ? translateSelection(select, text, ctx.selectOOB) : select,
          hx: hx && { ...hx, retarget: marks.translate(hx.retarget) },
        }),
      );
    } finally {
      // htmx has found all elements before it waits for anything. Server-sent events use the context again.
      marks.remove();
      Object.assign(ctx, { text, target, select, hx });
    }
  });
}
