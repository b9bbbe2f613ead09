/** The element that a stream belongs to. When it leaves the page, the stream is stopped. */
export class Owner {
  readonly #gone = new AbortController();
  readonly #observer = new MutationObserver(() => this.#check());
  #isSwapping = false;

  constructor(public element: Element) {
    this.#observer.observe(document, { childList: true, subtree: true });
    this.#check();
  }

  get gone(): AbortSignal {
    return this.#gone.signal;
  }

  /** A stream may replace its own button. It then belongs to the nearest ancestor that is left. */
  async outlast(swap: () => unknown) {
    const line: Element[] = [];
    for (let element: Element | null = this.element; element; element = element.parentElement) line.push(element);

    this.#isSwapping = true;
    try {
      await swap();
    } finally {
      this.#isSwapping = false;
      this.element = line.find(element => element.isConnected) ?? this.element;
      this.#check();
    }
  }

  release() {
    this.#observer.disconnect();
  }

  #check() {
    if (!this.#isSwapping && !this.element.isConnected) this.#gone.abort();
  }
}
