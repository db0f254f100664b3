import * as undici from 'undici';

/*
 * undici's pool takes a connection back a turn after its reply ends, in case the server is closing it without saying so.
 * The next send of a loop comes before that, and would open a second one. So a request that is safe to repeat takes the
 * connection during that turn. A write never does, and so runs no risk that it would not in undici's own pool.
 */

const MOST_DISTRUSTED = 1000;

/** A handler that wants to know which Client carries it. */
export interface Carried {
  onClient?(release: () => void): void;
}

/** The Clients of one Agent whose reply has ended, and that their pool has yet to take back. */
export class JustFinished {
  readonly #byOrigin = new Map<string, Set<undici.Client>>();
  /** The origins that have closed one under a request. */
  readonly #distrusted = new Set<string>();

  /** For the Agent's `factory`. The record lasts while the pool is the origin's and has connections. */
  readonly createPool = (origin: string | URL, options: object): undici.Pool => {
    const [key, finished] = [String(origin), new Set<undici.Client>()];
    const pool: undici.Pool = new undici.Pool(origin, {
      ...options,
      factory: (url, settings) => watchedClient(url, settings, finished),
    });
    const forget = (): void => {
      if (this.#byOrigin.get(key) === finished && !pool.stats.connected) this.#byOrigin.delete(key);
    };
    return pool.on('connect', () => this.#byOrigin.set(key, finished)).on('disconnect', forget);
  };

  take(origin: string): undici.Client | undefined {
    const finished = this.#byOrigin.get(origin);
    if (!finished || this.#distrusted.has(origin)) return undefined;
    for (const client of finished) {
      finished.delete(client);
      if (!client.closed && !client.destroyed) return client;
    }
    return undefined;
  }

  distrust(origin: string): void {
    if (this.#distrusted.size >= MOST_DISTRUSTED) this.#distrusted.clear();
    this.#distrusted.add(origin);
  }
}

function watchedClient(origin: URL, settings: object, finished: Set<undici.Client>): undici.Client {
  const client = new undici.Client(origin, settings);
  const dispatch = client.dispatch.bind(client);
  const release = (): void => void finished.add(client);
  const withdraw = (): void => void finished.delete(client);
  const announcing: typeof dispatch = (request, handler: undici.Dispatcher.DispatchHandler & Carried) => {
    handler.onClient?.(release);
    return dispatch(request, handler);
  };
  client.dispatch = announcing;
  return client.on('drain', withdraw).on('disconnect', withdraw);
}
