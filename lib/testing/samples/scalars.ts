import { sample as sampleValue } from 'openapi-sampler';
import type { Keywords } from '../../contract/schema.js';
import { isNumber, isString, type Plain } from '../../util/guards.js';
import { omit } from '../../util/records.js';
import { textsMatching } from './patterns.js';

// Texts, numbers and booleans that may fit a schema.

const CLASSES: Readonly<Record<string, string>> = { d: '[0-9]', w: '[a-z]', S: '[a-z]', s: ' ' };

/** The sampler reads no choice, group or escape, so it gets a pattern that fits a part of what this one does. */
const simplified = (pattern: string): string =>
  pattern
    .replace(/\[[^^\]][^\]]*\]/g, set => set.replaceAll('\\d', '0-9').replaceAll('\\w', 'a-z'))
    .replace(/\([^()]*\)[?*]/g, '')
    .replace(/\((?:\?:)?([^()|]*)[^()]*\)\+?/g, '$1')
    .replace(/\|.*/s, '')
    .replace(/\\(.)/g, (_, letter: string) => CLASSES[letter] ?? letter);

export const limitsIn = (parts: readonly Keywords[]): Keywords =>
  omit(
    Object.assign({}, ...parts) as Plain,
    key => !/^(m(in|ax)(imum|Length)|exclusiveM|multipleOf|format|pattern)/.test(key),
  );

/** The sampler's `string` is base64 only without its padding. */
const BASE64 = 'c2FtcGxl';

/** Users' snapshots hold these, so they stay as they are. It throws for some patterns. */
export function* fixedScalars(limits: Keywords, type: string, variant: number): Generator {
  if (limits.format === 'byte' && type === 'string') yield BASE64;
  const pattern = limits.pattern && simplified(limits.pattern);
  const first = sampleValue({ ...limits, type, pattern } as object, { enablePatterns: true, quiet: true });
  if (variant) yield isNumber(first) ? first + variant : isString(first) ? `${first}${variant}` : !first;
  yield first;
  const { minimum = limits.exclusiveMinimum, maximum = limits.exclusiveMaximum, multipleOf = 1 } = limits;
  if (!isNumber(first)) return;
  yield* [(Number(minimum) + Number(maximum)) / 2, (Math.floor(first / multipleOf) + 1) * multipleOf].filter(isFinite);
}

/** For the formats that the sampler does not know. */
const OTHER_TEXTS = ['https://example.com', 'P1D', '#/a', '12:30:00Z', 'a@example.com', ''];

/** For what those miss. */
export function* otherTexts(parts: readonly Keywords[], salt: string): Generator<string> {
  const { minLength = 0 } = limitsIn(parts);
  for (const { pattern } of parts) if (pattern) yield* textsMatching(pattern, minLength, salt);
  yield* OTHER_TEXTS;
}
