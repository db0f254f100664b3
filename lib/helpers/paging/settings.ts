import type { Page } from '../../types/paging.js';
import { isFunction, isString, type Plain } from '../../util/guards.js';
import { misuse } from '../../util/misuse.js';
import { A_BOOLEAN, A_FUNCTION, AT_LEAST_ONE, checkSettings, type Rule, type Rules } from '../../util/rules.js';

export type Reader = string | ((body: unknown) => unknown);

export interface Settings {
  readonly items?: Reader;
  readonly more?: Reader;
  readonly next?: (page: Page) => unknown;
  readonly page?: string;
  readonly offset?: string;
  readonly cursor?: { readonly from?: Reader; readonly to?: string };
  readonly in?: 'query' | 'json';
  readonly resend?: boolean;
  readonly maxPages?: number;
}

const A_KEY: Rule = ['a key', value => isString(value) && value];
const A_READER: Rule = [
  'a key of the body, or a function of it',
  value => isFunction(value) || (isString(value) && value),
];

const rulesFor = (helper: string): Rules => ({
  items: A_READER,
  more: A_READER,
  next: A_FUNCTION,
  page: A_KEY,
  offset: A_KEY,
  cursor: [
    '{ from, to }',
    value =>
      checkSettings(`${helper}'s cursor`, value, { from: A_READER, to: A_KEY }) &&
      (value as Plain).from &&
      (value as Plain).to,
  ],
  in: ["'query' or 'json'", value => value === 'query' || value === 'json'],
  resend: A_BOOLEAN,
  maxPages: AT_LEAST_ONE,
});

const WAYS = ['next', 'page', 'offset', 'cursor'] as const;

export function checkPaging(helper: string, given: unknown): Settings {
  checkSettings(helper, given, rulesFor(helper));
  const settings = given as Settings;
  const ways = WAYS.filter(way => settings[way] !== undefined);
  if (ways.length > 1) misuse(`${helper} got two ways of paging, ${ways.join(' and ')}: keep one`);
  const isByKey = ways.length > 0 && !settings.next;
  if (settings.in && !isByKey) misuse(`${helper}'s in says where page, offset or cursor goes: give one of them`);
  if (settings.resend && isByKey) {
    misuse(`${helper}'s resend is for links: with ${ways.join()}, the method and the body stay anyway`);
  }
  return settings;
}
