import { chooseEncoding, destinationOf, leaveSomeSubmitsToBrowser, submitterOf } from '../shared/submitters';
import { onFirst } from './events';
import { api, type RequestConfig } from './htmx';

export function followHtmx2Submitters() {
  leaveSomeSubmitsToBrowser();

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
