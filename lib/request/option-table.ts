import type { NodeOptions } from '../types/options.js';
import { copy } from '../util/copy.js';
import { isFunction, isList, isObject, isPlain, isString } from '../util/guards.js';
import { asPlain } from '../util/records.js';
import {
  A_BOOLEAN,
  A_COUNT,
  A_DURATION,
  A_FUNCTION,
  checkSettings,
  isAmount,
  isCount,
  type Rule,
  type Rules,
} from '../util/rules.js';
import { A_BODY, isRawBody } from './body.js';
import { fieldsOf } from './form.js';
import { isToken, mergeHeaders } from './headers.js';
import { mergeQuery } from './query.js';

// Every option, and all that is known of each. The table is in three parts, so that APIFactory leaves out the last.

export interface Option {
  /** What a value must be. */
  readonly rule?: Rule;
  /** What a node holds once it is given `value`. By default a deep copy, in the place of what it had. */
  readonly merge?: (value: unknown, current: NodeOptions) => unknown;
  /**
   * Who acts on it, once it is not just written into the URL, the headers or the body. `dedupe` shares a request only
   * between sends that agree on every option of the last three kinds.
   * - `caller`: each send, on its own copy of the reply.
   * - `send`: the library, on the way to the transport.
   * - `fetch`: the transport, which is handed it as it is.
   * - `network`: only Node.js's own transports, which check it themselves.
   */
  readonly actor?: 'caller' | 'send' | 'fetch' | 'network';
  /** Set where it can tell one caller from another. It is its place in a cache key, which is a stored format. */
  readonly identity?: number;
  /** Other clients' names for it, and what to write if that is more than its name. */
  readonly foreign?: readonly [names: RegExp, advice?: string];
  /** Values with which its name, in the query of a `get`, is surely this option and no filter. */
  readonly notAFilter?: 'object' | RegExp;
}

export type OptionTable = Readonly<Record<string, Option>>;

/** These are known by identity, and so are never copied, on an APIFactory node either. */
export const HELD_AS_GIVEN = ['signal', 'agent', 'dispatcher', 'fetch'];

export const ADDRESS_OPTIONS: OptionTable = {
  method: {
    rule: ['an HTTP token, such as PURGE', isToken],
    merge: (value = 'GET') => (value as string).toUpperCase(),
  },
  headers: {
    merge: (value, current) => mergeHeaders(current.headers, value),
    foreign: [
      /^(auth|authorization|username)$|(?<!^cancel)token$|password|secret|api.?key/i,
      'headers: { authorization }',
    ],
    notAFilter: 'object',
  },
  query: {
    merge: (value, current) => mergeQuery(current.query, value),
    foreign: [/^(params|searchParams|qs)$/],
    notAFilter: 'object',
  },
  queryStyle: {
    rule: [
      'repeat, comma, space, pipe, brackets, indices or a function',
      value => isFunction(value) || (isString(value) && /^(repeat|comma|space|pipe|brackets|indices)$/.test(value)),
    ],
    foreign: [/Serializer$/],
  },
  extension: { rule: ["a word, such as 'json'", value => isString(value) && /^(\.?[\w+-][\w.+-]*)?$/.test(value)] },
  trailingSlash: { rule: A_BOOLEAN },
};

export const BODY_OPTIONS: OptionTable = {
  json: { rule: ['data', value => !isFunction(value)], foreign: [/^data$/] },
  // `fieldsOf` throws its own errors.
  form: { rule: ['', value => fieldsOf(value)], merge: value => copy(asPlain(value)) },
  body: { rule: [A_BODY, value => value === null || isString(value) || isRawBody(value)] },
  stringifyJson: { rule: A_FUNCTION },
};

const RETRY_RULES: Rules = {
  limit: A_COUNT,
  methods: ['a list of methods', value => isList(value) && value.every(isToken)],
  statuses: ['a list of numbers', value => isList(value) && value.every(isCount)],
  maxDelay: A_DURATION,
  delay: A_FUNCTION,
  when: A_FUNCTION,
  onRetry: A_FUNCTION,
};

const isLimit = (value: unknown): unknown => value === false || (isAmount(value) && value);
const A_LIMIT: Rule = ['a number of ms above 0, or false', isLimit];
const TIMEOUT_RULES: Rules = { attempt: A_LIMIT, idle: A_LIMIT, total: A_LIMIT };

const FOR_FETCH: Option = { actor: 'fetch' };

/** What `createApi` has beyond the options of every node. */
const CLIENT_OPTIONS: OptionTable = {
  parseJson: { actor: 'caller', rule: A_FUNCTION },
  maxBytes: { actor: 'caller', rule: A_COUNT, foreign: [/^maxContentLength$/] },
  signal: {
    actor: 'caller',
    rule: ['an AbortSignal', value => value === null || (isObject(value) && 'aborted' in value)],
    foreign: [/^cancelToken$/],
  },
  timeout: {
    actor: 'caller',
    rule: [
      'a number of ms above 0, false or an object',
      value => (isPlain(value) ? checkSettings('timeout', value, TIMEOUT_RULES) : isLimit(value)),
    ],
    notAFilter: 'object',
  },
  retry: {
    actor: 'caller',
    rule: [
      'a count, false or an object',
      value => (isPlain(value) ? checkSettings('retry', value, RETRY_RULES) : value === false || isCount(value)),
    ],
    foreign: [/^retr(ies|y[A-Z])/],
    notAFilter: 'object',
  },
  redirect: {
    actor: 'send',
    rule: ['follow, manual or error', value => value === 'follow' || value === 'manual' || value === 'error'],
    foreign: [/^(maxRedirects|followRedirect)$/],
  },
  fetch: {
    actor: 'send',
    identity: 1,
    rule: [
      "a function, 'global' or undiciTransport()",
      value => isFunction(value) || value === 'global' || (isObject(value) && '~transport' in value),
    ],
  },
  agent: {
    actor: 'fetch',
    identity: 2,
    rule: ['one agent, or a function from a URL to one', value => !(isPlain(value) && (value.http ?? value.https))],
    foreign: [/^https?Agent$/],
    notAFilter: 'object',
  },
  dispatcher: { actor: 'fetch', identity: 3 },
  init: {
    actor: 'send',
    identity: 4,
    rule: [
      'an object without method, headers, body, signal, redirect or compress',
      value =>
        isPlain(value) && !Object.keys(value).some(key => /^(method|headers|body|signal|redirect|compress)$/.test(key)),
    ],
  },
  proxy: { actor: 'network', identity: 7, notAFilter: 'object' },
  tls: { actor: 'network', identity: 5, foreign: [/^(https|rejectUnauthorized)$/] },
  socketPath: { actor: 'network', identity: 6 },
  credentials: { actor: 'fetch', identity: 8, foreign: [/^withCredentials$/], notAFilter: /^(include|omit)$/ },
  referrer: { actor: 'fetch', identity: 9 },
  integrity: { actor: 'fetch', identity: 10 },
  cache: { actor: 'fetch', notAFilter: /^(no-store|no-cache|force-cache)$/ },
  keepalive: FOR_FETCH,
  mode: FOR_FETCH,
  priority: FOR_FETCH,
  referrerPolicy: FOR_FETCH,
  window: FOR_FETCH,
  duplex: FOR_FETCH,
};

/** The whole table. */
export const OPTIONS: OptionTable = /* @__PURE__ */ Object.assign({}, ADDRESS_OPTIONS, BODY_OPTIONS, CLIENT_OPTIONS);

export const optionsFor = (actor: Option['actor']): (keyof NodeOptions)[] =>
  (Object.keys(OPTIONS) as (keyof NodeOptions)[]).filter(name => OPTIONS[name]?.actor === actor);

const DEFAULT_MAX_BYTES = 268_435_456; // 256 MiB

export const maxBytesIn = ({ maxBytes = DEFAULT_MAX_BYTES }: NodeOptions): number => maxBytes;
