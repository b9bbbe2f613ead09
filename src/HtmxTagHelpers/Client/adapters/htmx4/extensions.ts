import type { HeadGuard } from '../../features/head';
import { settings } from '../../page';
import { listenFirst } from '../../support/listeners';
import { htmx4, type Context } from './htmx';

interface HeadDetail {
  ctx?: Context;
  headElement: Element;
}

type Preloading = Element & { _htmx?: { preloadEvents?: string[] } };

export function watchHtmx4HeadMerges(guard: HeadGuard) {
  const allowIf = (name: string, isAllowed: (detail: HeadDetail) => boolean) =>
    listenFirst<HeadDetail>(`htmx:head:${name}`, (detail, event) => isAllowed(detail) || event.preventDefault());

  allowIf('before:merge', ({ ctx }) => guard.mayMerge(ctx?.response?.status ?? 200));
  allowIf('before:add', ({ headElement }) => guard.mayAdd(headElement));
  allowIf('before:remove', ({ headElement }) => guard.mayRemove(headElement));
  listenFirst('htmx:head:after:merge', guard.endMerge);
}

/** Preload puts the whole enclosing form into the URL, which the click that it stands for would not send. */
export function keepFormsOutOfPreloads() {
  htmx4()?.registerExtension?.('tag-helpers-preload', {
    // All extensions share this object.
    init(api) {
      const collect = api.collectFormData.bind(api);
      api.collectFormData = (element: Preloading, form, submitter, ...rest) => {
        if (!element._htmx?.preloadEvents) return collect(element, form, submitter, ...rest);

        const values = collect(element, element.matches('form') ? element : null, submitter, false, true);
        values.delete(settings.field);
        return values;
      };
    },
  });
}
