// The tab's one connection. It is open while the page has topics and is shown, and is opened anew for as long as it takes.
import { report } from '../../support/dom';
import { createConnection, type Connection } from './signalr';

const FIRST_RETRY = 500;
const LONGEST_RETRY = 30_000;

/** A topic that comes back this soon, as after a swap in two steps, has never been left. */
const TIME_TO_LEAVE = 1000;

/** Over HTTP/1.1 without WebSockets, each tab would hold one of the browser's six connections. */
const TIME_HIDDEN = 2000;

export class Hub {
  /** The topic of each ticket. A topic may have several, of which some are forged or signed with a lost key. */
  #wanted = new Map<string, string>();
  #joined = new Set<string>();
  /** Asking again with these tickets would change nothing. */
  #refused = new Set<string>();
  #url?: string;
  #connection?: Connection;
  #work = Promise.resolve();
  #failures = 0;
  #timer?: number;

  /** `onChange` also hears of each topic that has been joined, since anything may have happened before. */
  constructor(private readonly onChange: (topic: string) => void) {}

  follow(tickets: Map<string, string>, url?: string) {
    if (url !== this.#url) {
      this.#url = url;
      this.#wanted = new Map();
      this.#disconnect();
    }

    const hasNew = [...tickets].some(([ticket, topic]) => !this.#wanted.has(ticket) && !this.hasJoined(topic));
    const hasFewer = new Set(tickets.values()).size < new Set(this.#wanted.values()).size;
    this.#wanted = tickets;
    if (!tickets.size) delete document.documentElement.dataset.htmxLive;
    if (hasNew) this.#updateIn(0);
    else if (hasFewer) this.#updateIn(TIME_TO_LEAVE);
  }

  hasJoined(topic: string): boolean {
    return !!this.#connection && this.#joined.has(topic);
  }

  /** Ends the wait for the next attempt. */
  retry() {
    if (!this.#connection) this.#updateIn(0);
  }

  followVisibility() {
    this.#updateIn(document.hidden ? TIME_HIDDEN : 0);
  }

  #updateIn(delay: number) {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => {
      this.#work = this.#work.then(() => this.#update()).catch((error: unknown) => this.#fail(error));
    }, delay);
  }

  async #update() {
    if (!this.#wanted.size || document.hidden) return this.#disconnect();

    const connection = this.#connection ?? (await this.#connect());
    const topics = new Set(this.#wanted.values());
    const left = [...this.#joined].filter(topic => !topics.has(topic));
    await Promise.all(left.map(topic => this.#leave(connection, topic)));

    const added = [...topics].filter(topic => !this.#joined.has(topic));
    await Promise.all(added.map(topic => this.#join(connection, topic)));
    this.#failures = 0;
    this.#show('connected');
  }

  async #connect(): Promise<Connection> {
    // Negotiation fails where a load balancer has no sticky sessions, so every second attempt goes without.
    const connection = await createConnection(this.#url!, this.#failures % 2 === 1);
    connection.on('published', this.onChange);
    connection.onclose(() => connection === this.#connection && this.#reconnectLater());
    await connection.start();
    this.#joined.clear();
    this.#refused.clear();
    return (this.#connection = connection);
  }

  async #join(connection: Connection, topic: string) {
    let refusal: string | null = null;
    for (const [ticket, itsTopic] of this.#wanted) {
      if (itsTopic !== topic || this.#refused.has(ticket)) continue;

      refusal = await connection.invoke('Join', ticket);
      if (!refusal) {
        this.#joined.add(topic);
        return this.onChange(topic);
      }
      this.#refused.add(ticket);
    }
    if (refusal) report(`the topic '${topic}' was refused, because ${refusal}.`);
  }

  async #leave(connection: Connection, topic: string) {
    this.#joined.delete(topic);
    await connection.invoke('Leave', topic);
  }

  #disconnect() {
    const connection = this.#connection;
    this.#connection = undefined;
    void connection?.stop();
  }

  #show(state: string) {
    if (this.#wanted.size) document.documentElement.dataset.htmxLive = state;
  }

  #fail(error: unknown) {
    if (this.#failures++ === 0) console.warn(`HtmxTagHelpers: no connection to ${this.#url}; trying again.`, error);
    this.#reconnectLater();
  }

  /** At a random time, or all pages would come back to a restarted server at once. */
  #reconnectLater() {
    this.#disconnect();
    this.#show('reconnecting');
    const longest = Math.min(FIRST_RETRY * 2 ** this.#failures, LONGEST_RETRY);
    this.#updateIn(longest * (0.5 + Math.random() / 2));
  }
}
