import { tryJson } from '../contract/messages.js';
import { stateOf } from '../node/identity.js';
import { knownBase, urlOf, type State } from '../node/state.js';
import { paramsIn } from '../node/path.js';
import { locate, NO_LOCATION, toBase, type UrlParts } from '../request/base.js';
import { fieldsOf } from '../request/form.js';
import { encodeJson } from '../request/json.js';
import { entriesOf } from '../request/multipart.js';
import { decodeText } from '../request/segments.js';
import { isFormData, isList, isObject, isParams, isPlain, isString, type Plain } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { noop } from '../util/noop.js';
import { ownValue } from '../util/records.js';
import { isPending } from '../util/soon.js';
import { cutAt } from '../util/text.js';
import { grouped, pairsOf } from './forms.js';
import type { Received } from './received.js';

const WILDCARD = 'awaitpoint-ANY';

/**
 * Stands for one segment in a mock's pattern, or for any value of a query key or a body's field, at any depth.
 * @example
 * server.on(shop.orders(ANY)._DELETE).fail(404);
 */
export const ANY: any = WILDCARD; // eslint-disable-line @typescript-eslint/no-explicit-any -- it must pass for every kind of id

/** What a rule matches on, of a node or of a request. */
interface Shape {
  readonly method: string;
  /** A base that is a function stands for itself until it has been called. */
  readonly origin: unknown;
  readonly segments: readonly string[];
  readonly query: Plain;
  readonly body: unknown;
}

function shapeAt(method: string, url: string, body: unknown): Shape {
  const { origin, pathname, search } = locate(url) ?? misuse('A mock needs a valid URL');
  return {
    method,
    origin,
    segments: pathname.split('/').map(decodeText),
    query: grouped(pairsOf(search.slice(1))),
    body,
  };
}

export function bodyOf({ config: { options } }: State): unknown {
  const { json, form, body, queryStyle } = options;
  if (form) return grouped(fieldsOf(form, queryStyle).map(([name, value]) => [name, value]));
  if (isFormData(body)) return grouped(entriesOf(body).map(([name, value]) => [name, value]));
  if (isParams(body)) return grouped(pairsOf(String(body)));
  if (json === undefined) return undefined;
  // A generated client's verb takes a form's fields, files too, where others take JSON.
  try {
    return tryJson(encodeJson(options))?.value;
  } catch {
    return json;
  }
}

function shapeOf(state: State, resolved?: UrlParts): Shape {
  const { base, options } = state.config;
  const shape = shapeAt(options.method, urlOf(state, resolved ?? knownBase(state)), bodyOf(state));
  return typeof base === 'function' && !resolved ? { ...shape, origin: base.given } : shape;
}

/** With each key as its letters alone, so that `perPage` is `per_page`. */
function withLooseKeys(data: unknown): unknown {
  if (isList(data)) return data.map(withLooseKeys);
  if (!isPlain(data)) return data;
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key.replace(/[_-]/g, '').toLowerCase(), withLooseKeys(value)]),
  );
}

const loosely = (shape: Shape): Shape => ({
  ...shape,
  query: withLooseKeys(shape.query) as Plain,
  body: withLooseKeys(shape.body),
});

/** A form has only texts and files, and any file matches another. Below the top, an object has just the keys that are given. */
function isSame(wanted: unknown, given: unknown, isForm: boolean): boolean {
  if (wanted === WILDCARD || given === undefined) return given !== undefined;
  if (isList(wanted)) {
    const items = isForm ? [given].flat() : given;
    return (
      isList(items) && items.length === wanted.length && wanted.every((item, at) => isSame(item, items[at], isForm))
    );
  }
  if (isPlain(wanted)) {
    const got = isForm && isString(given) ? tryJson(given)?.value : given;
    return (
      isPlain(got) &&
      Object.keys(got).length === Object.keys(wanted).length &&
      differingKey(wanted, got, false) === undefined
    );
  }
  return isForm ? (isObject(wanted) ? isObject(given) && !isList(given) : String(wanted) === given) : wanted === given;
}

const differingKey = (wanted: Plain, got: unknown, isForm: boolean): string | undefined =>
  Object.keys(wanted).find(key => !isSame(wanted[key], ownValue(Object(got) as Plain, key), isForm));

export interface Comparison {
  /** How the request differs, in words. Absent when it matches. */
  readonly difference?: string | undefined;
  /** Grows with the difference. */
  readonly distance: number;
  /** What stood for each ANY of the path. */
  readonly captured: readonly string[];
  /** Whether it holds only if the pattern's base, which is a function, is the request's. */
  readonly needsBase?: boolean;
}

function compare(wanted: Shape, got: Shape, isForm: boolean): Comparison {
  const cuts = wanted.segments.map((segment, index) => cutAt(segment.split(WILDCARD), got.segments[index] ?? '/'));
  const wrongSegments = cuts.filter(cut => !cut).length + Math.max(got.segments.length - cuts.length, 0);
  const key = differingKey(wanted.query, got.query, false);
  const field = isPlain(wanted.body) ? differingKey(wanted.body, got.body, isForm) : undefined;
  const isOtherBody = wanted.body !== undefined && !isPlain(wanted.body) && !isSame(wanted.body, got.body, false);
  const differences = [
    wanted.origin !== got.origin && 'its origin',
    wrongSegments > 0 && 'its path',
    wanted.method !== got.method && 'its method',
    key !== undefined && `the query key ${key}`,
    field !== undefined && `the field ${field}`,
    isOtherBody && 'its body',
  ].filter(isString);
  return {
    difference: differences.join(' and ') || undefined,
    distance: differences.length + wrongSegments,
    captured: cuts.flatMap(cut => cut?.filter((_, index) => index % 2) ?? []),
  };
}

/** What each base function last gave. */
const foundBases = /* @__PURE__ */ new WeakMap<object, UrlParts>();

/** A node, as a description of requests. */
export class Pattern {
  readonly #state: State;
  readonly #shape: Shape;
  #lookingUp: Promise<unknown> | undefined;

  constructor(node: unknown) {
    this.#state = stateOf(node);
    const { body } = this.#state.config.options;
    if (body != null && !isFormData(body) && !isParams(body)) {
      misuse('A mock cannot match on a raw body: leave it out, as in node._PUT');
    }
    this.#shape = shapeOf(this.#state);
  }

  get #atBase(): Shape | undefined {
    const found = foundBases.get(this.#shape.origin as object);
    return found && shapeOf(this.#state, found);
  }

  /** For `calls`, which cannot wait. Only a request with no node can be from a base that is not known. */
  compareNow(request: Received): Comparison | undefined {
    const comparison = this.compare(request);
    if (!comparison.needsBase || comparison.difference) return comparison;
    if (request.node) return undefined;
    const given = this.#shape.origin as () => unknown;
    const base = this.#atBase ? undefined : given();
    if (isPending(base)) return (Promise.resolve(base).catch(noop), comparison);
    if (base) foundBases.set(given, toBase(base) as UrlParts);
    return this.compareAtBase(request);
  }

  /** Asks a base that is a function. If that fails, it is no fault of another rule's request. */
  lookUp(): Promise<unknown> {
    const { base } = this.#state.config;
    return (this.#lookingUp ??= Promise.resolve()
      .then(async () => typeof base === 'function' && foundBases.set(base.given as object, await base()))
      .catch(noop)
      .finally(() => (this.#lookingUp = undefined)));
  }

  /** Under a base that is a function, any request that ends as the node does may fit. Its comparison `needsBase`. */
  compare(request: Received): Comparison {
    const { origin, segments } = this.#shape;
    if (typeof origin !== 'function') return this.#compare(this.#shape, request);
    const own = request.node && shapeOf(stateOf(request.node));
    const asWritten =
      own?.origin === origin &&
      request.route?.options.method === request.method &&
      compare(this.#shape, own, !!request.form);
    if (asWritten && !asWritten.difference && locate(request.url)?.pathname.endsWith(request.node?.__path ?? '')) {
      return asWritten;
    }
    const sent = shapeAt(request.method, request.url, undefined);
    const below = segments.slice(1).filter((segment, at) => segment || at);
    const start = sent.segments.slice(0, Math.max(sent.segments.length - below.length, 1));
    return {
      ...this.#compare({ ...this.#shape, origin: sent.origin, segments: [...start, ...below] }, request),
      needsBase: true,
    };
  }

  /** With the base as it was last found. */
  compareAtBase(request: Received): Comparison {
    return this.#compare(this.#atBase ?? this.#shape, request);
  }

  /** A plugin may rename a key on its way out, so the request also matches as its own node has it. */
  #compare(wanted: Shape, { method, url, json, form, node }: Received): Comparison {
    const sent = shapeAt(method, url, json ?? form);
    const onWire = compare(wanted, sent, !!form);
    if (!onWire.difference || !(node ?? this.#state.config.plugins.request.length)) return onWire;
    // After a redirect, the node is no longer what is being sent, so only its keys count.
    const written = node && shapeOf(stateOf(node));
    const other = written
      ? compare(wanted, { ...sent, query: written.query, body: written.body }, !!form)
      : compare(loosely(wanted), loosely(sent), !!form);
    return other.distance < onWire.distance ? other : onWire;
  }

  paramsFrom({ captured }: Comparison): string[] {
    const left = [...captured];
    return paramsIn(this.#state.steps).map(param => (param === WILDCARD ? (left.shift() ?? '') : String(param)));
  }

  /** With no value of the query or the body, which may be a secret. */
  toString(): string {
    const { method, origin, segments, query } = this.#atBase ?? this.#shape;
    const keys = Object.keys(query)
      .map(key => `${key}=…`)
      .join('&');
    const start = isString(origin) && origin !== NO_LOCATION ? origin : '';
    return `${method} ${start}${segments.join('/').replaceAll(WILDCARD, '*')}${keys && `?${keys}`}`;
  }
}
