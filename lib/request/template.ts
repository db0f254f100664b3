import type { Segment } from '../types/options.js';
import { isString } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { encodeText } from './segments.js';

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

export function templatePattern(template: string): RegExp {
  const escape = (text: string): string => text.replace(/\W/g, '\\$&');
  const segments = parseTemplate(template).map(segment => '/' + fillSegment(segment, escape, () => '[^/]+'));
  return new RegExp(`^${segments.join('').replace(/\/$/, '')}$`);
}
