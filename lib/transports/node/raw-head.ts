import type { ReplyHead } from '../../reply/sink.js';

interface NodeFetchHeaders {
  getAll(name: string): string[];
  raw(): Record<string, string[]>;
}

/** node-fetch's Headers join `set-cookie` values when iterated, and only `raw()` keeps them apart. */
export class RawHead implements ReplyHead {
  readonly status: number;
  readonly statusText: string | undefined;
  readonly #headers: NodeFetchHeaders;

  constructor(response: ReplyHead) {
    this.status = response.status;
    this.statusText = response.statusText;
    this.#headers = response.headers as unknown as NodeFetchHeaders;
  }

  get headers(): ReplyHead['headers'] {
    return this;
  }

  get(name: string): string | null {
    // Their own get() makes two trips through a slow Proxy.
    const values = this.#headers.getAll(name);
    return values.length ? values.join(', ') : null;
  }

  *[Symbol.iterator](): Iterator<[string, string]> {
    const raw = this.#headers.raw();
    for (const [name, values] of Object.entries(raw)) for (const value of values) yield [name, value];
  }
}
