import { filesIn } from '../../features/uploads/files';
import { refuses } from '../../features/uploads/limits';
import { progressOwner, showProgress } from '../../features/uploads/progress';
import { onFirst, onLast } from './events';
import { api, htmx2, type RequestConfig, type ResponseInfo } from './htmx';

export function followHtmx2Uploads() {
  onLast<RequestConfig>('configRequest', ({ elt, useUrlParams, parameters, triggeringEvent }, event) => {
    if (!useUrlParams && refuses(elt, parameters, triggeringEvent)) event.preventDefault();
  });

  onFirst<ResponseInfo>('beforeSend', ({ xhr, requestConfig: { elt, useUrlParams, parameters } }) => {
    const owner = !useUrlParams && progressOwner(elt, filesIn(parameters));
    if (!owner) return;

    showProgress(xhr, owner, (from, selector) => api().querySelectorExt(from, selector));
    if (xhr.timeout && xhr.timeout === htmx2().config.timeout) countTimeFromLastByte(xhr);
  });
}

/** An XHR's timeout can be changed on the way, and counts from its start. */
function countTimeFromLastByte(xhr: XMLHttpRequest) {
  const { timeout } = xhr;
  const start = performance.now();
  const prolong = () => (xhr.timeout = performance.now() - start + timeout);
  xhr.upload.addEventListener('progress', prolong);
}
