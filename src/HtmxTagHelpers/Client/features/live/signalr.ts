// The parts of SignalR's client that we use.
import { page } from '../../page';

export interface Connection {
  start(): Promise<void>;
  stop(): Promise<void>;
  invoke(method: string, argument: string): Promise<string | null>;
  on(method: string, listener: (argument: string) => void): void;
  onclose(listener: () => void): void;
}

interface Builder {
  withUrl(url: string, options: object): Builder;
  configureLogging(level: number): Builder;
  build(): Connection;
}

interface SignalR {
  HubConnectionBuilder: new () => Builder;
  HttpTransportType: { WebSockets: number };
  LogLevel: { None: number };
}

let client: SignalR | undefined;
let failedLoads = 0;

/** Without negotiation there is one request, which needs no sticky sessions, but only WebSockets can carry it. */
export async function createConnection(url: string, skipNegotiation: boolean): Promise<Connection> {
  client ??= await loadClient();
  const options = skipNegotiation ? { skipNegotiation, transport: client.HttpTransportType.WebSockets } : {};
  return new client.HubConnectionBuilder().withUrl(url, options).configureLogging(client.LogLevel.None).build();
}

/** The file sets a global, or tells an AMD loader. Both are the app's, and stay as they were. */
async function loadClient(): Promise<SignalR> {
  const globals = window as { signalR?: SignalR; define?: { amd?: unknown } };
  const { signalR: appsClient, define } = globals;
  const amd = define?.amd;
  if (amd) define.amd = undefined;
  try {
    // A browser remembers a failed import by its URL.
    await import(new URL(`lib/signalr/signalr.js${failedLoads ? `?try=${failedLoads}` : ''}`, page.scriptUrl).href);
    return globals.signalR!;
  } catch (error) {
    failedLoads++;
    throw error;
  } finally {
    globals.signalR = appsClient;
    if (amd) define.amd = amd;
  }
}
