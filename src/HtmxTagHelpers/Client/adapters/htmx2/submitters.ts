import {
  chooseEncoding,
  destinationOf,
  leaveSomeSubmitsToBrowser,
  muteForNow,
  submitterOf,
} from '../../features/submitters';
import { onFirst } from './events';
import { api, type RequestConfig } from './htmx';

type Powered = HTMLFormElement & {
  'htmx-internal-data'?: { listenerInfos?: { trigger: string; listener: EventListener; on: EventTarget }[] };
};

export function followHtmx2Submitters() {
  leaveSomeSubmitsToBrowser((form: Powered) => {
    for (const { trigger, listener, on } of form['htmx-internal-data']?.listenerInfos ?? []) {
      if (trigger === 'submit' && on === form) muteForNow(form, listener);
    }
  });

  onFirst<RequestConfig>('configRequest', config => {
    const { elt, triggeringEvent, headers } = config;

    // htmx 2 goes by the button that had the focus last, and misreads a method in upper case.
    const { method, url } = destinationOf(elt, triggeringEvent);
    config.path = url ?? config.path;
    if (method) {
      config.verb = method.toLowerCase();
      config.useUrlParams = /GET|DELETE/.test(method);
    }

    addValueOfOutsideButton(config);

    const stated = api().getClosestAttributeValue(elt, 'hx-encoding') || null;
    if (config.verb === 'get' || chooseEncoding(elt, triggeringEvent, stated)) delete headers['Content-Type'];
    else headers['Content-Type'] ??= 'application/x-www-form-urlencoded';
  });
}

/** htmx 2 overlooks a button outside its form unless that states its type. */
function addValueOfOutsideButton({ elt, triggeringEvent, parameters }: RequestConfig) {
  const button = submitterOf(elt, triggeringEvent) as HTMLButtonElement | null | undefined;
  const isOverlooked = button?.name && !elt.contains(button) && !button.hasAttribute('type');
  if (isOverlooked && parameters instanceof FormData) parameters.append(button.name, button.value);
}
