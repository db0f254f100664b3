import type { NodeOptions } from '../types/options.js';
import { isFunction, isList, isObject, isPlain } from '../util/guards.js';
import { ownValue } from '../util/records.js';
import {
  A_COUNT,
  A_DURATION,
  A_FUNCTION,
  checkSettings,
  isAmount,
  isCount,
  type Rule,
  type Rules,
} from '../util/rules.js';
import { refuseOption } from './foreign-options.js';
import { isToken } from './headers.js';
import { ADDRESS_RULES, BODY_RULES } from './options.js';

// The options that `createApi` has beyond those of every node.

/** Passed to the transport as they are. */
export const FETCH_KEYS = [
  'cache',
  'credentials',
  'integrity',
  'keepalive',
  'mode',
  'priority',
  'referrer',
  'referrerPolicy',
  'window',
  'duplex',
  'agent',
  'dispatcher',
] as const;

/** Those that only Node.js's own transports honour, and check. */
export const NETWORK_KEYS = ['proxy', 'tls', 'socketPath'] as const;

const DEFAULT_MAX_BYTES = 268_435_456; // 256 MiB

export const maxBytesIn = ({ maxBytes = DEFAULT_MAX_BYTES }: NodeOptions): number => maxBytes;

const ANYTHING: Rule = ['', () => true];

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

const CLIENT_RULES: Rules = {
  parseJson: A_FUNCTION,
  fetch: [
    "a function, 'global' or undiciTransport()",
    value => isFunction(value) || value === 'global' || (isObject(value) && '~transport' in value),
  ],
  agent: ['one agent, or a function from a URL to one', value => !(isPlain(value) && (value.http ?? value.https))],
  timeout: [
    'a number of ms above 0, false or an object',
    value => (isPlain(value) ? checkSettings('timeout', value, TIMEOUT_RULES) : isLimit(value)),
  ],
  signal: ['an AbortSignal', value => value === null || (isObject(value) && 'aborted' in value)],
  retry: [
    'a count, false or an object',
    value => (isPlain(value) ? checkSettings('retry', value, RETRY_RULES) : value === false || isCount(value)),
  ],
  maxBytes: A_COUNT,
  redirect: ['follow, manual or error', value => value === 'follow' || value === 'manual' || value === 'error'],
  init: [
    'an object without method, headers, body, signal, redirect or compress',
    value =>
      isPlain(value) && !Object.keys(value).some(key => /^(method|headers|body|signal|redirect|compress)$/.test(key)),
  ],
};

const PASSED_ON = /* @__PURE__ */ ([] as string[]).concat(FETCH_KEYS, NETWORK_KEYS);

export const OPTION_NAMES = /* @__PURE__ */ listOptions();

function listOptions(): string[] {
  return ['headers', 'query', ...Object.keys({ ...ADDRESS_RULES, ...BODY_RULES, ...CLIENT_RULES }), ...PASSED_ON];
}

export const clientRule = (name: string): Rule =>
  ownValue(CLIENT_RULES, name) ?? (PASSED_ON.includes(name) ? ANYTHING : refuseOption(name, OPTION_NAMES));
