// Shows that a visit is under way, and tells a screen reader where it has led.
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';
import { create } from '../../support/dom';
import { isSuperseded } from './moves';
import { isRestore, isVisit } from './visits';

/** A quicker answer needs no sign. */
const TIME_TO_BAR = 500;

// Outside the body no swap removes them.
const bar = create('div', { className: 'htmx-progress', ariaHidden: 'true' });
const announcer = create('div', { className: 'htmx-announcer', ariaLive: 'assertive', ariaAtomic: 'true' });

const running = new Set<Exchange>();
let timer: number;

export function showProgress() {
  hooks.onSend.add(exchange => (isVisit(exchange) || isRestore(exchange)) && beginProgress(exchange));
  hooks.onEnd.add(endProgress);
  // The answer to a link that a later move has overtaken may take long, and nobody waits for it.
  const endSuperseded = () => [...running].filter(isSuperseded).forEach(endProgress);
  hooks.onSend.add(endSuperseded);
  addEventListener('popstate', endSuperseded);
}

function beginProgress(exchange: Exchange) {
  const root = document.documentElement;
  if (running.add(exchange).size > 1) return;

  root.ariaBusy = 'true';
  // A live region speaks only of changes after it has joined the page.
  if (!announcer.isConnected) root.append(announcer);
  timer = window.setTimeout(() => root.append(bar), TIME_TO_BAR);
}

function endProgress(exchange: Exchange) {
  if (!running.delete(exchange) || running.size) return;

  clearTimeout(timer);
  bar.remove();
  document.documentElement.ariaBusy = null;
}

export function announceTitle() {
  announcer.textContent = document.title;
}
