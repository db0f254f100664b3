import type { Segment } from '../types/options.js';
import { isString } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { cutAt } from '../util/text.js';
import { encodeText } from './segments.js';
import { trimSlash } from './url.js';

/** One segment of a path template: encoded literal text at even positions, placeholder names at odd ones. */
type TemplateSegment = readonly string[];

/** Only what a URL cannot hold is encoded. A parser would drop a tab, and read a backslash as a slash. */
const encodeLiteral = (text: string): string =>
  /[?#{}]/.test(text)
    ? misuse('A path template cannot hold ?, # or a lone brace: give the query as params')
    : text.replace(/[^!-~]+|["<>\\`]/g, encodeText);

export function parseTemplate(template: unknown): TemplateSegment[] {
  if (!isString(template)) mustBe('A path template', "a string, such as 'users/{id}'", template);
  const path = template.replace(/^\/+/, '');
  return (path ? path.split('/') : []).map(segment =>
    segment.split(/\{([^{}]+)\}/).map((part, index) => (index % 2 ? part : encodeLiteral(part))),
  );
}

export const fillSegment = (
  segment: TemplateSegment,
  literal: (text: string) => string,
  placeholder: (name: string) => Segment,
): string => segment.map((part, index) => (index % 2 ? placeholder : literal)(part)).join('');

/** A test of whether a path, with no slash at its end, fits the template. */
export function templateMatcher(template: string): (path: string) => boolean {
  const expected = parseTemplate(isString(template) ? trimSlash(template) : template).map(parts =>
    parts.filter((_, index) => index % 2 === 0),
  );
  return path => {
    const segments = path.split('/').slice(1);
    return (
      segments.length === expected.length && expected.every((literals, index) => cutAt(literals, segments[index] ?? ''))
    );
  };
}
