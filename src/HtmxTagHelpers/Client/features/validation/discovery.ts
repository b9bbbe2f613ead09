// Finds the page's validators, and the fields with rules for them.
import { hooks } from '../../page';
import { findAllIn } from '../../support/dom';
import type { Service } from './aspnet_validation';
import { holdInvalidSubmits } from './submits';
import type { Field } from './validator';

let service: Service | undefined;
let watchedMethods: Service | undefined;
let isSwappedIn = false;

export function followValidators() {
  const takeFields = holdInvalidSubmits(() => service);
  watchForService();
  document.addEventListener('load', watchForService, true);
  hooks.onContent.add(root => {
    takeFields(findAllIn<Field>(root, '[data-val=true]'), isSwappedIn);
    isSwappedIn = true;
  });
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
