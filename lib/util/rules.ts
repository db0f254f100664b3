import { isFunction, isNumber, isPlain, isString } from './guards.js';
import { misuse, mustBe } from './misuse.js';
import { ownValue } from './records.js';

/** What a value must be, in words and as a test. */
export type Rule = readonly [expected: string, accepts: (value: unknown) => unknown];
export type Rules = Readonly<Record<string, Rule>>;

export const isAmount = (value: unknown): value is number => isNumber(value) && value >= 0;
export const isCount = (value: unknown): value is number => isAmount(value) && value === Math.floor(value);

export const A_FUNCTION: Rule = ['a function', isFunction];
export const A_STRING: Rule = ['a string', isString];
export const A_BOOLEAN: Rule = ['a boolean', value => typeof value === 'boolean'];
export const A_COUNT: Rule = ['a whole number', isCount];
export const AT_LEAST_ONE: Rule = ['a whole number above 0', value => isCount(value) && value];
export const A_DURATION: Rule = ['a number of ms, 0 or more', isAmount];

export function enforce([expected, accepts]: Rule, name: string, value: unknown): void {
  if (value !== undefined && !accepts(value)) mustBe(name, expected, value);
}

/** Checks an object of settings, so that a typo in it is never ignored. */
export function checkSettings(owner: string, given: unknown, rules: Rules): true {
  const known = Object.keys(rules).join(', ');
  if (!isPlain(given)) mustBe(`${owner}'s settings`, `{ ${known} }`, given);
  for (const [name, value] of Object.entries(given)) {
    enforce(
      ownValue(rules, name) ?? misuse(`${owner} has no setting ${name}: use ${known}`),
      `${owner}'s ${name}`,
      value,
    );
  }
  return true;
}
