import { clientState } from '../../clients/create-api.js';
import { knownBase, routeOf, urlOf, withOption, withOptions, type State } from '../../node/state.js';
import { paramsOf } from '../../request/query.js';
import { isFunction, isList, isNumber, isObject, isPlain, isString } from '../../util/guards.js';
import { kindOf, misuse } from '../../util/misuse.js';
import { asPlain } from '../../util/records.js';
import { holdsList, isSameKey, leavesIn, lookUp, stepsInBody, valueAt, withValueAt } from './keys.js';
import { checkPaging, type Reader, type Settings } from './settings.js';

export const urlIn = (state: State): string => urlOf(state, knownBase(state));

const read = (reader: Reader, body: unknown): unknown =>
  isString(reader) ? lookUp(body, reader)?.value : reader(body);

const isEnd = (value: unknown): boolean => value == null || value === false || value === '';

/** How one listing is paged. */
export class Plan {
  readonly first: State;
  readonly settings: Settings;
  /** What `page`, `offset` or `cursor` sets. */
  readonly key: string | undefined;
  /** Where that is, in the query or in the body. */
  readonly #steps: readonly string[];
  #resent: object | undefined;

  constructor(
    readonly helper: string,
    node: unknown,
    given: unknown,
  ) {
    const { page, offset, cursor } = (this.settings = { ...checkPaging(helper, given) });
    this.first = clientState(node, helper);
    const key = (this.key = page ?? offset ?? cursor?.to);
    const { kind, options } = this.first.config;
    if (kind === 'stream' || kind === 'response') misuse(`${helper} reads whole pages: drop _AS('${kind}')`);
    const hasJson =
      options.method !== 'GET' && (options.form ?? options.body) == null && isPlain(asPlain(options.json ?? {}));
    if (this.#isInBody && !hasJson) {
      misuse(`${helper}'s in: 'json' needs a node that sends an object, such as api.search.post({})`);
    }
    this.#steps = !key ? [] : this.#isInBody ? stepsInBody(options.json ?? {}, key) : this.#stepsInQuery(key);
    if (page ?? offset) this.#countIn(this.first);
  }

  get #isInBody(): boolean {
    return this.settings.in === 'json';
  }

  /** For `resend`. The body is as a generated client encodes it, which it does not do for a link. */
  get resent(): object {
    if (this.#resent) return this.#resent;
    const { method, json, form, body, headers } = routeOf(this.first, undefined, knownBase(this.first)).options;
    return (this.#resent = { method, json, form, body, headers: { 'content-type': headers['content-type'] } });
  }

  itemsIn(body: unknown): readonly unknown[] {
    const { items } = this.settings;
    // Some servers leave an empty list out, and some write it as null.
    if (isString(items) && !lookUp(body, items) && (!isPlain(body) || holdsList(body))) {
      const has =
        isObject(body) && !isList(body) ? `has ${Object.keys(body).slice(0, 20).join(', ')}` : `is ${kindOf(body)}`;
      misuse(`The page has no key ${items} for its items: it ${has}`);
    }
    const list = isFunction(items) ? items(body) : ((items ? read(items, body) : body) ?? []);
    return isList(list)
      ? list
      : misuse(`A page must be an array, not ${kindOf(list)}: pick it with { items: body => body.data }`);
  }

  /** Undefined where `more` is not given, or gives neither an end nor `true`. */
  hasMore(body: unknown): boolean | undefined {
    if (!this.settings.more) return undefined;
    const value = read(this.settings.more, body);
    return isEnd(value) ? false : value === true || undefined;
  }

  /** The key's value for the page after this one. Undefined at the end. */
  valueAfter(state: State, body: unknown, items: readonly unknown[], hasMore?: boolean): unknown {
    const { page, cursor } = this.settings;
    const leadsOn = items.length || (page && hasMore);
    if (!cursor?.from) return leadsOn ? this.#countIn(state) + (page ? 1 : items.length) : undefined;
    const value = read(cursor.from, body);
    return isEnd(value) ? undefined : value;
  }

  /** The first request, with the key set. */
  at(value: unknown): State {
    return this.#withValue(this.#steps, value);
  }

  #withValue(steps: readonly string[], value: unknown): State {
    const { json, query } = this.first.config.options;
    if (this.#isInBody) return withOptions(this.first, { json: withValueAt(json, steps, value) });
    return withOption(this.first, 'query', withValueAt(query, steps, value));
  }

  #inUrl(state: State): string | null {
    return paramsOf(urlIn(state).replace(/^[^?]*/, '')).get(this.key as string);
  }

  /** An object's field may be written as `page[number]` or as plain `page`. It is the one without which the URL lacks the key. */
  #stepsInQuery(key: string): readonly string[] {
    const leaves = this.#inUrl(this.first) === null ? [] : leavesIn(this.first.config.options.query);
    return leaves.find(steps => this.#inUrl(this.#withValue(steps, undefined)) === null) ?? [key];
  }

  /** Where a generated client's document says that the count starts. */
  #documentedStart(): number | undefined {
    const wanted = `${this.settings.in ?? 'query'} ${this.key}`;
    return Object.entries(routeOf(this.first).starts ?? {}).find(([key]) => isSameKey(key, wanted))?.[1];
  }

  #countIn(state: State): number {
    const { json, query } = state.config.options;
    const own = this.#isInBody ? valueAt(json, this.#steps) : (valueAt(query, this.#steps) ?? this.#inUrl(state));
    if (own == null) return this.#documentedStart() ?? (this.settings.page ? 1 : 0);
    return (isString(own) || isNumber(own) || typeof own === 'bigint') && /^\d+$/.test(String(own))
      ? Number(own)
      : misuse(`${this.helper} cannot count on from ${this.key}, which is no whole number`);
  }
}
