import { htmx4 } from './htmx';

/** htmx counts the requests that an element is an indicator of, and those that disable it. */
type Counted = Element & { _htmx_state?: { rc?: number; dc?: number }; disabled?: boolean };

export function releaseHtmx4() {
  const { requestClass } = htmx4().config;
  for (const element of document.querySelectorAll<Counted>(`.${requestClass},[disabled]`)) {
    const state = element._htmx_state;
    if (state?.rc) element.classList.remove(requestClass);
    if (state?.dc) element.disabled = false;
    if (state) state.rc = state.dc = 0;
  }
}
