import { clientState } from '../../clients/create-api.js';
import { knownBase, urlOf, withOption, withOptions, type State } from '../../node/state.js';
import { paramsOf } from '../../request/query.js';
import type { Page } from '../../types/paging.js';
import { isFunction, isList, isNumber, isObject, isPlain, isString, type Plain } from '../../util/guards.js';
import { kindOf, misuse } from '../../util/misuse.js';
import { asPlain } from '../../util/records.js';
import { A_BOOLEAN, A_FUNCTION, AT_LEAST_ONE, checkSettings, type Rule, type Rules } from '../../util/rules.js';

type Reader = string | ((body: unknown) => unknown);

interface Settings {
  readonly items?: Reader;
  readonly more?: Reader;
  readonly next?: (page: Page) => unknown;
  readonly page?: string;
  readonly offset?: string;
  readonly cursor?: { readonly from?: Reader; readonly to?: string };
  readonly in?: 'query' | 'json';
  readonly resend?: boolean;
  readonly maxPages?: number;
}

const A_KEY: Rule = ['a key', value => isString(value) && value];
const A_READER: Rule = [
  'a key of the body, or a function of it',
  value => isFunction(value) || (isString(value) && value),
];

const rulesFor = (helper: string): Rules => ({
  items: A_READER,
  more: A_READER,
  next: A_FUNCTION,
  page: A_KEY,
  offset: A_KEY,
  cursor: [
    '{ from, to }',
    value =>
      checkSettings(`${helper}'s cursor`, value, { from: A_READER, to: A_KEY }) &&
      (value as Plain).from &&
      (value as Plain).to,
  ],
  in: ["'query' or 'json'", value => value === 'query' || value === 'json'],
  resend: A_BOOLEAN,
  maxPages: AT_LEAST_ONE,
});

const WAYS = ['next', 'page', 'offset', 'cursor'] as const;

export function checkPaging(helper: string, given: unknown): Settings {
  checkSettings(helper, given, rulesFor(helper));
  const settings = given as Settings;
  const ways = WAYS.filter(way => settings[way] !== undefined);
  if (ways.length > 1) misuse(`${helper} got two ways of paging, ${ways.join(' and ')}: keep one`);
  const isByKey = ways.length > 0 && !settings.next;
  if (settings.in && !isByKey) misuse(`${helper}'s in says where page, offset or cursor goes: give one of them`);
  if (settings.resend && isByKey) {
    misuse(`${helper}'s resend is for links: with ${ways.join()}, the method and the body stay anyway`);
  }
  return settings;
}

const read = (reader: Reader, body: unknown): unknown =>
  isString(reader) ? (Object(body) as Plain)[reader] : reader(body);

const isEnd = (value: unknown): boolean => value == null || value === false || value === '';

/** How one listing is paged. */
export class Plan {
  readonly first: State;
  readonly settings: Settings;
  /** What `page`, `offset` or `cursor` sets. */
  readonly key: string | undefined;

  constructor(
    readonly helper: string,
    node: unknown,
    given: unknown,
  ) {
    const { page, offset, cursor } = (this.settings = { ...checkPaging(helper, given) });
    this.first = clientState(node, helper);
    this.key = page ?? offset ?? cursor?.to;
    const { kind, options } = this.first.config;
    if (kind === 'stream' || kind === 'response') misuse(`${helper} reads whole pages: drop _AS('${kind}')`);
    const hasJson =
      options.method !== 'GET' && (options.form ?? options.body) == null && isPlain(asPlain(options.json ?? {}));
    if (this.settings.in === 'json' && !hasJson) {
      misuse(`${helper}'s in: 'json' needs a node that sends an object, such as api.search.post({})`);
    }
    if (page ?? offset) this.#countIn(this.first);
  }

  itemsIn(body: unknown): readonly unknown[] {
    const { items } = this.settings;
    if (isString(items) && !(isObject(body) && items in body)) {
      const has =
        isObject(body) && !isList(body)
          ? `has ${Object.keys(body).slice(0, 20).join(', ') || 'no keys'}`
          : `is ${kindOf(body)}`;
      misuse(`The page has no key ${items} for ${this.helper}'s items: it ${has}`);
    }
    // Some servers write an empty list as null.
    const list = isFunction(items) ? items(body) : ((items ? read(items, body) : body) ?? []);
    return isList(list)
      ? list
      : misuse(`A page must be an array, not ${kindOf(list)}: pick it with { items: body => body.data }`);
  }

  saysNoMore(body: unknown): boolean {
    return !!this.settings.more && isEnd(read(this.settings.more, body));
  }

  /** The key's value for the page after this one. Undefined at the end. */
  valueAfter(state: State, body: unknown, items: readonly unknown[]): unknown {
    const { page, cursor } = this.settings;
    if (!cursor?.from) return items.length ? this.#countIn(state) + (page ? 1 : items.length) : undefined;
    const value = read(cursor.from, body);
    return isEnd(value) ? undefined : value;
  }

  /** The first request, with the key set. */
  at(value: unknown): State {
    const change = { [this.key as string]: value };
    if (this.settings.in !== 'json') return withOption(this.first, 'query', change);
    return withOptions(this.first, { json: { ...(asPlain(this.first.config.options.json) as Plain), ...change } });
  }

  #countIn(state: State): number {
    const key = this.key as string;
    const { json, query } = state.config.options;
    const inUrl = (): unknown => paramsOf(urlOf(state, knownBase(state)).replace(/^[^?]*/, '')).get(key);
    const own = this.settings.in === 'json' ? (asPlain(json) as Plain | undefined)?.[key] : (query[key] ?? inUrl());
    if (own == null) return this.settings.page ? 1 : 0;
    return (isString(own) || isNumber(own) || typeof own === 'bigint') && /^\d+$/.test(String(own))
      ? Number(own)
      : misuse(`${this.helper} cannot count on from ${key}, which is no whole number`);
  }
}
