import { chooseEncoding, destinationOf, leaveSomeSubmitsToBrowser } from '../shared/submitters';
import { ownAttribute } from '../../support/attributes';
import { onFirst, onLast } from './events';
import type { Context, Request } from './htmx';
import { inheritedAttribute } from './parity';

/** htmx 4 has decided by the form's method where the values go, before a button's formmethod can be applied. */
const misplaced = new WeakMap<Context, { isMultipart: boolean } & Partial<Pick<Request, 'action' | 'body'>>>();

const usesQuery = (method: string) => /GET|DELETE/.test(method);

export function followHtmx4Submitters() {
  leaveSomeSubmitsToBrowser();
  onFirst('config:request', ({ ctx }) => followSubmitter(ctx));
  onLast('config:request', ({ ctx }) => noteValues(ctx));
  onFirst('before:request', ({ ctx }) => moveValues(ctx));
}

function followSubmitter(ctx: Context) {
  const { sourceElement: source, sourceEvent, request } = ctx;
  const { method = request.method, url = request.action } = destinationOf(source, sourceEvent);
  const encoding = ownAttribute(source, 'encoding') ?? inheritedAttribute(source, 'encoding');
  const isMultipart = chooseEncoding(source, sourceEvent, encoding);

  if (usesQuery(method) !== usesQuery(request.method)) misplaced.set(ctx, { isMultipart });
  request.method = method;
  if (url !== request.action) request.action = url.split('#')[0];
}

function noteValues(ctx: Context) {
  const { action, body } = ctx.request;
  if (misplaced.has(ctx)) Object.assign(misplaced.get(ctx)!, { action, body });
}

function moveValues(ctx: Context) {
  const { action, body, isMultipart } = misplaced.get(ctx) ?? {};
  if (!(body instanceof FormData)) return;

  const { request } = ctx;
  const values = new URLSearchParams(body as unknown as string[][]);
  const url = new URL(action!, document.baseURI);
  if (usesQuery(request.method)) {
    for (const name of values.keys()) url.searchParams.delete(name);
    for (const [name, value] of values) url.searchParams.append(name, value);
    request.body = null;
  } else {
    request.body = isMultipart ? body : values;
  }
  request.action = url.href;
}
