import { Immer, isDraft } from 'immer';
import type { NodeOptions } from '../types/options.js';
import { FOR_SERVERS } from '../util/build.js';
import { copy } from '../util/copy.js';
import { isObject, isPlain, type Plain } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { noop } from '../util/noop.js';
import { mapValues, ownValue } from '../util/records.js';
import { enforce } from '../util/rules.js';
import { isPending } from '../util/soon.js';
import { hearErrors, isStream, type NodeStream } from '../util/streams.js';
import { isPackageForm } from './body.js';
import { ADDRESS_OPTIONS, BODY_OPTIONS, HELD_AS_GIVEN, type Option } from './option-table.js';

/** How `createApi` or `APIFactory` treats options. */
export interface OptionRules {
  /** Whether `json`, `form` and `body` are ours to check and encode. */
  readonly ownsBody: boolean;
  /** Looks an option up, for a client that has more than every node does. It may throw for one that it does not know. */
  option?(name: string): Option;
  /** Checks the options against one another. */
  check?(options: NodeOptions): void;
}

export const BODY_KEYS = ['json', 'form', 'body'] as const;

export const NO_OPTIONS: NodeOptions = { method: 'GET', headers: {}, query: {} };

// Private, and with no auto-freeze: that would reach into the instances that callers own.
const immer = /* @__PURE__ */ new Immer({ autoFreeze: false, useStrictIteration: false });

/** What a node holds for an option once it is given `value`. */
export function checkOption(rules: OptionRules, current: NodeOptions, name: string, value: unknown): unknown {
  if (name === 'url' || name === 'uri' || name === '__proto__') {
    misuse(`${name} cannot be an option: use _PATH or _URL, or put a record in { json }`);
  }
  const { rule, merge } =
    rules.option?.(name) ?? ownValue(ADDRESS_OPTIONS, name) ?? ((rules.ownsBody && ownValue(BODY_OPTIONS, name)) || {});
  if (rule) enforce(rule, name, value);
  if (FOR_SERVERS && name === 'body' && (isStream(value) || isPackageForm(value))) hearErrors(value as NodeStream);
  return merge ? merge(value, current) : copyOption(value, name);
}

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
  const merged: Plain = Object.assign({}, current as Plain & NodeOptions);
  if (bodies.length) for (const key of BODY_KEYS) delete merged[key];
  for (const name of Object.keys(given)) {
    const value = checkOption(rules, current, name, given[name]);
    if (value === undefined) delete merged[name];
    else merged[name] = value;
  }
  rules.check?.(merged as Plain & NodeOptions);
  return merged as Plain & NodeOptions;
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
