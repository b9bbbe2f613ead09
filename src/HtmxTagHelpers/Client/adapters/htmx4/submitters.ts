import { chooseEncoding, destinationOf, leaveSomeSubmitsToBrowser, muteForNow } from '../../features/submitters';
import { ownAttribute } from '../../support/attributes';
import { cancel } from '../../support/listeners';
import { onFirst } from './events';
import { htmx4 } from './htmx';
import { inheritedAttribute } from './parity';

type Powered = HTMLFormElement & {
  _htmx?: { listeners: { eventName: string; handler: EventListener; fromElt: EventTarget }[] };
};

export function followHtmx4Submitters() {
  leaveSomeSubmitsToBrowser((form: Powered) => {
    for (const { eventName, handler, fromElt } of form._htmx?.listeners ?? []) {
      if (eventName === 'submit' && fromElt === form) muteForNow(form, handler);
    }
  });

  onFirst('config:request', ({ ctx: { sourceElement: source, sourceEvent, request } }, event) => {
    const { method = request.method, url = request.action } = destinationOf(source, sourceEvent);

    // htmx 4 has already decided by the method where the values go.
    if (method !== request.method) {
      cancel(event);
      return htmx4().ajax(method, url, { source, event: sourceEvent });
    }

    request.action = url.split('#')[0];
    chooseEncoding(source, sourceEvent, ownAttribute(source, 'encoding') ?? inheritedAttribute(source, 'encoding'));
  });
}
