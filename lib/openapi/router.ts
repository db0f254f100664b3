import { withoutQuery } from '../errors.js';
import { keyOf, pairsIn, valueIn } from '../request/base.js';
import type { Route } from '../request/facts.js';
import { decodeText } from '../request/segments.js';
import { buildPath, trimSlash } from '../request/url.js';
import { cutAt } from '../util/text.js';

/** A segment of a path, cut into its literal texts at even positions and its placeholders' values at odd ones. */
export type Pieces = string[];

interface Template<Value> {
  readonly value: Value;
  /** The texts between its placeholders, for each segment. */
  readonly literals: string[][];
  /** Its own query. */
  readonly pairs: string[];
}

type Match<Value> = Template<Value> & { readonly segments: Pieces[] };

/** A name wins over a segment that mixes text and placeholders, and that over a placeholder alone. */
const rankOf = (literals: readonly string[]): number => (literals.length === 1 ? 9999 : literals.join('').length);

function compareRanks(a: readonly string[][], b: readonly string[][]): number {
  return a.map((literals, index) => rankOf(literals) - rankOf(b[index] ?? literals)).find(Boolean) ?? 0;
}

/** Whether the query has a pair that a document writes in its path, as in `/bucket?acl` or `/?Action=List`. */
function hasPair({ options: { query }, link }: Route, pair: string): boolean {
  const linked = link?.pairs.find(each => keyOf(each) === keyOf(pair));
  const given = (query[keyOf(pair)] as string | number | undefined) ?? (linked && valueIn(linked));
  return given != null && (!valueIn(pair) || valueIn(pair) === String(given));
}

/** Finds what a table says of an operation, by its method and its encoded path. */
export class Router<Value> {
  /** By the method and the number of segments, the most exact first. */
  readonly #templates = new Map<string, Template<Value>[]>();

  /** Each key is a method and a path, as in `GET /users/{}`, `GET /users/{id}` or `GET /bucket?acl`. */
  constructor(operations: Readonly<Record<string, Value>>) {
    for (const [key, value] of Object.entries(operations)) {
      const [start = '', ...segments] = withoutQuery(key).split('/');
      const name = `${start.trim()} ${segments.length}`;
      const group = this.#templates.get(name) ?? [];
      const pairs = pairsIn(key.replace(/#.*/s, '')).filter(pair => !pair.includes('{'));
      group.push({ literals: segments.map(segment => segment.split(/\{[^{}]*\}/)), pairs, value });
      this.#templates.set(name, group);
    }
    for (const group of this.#templates.values()) group.sort((a, b) => compareRanks(b.literals, a.literals));
  }

  /**
   * The operation that a node leads to. Its path is tried with the ending that it is sent with, and then without.
   * The most exact template wins, and a slash at the end counts only where there is a template for each way.
   * Among those of one path, the query decides.
   */
  operationAt(route: Route, method = route.options.method): Value | undefined {
    const paths = [buildPath('', route.written, route.options), route.written].map(path => path || '/');
    const [best] = [...new Set(paths)]
      .flatMap(path => this.findLoosely(method, path) ?? [])
      .sort((a, b) => compareRanks(b.literals, a.literals));
    if (!best || route.link?.isOutside) return undefined;
    const isTwin = ({ literals }: Template<Value>): boolean => literals.join('/') === best.literals.join('/');
    const fitOf = ({ pairs }: Template<Value>): number =>
      pairs.every(pair => hasPair(route, pair)) ? pairs.length : -1;
    const twins = this.#templates.get(`${method} ${best.literals.length}`)?.filter(isTwin) ?? [];
    return twins.sort((a, b) => fitOf(b) - fitOf(a))[0]?.value;
  }

  findLoosely(method: string, path: string): Match<Value> | undefined {
    const exact = this.find(method, path);
    return exact ?? this.find(method, path.endsWith('/') ? trimSlash(path) : `${path}/`);
  }

  find(method: string, path: string): Match<Value> | undefined {
    const texts = path.split('/').slice(1);
    for (const template of this.#templates.get(`${method} ${texts.length}`) ?? []) {
      const segments: Pieces[] = [];
      const fits = template.literals.every((each, index) => {
        const text = texts[index] ?? '';
        const pieces = each.length === 1 ? decodeText(text) === decodeText(each[0] ?? '') && [text] : cutAt(each, text);
        return pieces && segments.push(pieces);
      });
      if (fits) return { ...template, segments };
    }
    return undefined;
  }
}
