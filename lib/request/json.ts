import type { BodyOptions } from '../types/options.js';
import { copy } from '../util/copy.js';
import { isBlobOrForm, isDate, isFunction, isNumber, isObject, isPlain, isString, tagOf } from '../util/guards.js';
import { kindOf, misuse, mustBe } from '../util/misuse.js';

/** Whether JSON would turn `given` into `null` or `{}`, or a node that was not awaited into its description. */
function isLost(given: unknown, written: unknown): boolean {
  if (isNumber(written)) return !isFinite(written);
  if (isBlobOrForm(written)) return true;
  if (isObject(written)) return !/^(Object|Array)$/.test(tagOf(written)) && JSON.stringify(written) === '{}';
  return isFunction(given) ? 'then' in given : written === null && isDate(given);
}

/** Refuses what JSON would lose, and writes a bigint as its digits. */
function stringifyCarefully(json: unknown): string | undefined {
  const marker = String(Math.random()).slice(2);
  const text = JSON.stringify(json, function (this: Record<string, unknown>, key, value: unknown) {
    if (isLost(this[key], value)) {
      misuse(`json cannot hold ${kindOf(this[key])} at "${key}": convert or await it first`);
    }
    return typeof value === 'bigint' ? `${marker}n${value}` : value;
  }) as string | undefined;
  return text?.replace(new RegExp(`"${marker}n(-?\\d+)"`, 'g'), '$1');
}

/** A polyfill's Blob or FormData is written as its insides, so the text shows no sign of it. */
function holdsFile(value: unknown): boolean {
  if (!isObject(value) || 'toJSON' in value) return false;
  return (!isPlain(value) && isBlobOrForm(value)) || Object.values(value).some(holdsFile);
}

function stringify(json: unknown): string | undefined {
  try {
    const text = JSON.stringify(json);
    // A replacer is slow, so it runs only on text that shows a sign of loss.
    if (!/null|\{\}|"[A-Z]+ \S*\//.test(text) && !holdsFile(json)) return text;
  } catch {
    // A bigint needs the replacer too. Any other error comes again.
  }
  return stringifyCarefully(json);
}

export function encodeJson({ json, stringifyJson }: BodyOptions): string {
  const text = stringifyJson ? stringifyJson(copy(json)) : stringify(json);
  return isString(text) ? text : mustBe("json's text", 'a string', text);
}

/** Finds a JSON text's numbers, and its strings so as to pass over them. */
export const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;
