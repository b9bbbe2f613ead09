// Only pages with validation rules or a validator load the rest of this folder.
import { hooks, settings } from '../../page';
import { findAllIn } from '../../support/dom';
import { cancel, listenFirst } from '../../support/listeners';
import { load } from '../../support/loading';
import type { Service } from './aspnet_validation';
import type { Field } from './validator';

type Submits = typeof import('./submits');

const WITH_RULES = '[data-val=true]';

let service: Service | undefined;
let watchedMethods: Service | undefined;
let loading: Promise<ReturnType<Submits['holdInvalidSubmits']>> | undefined;
let isLoading = false;
let isSwappedIn = false;

export function loadValidationWhenNeeded() {
  if (!settings.validate) return;

  watchForService();
  document.addEventListener('load', watchForService, true);
  hooks.content.add(root => {
    const fields = findAllIn<Field>(root, WITH_RULES);
    // jQuery's validator can also get its rules from a script.
    if (fields.length || window.jQuery?.validator) void handOver(fields, isSwappedIn);
    isSwappedIn = true;
  });
  listenFirst('click', (_, event) => isLoading && postponeSubmit(event));
}

async function handOver(fields: Field[], areSwappedIn: boolean) {
  isLoading ||= !loading;
  loading ??= load<Submits>('validation')
    .then(module => module.holdInvalidSubmits(() => service))
    .finally(() => (isLoading = false));
  (await loading)(fields, areSwappedIn);
}

function postponeSubmit(event: Event) {
  const button = (event.target as Element).closest<HTMLButtonElement>('button,input');
  if (button?.type !== 'submit' || !button.form?.querySelector(WITH_RULES)) return;

  cancel(event);
  void loading!.finally(() => button.click());
}

/** aspnet-client-validation does not publish the service that the app sets up, so it is noted at its first scan. */
function watchForService() {
  const methods = window.aspnetValidation?.ValidationService.prototype;
  if (!methods || methods === watchedMethods) return;

  const { scan } = (watchedMethods = methods);
  methods.scan = function (root) {
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    service = this;
    scan.call(this, root);
  };
}
