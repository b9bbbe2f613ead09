// Moves the progress element of hx-upload-progress.
import { adapter, hooks } from '../../page';
import { report } from '../../support/dom';
import { filesIn } from './files';

const WITH_BAR = '[data-htmx-upload-progress]';

/** A request that has been replaced must leave the bar to the newer one. */
const latestUploads = new WeakMap<HTMLProgressElement, XMLHttpRequest>();

export function followUploads() {
  hooks.onConfigured.add(exchange => {
    const owner = !exchange.usesQuery && progressOwner(exchange.element, filesIn(exchange.values));
    if (owner) exchange.watchUpload = xhr => showProgress(xhr, owner);
  });
}

/** The element whose hx-upload-progress applies. Of the requests from within it, those with a file count. */
export function progressOwner(element: Element, files: File[]): HTMLElement | null | undefined {
  const owner = element.closest(WITH_BAR) ?? (element as HTMLButtonElement).form?.closest?.(WITH_BAR);
  return owner === element || files.length ? (owner as HTMLElement | null | undefined) : undefined;
}

function showProgress(xhr: XMLHttpRequest, owner: HTMLElement) {
  const selector = owner.dataset.htmxUploadProgress!;
  const bar = findBar(owner, selector);
  if (!bar) return report(`hx-upload-progress found no progress element for ${selector}`);

  const show = (share: number) => latestUploads.get(bar) === xhr && (bar.value = share * bar.max);
  latestUploads.set(bar, xhr);
  show(0);

  xhr.upload.addEventListener('progress', ({ loaded, total }) => total && show(loaded / total));
  xhr.addEventListener('loadend', () => {
    const hasFailed = xhr.status === 0 || xhr.status >= 400;
    show(hasFailed ? 0 : 1);
  });
}

function findBar(owner: Element, selector: string): HTMLProgressElement | undefined {
  try {
    const [found] = adapter().findAll(owner, selector);
    return found instanceof HTMLProgressElement ? found : undefined;
  } catch {
    // A selector that cannot be read is no reason to lose the upload.
  }
}
