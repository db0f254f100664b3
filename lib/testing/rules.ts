import { ApiError, type AnyNode } from '../index.js';
import { copy } from '../util/copy.js';
import { isPlain } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { A_DURATION, checkSettings, enforce, isCount, type Rule as SettingRule } from '../util/rules.js';
import { isResponse, toPairs } from './answer.js';
import { queryIn, type Pair } from './forms.js';
import { Pattern, type Comparison } from './pattern.js';
import type { Received } from './received.js';
import type { Call, MockRule, ReplyHeaders } from './types.js';

/** How a rule answers. */
export interface Outcome {
  readonly disconnects?: boolean;
  readonly passes?: boolean;
  readonly status?: number | undefined;
  readonly body?: unknown;
  readonly headers?: readonly Pair<string>[];
}

interface Manner {
  readonly isOnce: boolean;
  readonly delay: number;
}

export interface Rule extends Manner, Outcome {
  readonly pattern: Pattern;
  uses: number;
}

const statusFrom = (lowest: number): SettingRule => [
  `a status from ${lowest} to 599`,
  value => isCount(value) && value >= lowest && value < 600,
];
const HEADERS: SettingRule = ['a plain object', isPlain];

export function toCall({ method, url, json, form, headers, bytes }: Received, params: string[]): Call {
  // Copies, so that a reply function cannot change what was sent.
  const call = { params, query: queryIn(url), json: copy(json), form: copy(form), headers: { ...headers } };
  // Not enumerable, so that a comparison or a snapshot need not list them.
  return Object.defineProperties(call, {
    body: { value: bytes.slice() },
    method: { value: method },
    url: { value: url },
  }) as Call;
}

/** Gives `add` the rule, once it has its answer. */
export function ruleFor(
  pattern: Pattern,
  add: (rule: Rule) => void,
  manner: Manner = { isOnce: false, delay: 0 },
): MockRule<AnyNode> {
  const finish = (outcome: Outcome): void => add({ pattern, ...manner, ...outcome, uses: 0 });
  return Object.freeze({
    once: () => ruleFor(pattern, add, { ...manner, isOnce: true }),
    delay(ms: number) {
      enforce(A_DURATION, "A mock's delay", ms ?? NaN);
      return ruleFor(pattern, add, { ...manner, delay: ms });
    },
    reply(body?: unknown, settings: { status?: number | undefined; headers?: ReplyHeaders | undefined } = {}) {
      checkSettings('reply', settings, { status: statusFrom(200), headers: HEADERS });
      if (isResponse(body) && settings.status) misuse('A Response has its own status: leave status out');
      finish({ body, status: settings.status, headers: toPairs(settings.headers) });
    },
    fail(status: number, body?: unknown, settings: { headers?: ReplyHeaders | undefined } = {}) {
      enforce(statusFrom(300), "fail's first argument", status ?? NaN);
      checkSettings('fail', settings, { headers: HEADERS });
      finish({ body, status, headers: toPairs(settings.headers) });
    },
    disconnect: () => finish({ disconnects: true }),
    passthrough: () => finish({ passes: true }),
  });
}

const isSpent = ({ isOnce, uses }: Rule): boolean => isOnce && uses > 0;

/** Each rule beside how the request differs from it, the newest first. */
export type Verdicts = readonly (readonly [Rule, Comparison])[];

/** Taken now, before a test can fake them. */
const { setTimeout: startTimer, clearTimeout: stopTimer } = globalThis;

const LONGEST_LOOKUP = 500;

function briefly(work: Promise<unknown>): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout>;
  const late = new Promise(resolve => (timer = startTimer(resolve, LONGEST_LOOKUP)));
  return Promise.race([work, late]).finally(() => stopTimer(timer));
}

/**
 * The newest rule that fits, if one does. A base that is a function is asked only if all else about its rule fits. It may
 * be waiting for this very request, so it gets only a moment where the request has another answer.
 */
export async function chooseRule(
  rules: readonly Rule[],
  request: Received,
  hasOtherAnswer: boolean,
): Promise<{ match: Verdicts[number] | undefined; verdicts: Verdicts }> {
  const fits = ([rule, { difference }]: Verdicts[number]): boolean => !difference && !isSpent(rule);
  const first: Verdicts = rules.map(rule => [rule, rule.pattern.compare(request)]);
  const sure = first.findIndex(each => fits(each) && !each[1].needsBase);
  const unsure = first.slice(0, sure < 0 ? undefined : sure).filter(fits);
  if (!unsure.length) return { match: first[sure], verdicts: first };
  const lookups = Promise.all(unsure.map(([{ pattern }]) => pattern.lookUp()));
  await (sure >= 0 || hasOtherAnswer ? briefly(lookups) : lookups);
  const verdicts: Verdicts = first.map(([rule, comparison]) => [
    rule,
    comparison.needsBase ? rule.pattern.compareAtBase(request) : comparison,
  ]);
  return { match: verdicts.find(fits), verdicts };
}

export function noRuleError(request: Received, verdicts: Verdicts): ApiError {
  const [nearest] = [...verdicts].sort(([, a], [, b]) => a.distance - b.distance);
  if (!nearest) return new ApiError(request, 'has no mock rule, and the mock has none at all');
  const [{ pattern }, { difference }] = nearest;
  const reason = difference ? `differs in ${difference}` : 'was for once, and has been used';
  return new ApiError(request, `has no mock rule. The nearest is ${String(pattern)}, which ${reason}`);
}
