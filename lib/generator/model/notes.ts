import type { Plain } from '../../util/guards.js';
import { hasUnsendableBody, placeholderName, placeholdersIn } from './operations.js';
import type { Spelling } from './spellings.js';

// What the client cannot do by itself, and what the command leaves out.

const isFilled = (value: unknown): boolean => Object.keys(Object(value) as Plain).length > 0;

/** Notes on single places, of which a large document may have thousands alike. */
export class PlacedNotes {
  readonly #places = new Map<string, Set<string>>();

  constructor(private readonly hasContract: boolean) {}

  add(place: string, problem: string): void {
    this.#places.set(problem, (this.#places.get(problem) ?? new Set<string>()).add(place));
  }

  /** For what matters only where a contract is written. */
  addForContract(place: string, problem: string): void {
    if (this.hasContract) this.add(place, problem);
  }

  /** The first note of each kind, and the rest. */
  list(): [firsts: string[], repeats: string[]] {
    const kinds = [...this.#places].map(([problem, places]) => [...places].map(place => `${place}: ${problem}`));
    return [kinds.flatMap(notes => notes.slice(0, 1)), kinds.flatMap(notes => notes.slice(1))];
  }
}

export function operationNotes({ operation, isShared, literal }: Spelling, ownServer: string | undefined): string[] {
  const { method, path, value, parameters } = operation;
  const name = `${method.toUpperCase()} ${path}`;
  const placeholders = placeholdersIn(path).map(placeholderName);
  const unplaced = parameters.find(
    each => each.value.in === 'path' && !placeholders.includes(placeholderName(String(each.value.name))),
  );
  const [undeclared] = /(?<=\/)(:\w+|<[\w:]+>)/.exec(path) ?? [];
  const notes = [
    undeclared && `has ${undeclared}, which is sent as it is: for a placeholder, write it in braces`,
    unplaced && `declares the path parameter ${String(unplaced.value.name)}, which is not in its path`,
    hasUnsendableBody(operation) && 'has a body, which cannot be sent with that method',
    ownServer && `has a server of its own: call it on createClient(${JSON.stringify(ownServer)})`,
    isShared && literal && 'differs from another operation only in its query: give that with _QUERY',
    isFilled(value.callbacks) && 'has callbacks, which get no types',
    parameters.some(each => each.value.in === 'querystring') &&
      'describes its whole query as one value: its keys get no types, and queryStyle can write another format',
  ];
  return notes.flatMap(note => (note ? `${name} ${note}` : []));
}

/** `reached` is every object that the kept operations lead to. */
export function documentNotes(document: Plain, reached: ReadonlySet<object>, hasBigint: boolean): string[] {
  const has = (test: (each: Plain) => unknown): boolean => [...(reached as ReadonlySet<Plain>)].some(test);
  const notes = [
    !hasBigint &&
      has(each => each.format === 'int64' && each.type !== 'string') &&
      'The document has int64 values, which are rounded past 2^53: pass --bigint to keep them whole',
    isFilled(document.webhooks ?? document['x-webhooks']) && 'Webhooks get no types',
    has(each => each.prefixEncoding ?? each.itemEncoding) &&
      'prefixEncoding and itemEncoding are left out: give such a multipart body as bytes',
  ];
  return notes.filter(note => note !== false);
}
