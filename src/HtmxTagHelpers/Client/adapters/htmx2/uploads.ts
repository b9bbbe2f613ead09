import { onFirst } from './events';
import { htmx2, type ResponseInfo } from './htmx';
import { exchanges } from './requests';

export function watchUploads() {
  onFirst<ResponseInfo>('beforeSend', ({ xhr, requestConfig }) => {
    const watch = exchanges.get(requestConfig)?.watchUpload;
    watch?.(xhr);
    if (watch && xhr.timeout && xhr.timeout === htmx2().config.timeout) countTimeFromLastByte(xhr);
  });
}

/** An XHR's timeout can be changed on the way, and counts from its start. */
function countTimeFromLastByte(xhr: XMLHttpRequest) {
  const { timeout } = xhr;
  const start = performance.now();
  const prolong = () => (xhr.timeout = performance.now() - start + timeout);
  xhr.upload.addEventListener('progress', prolong);
}
