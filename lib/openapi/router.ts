import type { Route } from '../request/facts.js';
import { decodeText } from '../request/segments.js';
import { buildPath, trimSlash } from '../request/url.js';
import { cutAt } from '../util/text.js';

/** A segment of a path, cut into its literal texts at even positions and its placeholders' values at odd ones. */
export type Pieces = string[];

export interface Match<Value> {
  readonly value: Value;
  readonly segments: Pieces[];
  /** The template's texts between its placeholders, for each segment. */
  readonly literals: string[][];
}

/** A name wins over a segment that mixes text and placeholders, and that over a placeholder alone. */
const rankOf = (literals: readonly string[]): number => (literals.length === 1 ? 9999 : literals.join('').length);

function compareRanks(a: readonly string[][], b: readonly string[][]): number {
  return a.map((literals, index) => rankOf(literals) - rankOf(b[index] ?? literals)).find(Boolean) ?? 0;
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

  /**
   * The operation that a node leads to. Its path is tried with the ending that it is sent with, and then without.
   * The most exact template wins, and a slash at the end counts only where there is a template for each way.
   */
  operationAt({ written, options }: Pick<Route, 'written' | 'options'>): Value | undefined {
    const paths = [buildPath('', written, options), written].map(path => path || '/');
    const [best] = [...new Set(paths)]
      .flatMap(path => this.findLoosely(options.method, path) ?? [])
      .sort((a, b) => compareRanks(b.literals, a.literals));
    return best?.value;
  }

  findLoosely(method: string, path: string): Match<Value> | undefined {
    const exact = this.find(method, path);
    return exact ?? this.find(method, path.endsWith('/') ? trimSlash(path) : `${path}/`);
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
      if (fits) return { value, segments, literals };
    }
    return undefined;
  }
}
