import { hooks } from '../../page';
import { PUBLISH } from '../../rules/causes';

/** Whether a publish has made the latest swap. Anyone can cause that, so it must end no one's job. */
let isAfterPublish = false;
export function notePublishes() {
  hooks.onBody.add(({ event }) => (isAfterPublish = event?.type === PUBLISH));
  hooks.beforeRefresh.add(() => (isAfterPublish = true));
}

/** The element that a stream belongs to. When it leaves the page, the stream is stopped. */
export class Owner {
  readonly #gone = new AbortController();
  readonly #observer = new MutationObserver(() => this.#check());
  readonly #line: Element[] = [];
  #isSwapping = false;

  constructor(public element: Element) {
    for (let outer: Element | null = element; outer; outer = outer.parentElement) this.#line.push(outer);
    this.#observer.observe(document, { childList: true, subtree: true });
    this.#check();
  }

  get gone(): AbortSignal {
    return this.#gone.signal;
  }

  /** A stream may replace its own button. */
  async outlast(swap: () => unknown) {
    this.#isSwapping = true;
    try {
      await swap();
    } finally {
      this.#isSwapping = false;
      this.#passToAncestor();
      this.#check();
    }
  }

  release() {
    this.#observer.disconnect();
  }

  #passToAncestor() {
    this.element = this.#line.find(element => element.isConnected) ?? this.element;
  }

  #check() {
    if (this.#isSwapping || this.element.isConnected) return;
    if (isAfterPublish && this.#wasInSubscriber()) this.#passToAncestor();
    if (!this.element.isConnected) this.#gone.abort();
  }

  #wasInSubscriber(): boolean {
    return this.#line.some(element => element.matches('[data-htmx-topics]'));
  }
}
