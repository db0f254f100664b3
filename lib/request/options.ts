import { Immer, isDraft } from 'immer';
import type { NodeOptions } from '../types/options.js';
import { FOR_SERVERS } from '../util/build.js';
import { copy } from '../util/copy.js';
import { isFunction, isObject, isPlain, isString, type Plain } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { noop } from '../util/noop.js';
import { asPlain, mapValues, ownValue } from '../util/records.js';
import { A_BOOLEAN, A_FUNCTION, enforce, type Rule, type Rules } from '../util/rules.js';
import { isPending } from '../util/soon.js';
import { hearErrors, isStream, type NodeStream } from '../util/streams.js';
import { A_BODY, isPackageForm, isRawBody } from './body.js';
import { fieldsOf } from './form.js';
import { isToken, mergeHeaders } from './headers.js';
import { mergeQuery } from './query.js';

/** How `createApi` or `APIFactory` treats options. */
export interface OptionRules {
  /** Whether `json`, `form` and `body` are ours to check and encode. */
  readonly ownsBody: boolean;
  /** The rule for an option that is not one of this file's. It may throw for one it does not know. */
  rule?(name: string): Rule;
  /** Checks the options against one another. */
  check?(options: NodeOptions): void;
}

export const ADDRESS_RULES: Rules = {
  method: ['an HTTP token, such as PURGE', isToken],
  queryStyle: [
    'repeat, comma, space, pipe, brackets, indices or a function',
    value => isFunction(value) || (isString(value) && /^(repeat|comma|space|pipe|brackets|indices)$/.test(value)),
  ],
  extension: ["a word, such as 'json'", value => isString(value) && /^(\.?[\w+-][\w.+-]*)?$/.test(value)],
  trailingSlash: A_BOOLEAN,
};

export const BODY_RULES: Rules = {
  json: ['data', value => !isFunction(value)],
  // It throws its own errors.
  form: ['', value => fieldsOf(value)],
  body: [A_BODY, value => value === null || isString(value) || isRawBody(value)],
  stringifyJson: A_FUNCTION,
};

export const BODY_KEYS = ['json', 'form', 'body'] as const;

export const NO_OPTIONS: NodeOptions = { method: 'GET', headers: {}, query: {} };

// Private, and with no auto-freeze: that would reach into the instances that callers own.
const immer = /* @__PURE__ */ new Immer({ autoFreeze: false, useStrictIteration: false });

/** What a node holds for an option once it is given `value`. */
export function checkOption(rules: OptionRules, current: NodeOptions, name: string, value: unknown): unknown {
  if (name === 'query') return mergeQuery(current.query, value);
  if (name === 'headers') return mergeHeaders(current.headers, value);
  if (name === 'url' || name === 'uri') {
    misuse(`${name} cannot be an option: use _PATH or _URL, or put a record in { json }`);
  }
  const rule = ownValue(ADDRESS_RULES, name) ?? (rules.ownsBody && (ownValue(BODY_RULES, name) ?? rules.rule?.(name)));
  if (rule) enforce(rule, name, value);
  if (FOR_SERVERS && name === 'body' && (isStream(value) || isPackageForm(value))) hearErrors(value as NodeStream);
  if (name === 'form' && rules.ownsBody) return copy(asPlain(value));
  return name === 'method' ? ((value as string | undefined) ?? 'GET').toUpperCase() : copyOption(value, name);
}

/** These are known by identity, even when one is a plain object. */
const HELD_AS_GIVEN = ['signal', 'agent', 'dispatcher', 'fetch'];

const copyOption = (value: unknown, name: string): unknown =>
  !isObject(value) || HELD_AS_GIVEN.includes(name) ? value : copy(value);

export const copyOptions = (options: object): NodeOptions =>
  mapValues(options as Plain, copyOption) as Plain & NodeOptions;

export function mergeOptions(rules: OptionRules, current: NodeOptions, given: unknown): NodeOptions {
  if (!isPlain(given)) mustBe('Options', 'a plain object', given);
  // JSON can be null, where a null `body` is none.
  const bodies = BODY_KEYS.filter(
    key => rules.ownsBody && (key === 'json' ? given.json !== undefined : given[key] != null),
  );
  if (bodies.length > 1) misuse(`The body is given twice: keep one of ${bodies.join(' and ')}`);
  const merged = immer.produce(current as Plain & NodeOptions, (draft: Plain) => {
    if (bodies.length) for (const key of BODY_KEYS) if (key in current) delete draft[key];
    for (const name of Object.keys(given)) {
      const value = checkOption(rules, current, name, given[name]);
      if (value === undefined) delete draft[name];
      else draft[name] = value;
    }
  });
  rules.check?.(merged);
  // On Node 20 a draft that gained a key has a hidden class of its own, which slows every later read.
  return Object.assign({}, merged);
}

/** Runs `recipe` on a draft, and gives options that are yet to be checked. */
export function editOptions(current: NodeOptions, recipe: (draft: unknown) => unknown): unknown {
  // immer does not draft Dates, so the recipe works on a copy.
  const original: object = copyOptions(current);
  let replacement: unknown;
  const edited = immer.produce(original, draft => {
    const returned = recipe(draft);
    if (isPending(returned)) {
      Promise.resolve(returned).catch(noop);
      misuse('An _EDIT recipe cannot be async: use a request hook');
    }
    if (isPlain(returned) && !isDraft(returned)) replacement = copyOptions(returned);
  });
  // A short arrow returns its last expression by accident, so a return counts only when nothing was changed.
  return edited === original ? (replacement ?? original) : edited;
}
