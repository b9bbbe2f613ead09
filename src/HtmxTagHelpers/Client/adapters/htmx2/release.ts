import { htmx2 } from './htmx';

type Counted = Element & { 'htmx-internal-data'?: { requestCount?: number } };

export function releaseHtmx2() {
  const { requestClass } = htmx2().config;
  for (const element of document.querySelectorAll<Counted>(`.${requestClass},[data-disabled-by-htmx]`)) {
    const data = element['htmx-internal-data'];
    if (!data) continue;

    data.requestCount = 0;
    element.classList.remove(requestClass);
    if (element.hasAttribute('data-disabled-by-htmx')) element.removeAttribute('disabled');
    element.removeAttribute('data-disabled-by-htmx');
  }
}
