import { decodeText } from '../request/segments.js';
import { cutAt } from '../util/text.js';
import type { WireRule, WireTable } from './table.js';

/** A segment of a path, cut into its literal texts at even positions and its placeholders' values at odd ones. */
export type Pieces = string[];

export interface Match {
  readonly rule: WireRule;
  /** Undefined when the path has only the defaults. */
  readonly segments?: Pieces[];
}

/** A name wins over a segment that mixes text and placeholders, and that over a placeholder alone. */
const rankOf = (literals: readonly string[]): number => (literals.length === 1 ? 9999 : literals.join('').length);

function compareRanks(a: readonly string[][], b: readonly string[][]): number {
  return a.map((literals, index) => rankOf(literals) - rankOf(b[index] ?? [])).find(Boolean) ?? 0;
}

/** Finds an operation's rule by its method and its encoded path. */
export class Router {
  /** By the method and the number of segments, the most exact first. */
  readonly #templates = new Map<string, { literals: string[][]; rule: WireRule }[]>();

  constructor(private readonly table: WireTable) {
    for (const [key, own] of Object.entries(table.operations ?? {})) {
      const [start = '', ...segments] = key.split('/');
      const method = start.trim();
      const group = this.#templates.get(method + segments.length) ?? [];
      group.push({
        literals: segments.map(segment => segment.split('{}')),
        rule: { ...table.defaults?.[method], ...own },
      });
      this.#templates.set(method + segments.length, group);
    }
    for (const group of this.#templates.values()) group.sort((a, b) => compareRanks(b.literals, a.literals));
  }

  find(method: string, path: string): Match {
    const texts = path.split('/').slice(1);
    for (const { literals, rule } of this.#templates.get(method + texts.length) ?? []) {
      const segments: Pieces[] = [];
      const fits = literals.every((each, index) => {
        const text = texts[index] ?? '';
        const pieces = each.length === 1 ? decodeText(text) === decodeText(each[0] ?? '') && [text] : cutAt(each, text);
        return pieces && segments.push(pieces);
      });
      if (fits) return { rule, segments };
    }
    return { rule: this.table.defaults?.[method] ?? {} };
  }
}
