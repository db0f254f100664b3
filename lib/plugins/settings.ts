import { misuse } from '../misuse.js';
import { enforce, ruleIn, type Rule, type Rules } from '../request/options.js';
import { isPlain, kindOf } from '../request/values.js';

export const A_DURATION: Rule = ['a number of ms, 0 or more', value => typeof value === 'number' && value >= 0];

export const AT_LEAST_ONE: Rule = [
  'a whole number above 0',
  value => typeof value === 'number' && value >= 1 && value === Math.floor(value),
];

/** Checks the settings object of a plugin or helper, so that a typo in it is never ignored. */
export function checkSettings(owner: string, given: unknown, rules: Rules): void {
  const known = Object.keys(rules).join(', ');
  if (!isPlain(given)) misuse(`${owner} takes { ${known} }, not ${kindOf(given)}`);
  for (const [name, value] of Object.entries(given)) {
    enforce(
      ruleIn(rules, name) ?? misuse(`${owner} has no setting ${name}: use ${known}`),
      `${owner}'s ${name}`,
      value,
    );
  }
}
