import type { HeaderPairs } from './fields.js';

interface Stored {
  readonly record: { readonly headers: HeaderPairs };
  readonly type: string | undefined;
  readonly age: number;
  header(name: string): string | undefined;
}

/** A stored reply's headers with its current age. They are listed only if somebody asks. */
export class ServedHeaders {
  constructor(
    private readonly stored: Stored,
    private readonly extra: HeaderPairs,
  ) {}

  get(name: string): string | null {
    return (name === 'content-type' ? this.stored.type : this.stored.header(name)) ?? null;
  }

  *[Symbol.iterator](): Iterator<[string, string]> {
    for (const [name, value] of [...this.stored.record.headers, ...this.extra]) if (name !== 'age') yield [name, value];
    yield ['age', String(Math.floor(this.stored.age / 1000))];
  }
}
