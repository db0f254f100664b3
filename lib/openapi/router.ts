import { decodeText } from '../request/segments.js';
import { cutAt } from '../util/text.js';

/** A segment of a path, cut into its literal texts at even positions and its placeholders' values at odd ones. */
export type Pieces = string[];

export interface Match<Value> {
  readonly value: Value;
  readonly segments: Pieces[];
}

/** A name wins over a segment that mixes text and placeholders, and that over a placeholder alone. */
const rankOf = (literals: readonly string[]): number => (literals.length === 1 ? 9999 : literals.join('').length);

function compareRanks(a: readonly string[][], b: readonly string[][]): number {
  return a.map((literals, index) => rankOf(literals) - rankOf(b[index] ?? [])).find(Boolean) ?? 0;
}

/** Finds what a table says of an operation, by its method and its encoded path. */
export class Router<Value> {
  /** By the method and the number of segments, the most exact first. */
  readonly #templates = new Map<string, { literals: string[][]; value: Value }[]>();

  /** Each key is a method and a path, as in `GET /users/{}` or `GET /users/{id}`. */
  constructor(operations: Readonly<Record<string, Value>>) {
    for (const [key, value] of Object.entries(operations)) {
      const [start = '', ...segments] = key.split('/');
      const name = `${start.trim()} ${segments.length}`;
      const group = this.#templates.get(name) ?? [];
      group.push({ literals: segments.map(segment => segment.split(/\{[^{}]*\}/)), value });
      this.#templates.set(name, group);
    }
    for (const group of this.#templates.values()) group.sort((a, b) => compareRanks(b.literals, a.literals));
  }

  find(method: string, path: string): Match<Value> | undefined {
    const texts = path.split('/').slice(1);
    for (const { literals, value } of this.#templates.get(`${method} ${texts.length}`) ?? []) {
      const segments: Pieces[] = [];
      const fits = literals.every((each, index) => {
        const text = texts[index] ?? '';
        const pieces = each.length === 1 ? decodeText(text) === decodeText(each[0] ?? '') && [text] : cutAt(each, text);
        return pieces && segments.push(pieces);
      });
      if (fits) return { value, segments };
    }
    return undefined;
  }
}
