import type { Exchange, Incoming } from '../exchange';
import { create } from '../support/dom';

/** The browser reads the blob after the click has returned. */
const TIME_TO_SAVE = 60_000;

export async function save({ header }: Exchange, body: Incoming) {
  const blob = body instanceof Response ? await body.blob() : await blobOf(body);
  if (!blob) return;

  // Under its own type the browser would correct the name's extension.
  const href = URL.createObjectURL(new Blob([blob], { type: 'application/octet-stream' }));
  create('a', { href, download: fileNameIn(header('Content-Disposition') ?? '') }).click();
  setTimeout(() => URL.revokeObjectURL(href), TIME_TO_SAVE);
}

/** Null if the request has failed, which htmx reports. */
async function blobOf(xhr: XMLHttpRequest): Promise<Blob | null> {
  const isRunning = xhr.readyState !== xhr.DONE && xhr.readyState !== xhr.UNSENT;
  if (isRunning) await new Promise(resolve => xhr.addEventListener('loadend', resolve));
  return xhr.response as Blob | null;
}

function fileNameIn(disposition: string): string {
  const encoded = /filename\*\s*=\s*utf-8'[^']*'([^;\s]+)/i.exec(disposition)?.[1];
  try {
    if (encoded) return decodeURIComponent(encoded);
  } catch {
    // The plain name stands beside it for such a case.
  }

  const [, quoted, bare] = /filename\s*=\s*(?:"((?:\\.|[^"])*)"|([^;]*))/i.exec(disposition) ?? [];
  return quoted?.replace(/\\(.)/g, '$1') ?? bare?.trim() ?? 'download';
}
