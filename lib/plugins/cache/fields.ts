// The header fields that a cache reads, as RFC 9110 and RFC 9111 define them.

export type HeaderPairs = readonly (readonly [string, string])[];

/** Lower-case names. A directive with no argument has an empty one. */
export type Directives = ReadonlyMap<string, string>;

const NO_DIRECTIVES: Directives = /* @__PURE__ */ new Map();

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** The items of a comma-separated field, in lower case. */
export const listIn = (field: string | undefined): string[] =>
  field ? field.split(',').flatMap(item => item.trim().toLowerCase() || []) : [];

export function parseDirectives(field: string | undefined): Directives {
  if (!field) return NO_DIRECTIVES;
  const directives = new Map<string, string>();
  // A comma inside a quoted string does not end a directive.
  for (const [item] of field.matchAll(/(?:"(?:[^"\\]|\\.)*"?|[^,"])+/g)) {
    const [written = '', ...rest] = item.trim().split('=');
    const name = written.toLowerCase();
    const argument = rest.join('=').replace(/^"(.*)"$/, '$1');
    // Of two, the first counts, unless the second is a `no-cache` for the whole reply.
    if (!directives.has(name) || (name === 'no-cache' && !argument)) directives.set(name, argument);
  }
  return directives;
}

/** A number of seconds, in ms. Undefined when it is missing or invalid. */
export const parseSeconds = (text: string | undefined): number | undefined =>
  text && /^\d+$/.test(text) ? Math.min(Number(text), 2 ** 31) * 1000 : undefined;

// Each gives the day, the month, the year and the time. Hermes once refused a whole bundle for a named group.
const DATE_FORMS = [
  /^[a-z]{3}, (\d\d) ([a-z]{3}) (\d{4}) (\d\d:\d\d:\d\d) gmt$/,
  /^[a-z]{6,9}, (\d\d)-([a-z]{3})-(\d\d) (\d\d:\d\d:\d\d) gmt$/,
  /^[a-z]{3} (?=[a-z]{3} ([ \d]\d) )([a-z]{3}) .. (?=.{9}(\d{4})$)(\d\d:\d\d:\d\d) /,
];

/** One of HTTP's three forms of a date, and nothing else: `Date.parse` would find a date in "0". */
export function parseDate(text = ''): number | undefined {
  const parts = DATE_FORMS.map(form => form.exec(text.toLowerCase())).find(Boolean);
  const [, day = '', month = '', year = '', time = ''] = parts ?? [];
  const [hours = 0, minutes = 0, seconds = 0] = time.split(':').map(Number);
  if (!MONTHS.includes(month) || +day < 1 || +day > 31 || hours > 23 || minutes > 59 || seconds > 60) return undefined;
  // A two-digit year is the latest that is at most 50 years ahead.
  const latest = new Date().getUTCFullYear() + 50;
  const fullYear = year.length === 2 ? latest - ((latest - +year) % 100) : +year;
  return Date.UTC(fullYear, MONTHS.indexOf(month), +day, hours, minutes, seconds);
}
