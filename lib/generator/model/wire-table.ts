import { TABLE_VERSION, type Style, type WireRule, type WireTable } from '../../openapi/table.js';
import { parseUrl } from '../../request/base.js';
import { isObject } from '../../util/guards.js';
import { omit } from '../../util/records.js';
import type { Schemas } from './schemas.js';
import { shapeOf, type Spelling } from './spellings.js';
import { ruleFor, type FullRule } from './wire-rules.js';

// Keeps the table small: each method has defaults, and an operation is listed only where it differs from them.

/** The fields that a method may have a default for. */
const SHARED = ['slash', 'extension', 'accept', 'type', 'files'] as const;

const isAboutBody = (field: string): boolean => field === 'type' || field === 'files';

interface Row {
  readonly method: string;
  readonly shape: string;
  readonly rule: FullRule;
  /** Whether it takes a body at all. Without one, any default type will do. */
  readonly hasBody: boolean;
}

export function commonest<Value>(values: readonly Value[]): Value | undefined {
  const counts = new Map<string, { value: Value; count: number }>();
  for (const value of values) {
    const key = JSON.stringify(value);
    counts.set(key, { value, count: (counts.get(key)?.count ?? 0) + 1 });
  }
  return [...counts.values()].sort((a, b) => b.count - a.count)[0]?.value;
}

const isEmpty = (value: unknown): boolean => !value || (isObject(value) && !Object.keys(value).length);

/** JSON and spreading would change plain values and undeclared keys too, so they are never a default. */
function commonestStyle(rows: readonly Row[], field: 'queryKeys' | 'formKeys'): Style | '' {
  const style = commonest(
    rows
      .flatMap(({ rule }) => Object.values(rule[field] ?? {}))
      .filter(each => !each.startsWith('json') && each !== 'spread'),
  );
  return !style || style === 'repeat' ? '' : style;
}

function defaultsFor(rows: readonly Row[]): WireRule {
  const shared = SHARED.map(field => [
    field,
    commonest(rows.filter(row => !isAboutBody(field) || row.hasBody).map(({ rule }) => rule[field])),
  ]);
  const styles = { query: commonestStyle(rows, 'queryKeys'), form: commonestStyle(rows, 'formKeys') };
  return omit({ ...(Object.fromEntries(shared) as WireRule), ...styles }, (_key, value) => isEmpty(value));
}

function differenceOf({ rule, hasBody }: Row, defaults: WireRule): WireRule {
  const apartFrom = (styles: FullRule['queryKeys'] = {}, usual?: string): FullRule['queryKeys'] =>
    omit(styles, (_key, style) => style === (usual || 'repeat'));
  const own = {
    ...rule,
    queryKeys: apartFrom(rule.queryKeys, defaults.query),
    formKeys: apartFrom(rule.formKeys, defaults.form),
  };
  return omit(own, (field, value) => {
    const usual = defaults[field as keyof WireRule];
    return (
      (isAboutBody(field) && !hasBody) ||
      (isEmpty(value) ? isEmpty(usual) : JSON.stringify(value) === JSON.stringify(usual))
    );
  });
}

/** Whether one path could match both. */
export const overlap = (a: readonly string[], b: readonly string[]): boolean =>
  a.every((segment, index) => segment === b[index] || segment.includes('{}') || b[index]?.includes('{}'));

export function buildTable(spellings: readonly Spelling[], schemas: Schemas, base: string | undefined): WireTable {
  const isGoogle = /\.googleapis\.com$/.test(parseUrl(base ?? '')?.hostname ?? '');
  // Of those that share a spelling, the one with no literal query or fragment speaks for all.
  const rankOf = ({ isShared, literal, isVariant }: Spelling): number => Number((isShared && !!literal) || isVariant);
  const rows = spellings
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .map((spelling): Row => ({
      method: spelling.operation.method.toUpperCase(),
      shape: shapeOf(spelling.path),
      rule: ruleFor(spelling, schemas, isGoogle),
      hasBody: !!spelling.operation.body,
    }));
  const defaults: Record<string, WireRule> = {};
  const operations = new Map<string, WireRule>();
  for (const method of new Set(rows.map(row => row.method))) {
    const own = rows.filter(row => row.method === method);
    const usual = defaultsFor(own);
    if (!isEmpty(usual)) defaults[method] = usual;
    const compared = own.map(row => ({
      shape: row.shape,
      segments: row.shape.split('/'),
      difference: differenceOf(row, usual),
    }));
    const listed = compared.filter(({ shape, difference }) => !isEmpty(difference) || shape.endsWith('/'));
    for (const { shape, segments, difference } of compared) {
      // One with nothing to say is listed too, if it could be mistaken for one that is.
      const isNeeded = listed.some(
        other => other.segments.length === segments.length && overlap(other.segments, segments),
      );
      const key = `${method} ${shape}`;
      if (isNeeded) operations.set(key, mergeRules(operations.get(key), difference));
    }
  }
  return omit({ version: TABLE_VERSION, base, defaults, operations: Object.fromEntries(operations) }, (_key, value) =>
    isEmpty(value),
  );
}

/** Two operations may have one shape, as `/{name}` and `/{parent}` do. The first decides where they disagree. */
function mergeRules(first: WireRule | undefined, second: WireRule): WireRule {
  if (!first) return second;
  const styles = {
    queryKeys: { ...second.queryKeys, ...first.queryKeys },
    formKeys: { ...second.formKeys, ...first.formKeys },
  };
  return { ...first, ...omit(styles, (_key, value) => isEmpty(value)) };
}
