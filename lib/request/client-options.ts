import type { NodeOptions } from '../types/options.js';
import { isFunction, isList, isObject, isPlain } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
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
import { isToken } from './headers.js';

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

const DEFAULT_MAX_BYTES = 2 ** 28;

export const maxBytesIn = ({ maxBytes = DEFAULT_MAX_BYTES }: NodeOptions): number => maxBytes;

const ANYTHING: Rule = ['', () => true];

const RETRY_RULES: Rules = {
  limit: A_COUNT,
  methods: ['a list of methods', value => isList(value) && value.every(isToken)],
  statuses: ['a list of numbers', value => isList(value) && value.every(isCount)],
  maxDelay: A_DURATION,
  delay: A_FUNCTION,
};

const CLIENT_RULES: Rules = {
  parseJson: A_FUNCTION,
  fetch: ['a function or undiciTransport()', value => isFunction(value) || (isObject(value) && '~transport' in value)],
  timeout: ['a number of ms above 0, or false', value => value === false || (isAmount(value) && value)],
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

export const findClientRule = (name: string): Rule | undefined =>
  ownValue(CLIENT_RULES, name) ?? (FETCH_KEYS.some(key => key === name) ? ANYTHING : undefined);

export const clientRule = (name: string): Rule =>
  findClientRule(name) ??
  misuse(`Unknown option ${name}: write { query: { ${name}: … } } for a filter, or { json: … } for a body`);
