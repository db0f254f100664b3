// The texts of a seeded sample, by a field's format or its name. `n` chooses, so that neighbours differ.

const PEOPLE = [
  'Ada Lovelace',
  'Alan Turing',
  'Grace Hopper',
  'Emmy Noether',
  'Niels Bohr',
  'Marie Curie',
  'Carl Gauss',
];
const THINGS = ['Blue Kettle', 'Oak Table', 'Desk Lamp', 'Wool Scarf', 'Garden Chair', 'Paper Kite', 'Copper Pan'];
const CITIES = ['Lisbon', 'Nairobi', 'Osaka', 'Toronto', 'Oslo', 'Lima', 'Perth'];
const COUNTRIES = ['Portugal', 'Kenya', 'Japan', 'Canada', 'Norway', 'Peru', 'Australia'];
const COUNTRY_CODES = ['PT', 'KE', 'JP', 'CA', 'NO', 'PE', 'AU'];
const STREETS = ['Mill Lane', 'Harbour Road', 'Station Street', 'Park Avenue'];
const COLOURS = ['teal', 'coral', 'navy', 'olive'];
const SENTENCES = [
  'Ready to go, and checked twice.',
  'A good choice for most days.',
  'Made to last, and easy to mend.',
];
const WORDS = ['amber', 'birch', 'cedar', 'delta', 'ember', 'fjord', 'grove'];

const pick = (list: readonly string[], n: number): string => list[n % list.length] as string;
const handleOf = (n: number): string => pick(PEOPLE, n).toLowerCase().replace(' ', '.');
const momentOf = (n: number): string => new Date(Date.UTC(2025, 0, 1 + (n % 360), 8 + (n % 10), 30)).toISOString();
const priceOf = (n: number): string => `${((n * 37) % 90) + 5}.50`;
const urlOf = (n: number): string => `https://example.com/${pick(WORDS, n)}`;

export const uuidOf = (hash: number, n: number): string =>
  `${hash.toString(16).padStart(8, '0')}-4b1d-4c2e-9a3f-${String(n).padStart(12, '0')}`;

type Table = readonly (readonly [RegExp, (n: number) => string | readonly string[]])[];

const BY_FORMAT: Table = [
  [/^date-time$/, momentOf],
  [/^date$/, n => momentOf(n).slice(0, 10)],
  [/email$/, n => `${handleOf(n)}@example.com`],
  [/^(ur[il]|iri)/, urlOf],
  [/^uuid$/, n => uuidOf(n, n % 1000)],
  [/^decimal$/, priceOf],
];

/** Each is tested against the field's words, in lower case and with spaces between them. */
const BY_NAME: Table = [
  [/\be ?mail( address)?$/, n => `${handleOf(n)}@example.com`],
  [/\b(url|uri|link|href|website|avatar|image|photo)$/, urlOf],
  [/\b(first|given) ?name$/, n => pick(PEOPLE, n).replace(/ .*/, '')],
  [/\b(last|family|sur) ?name$/, n => pick(PEOPLE, n).replace(/.* /, '')],
  [/\b(user ?name|login|handle)$/, n => handleOf(n).replace('.', '')],
  [/\b(person|full|display|user|customer|author|owner|contact) ?name$|^(customer|author|owner)$/, n => pick(PEOPLE, n)],
  [/\b(name|title|label|subject)$/, n => pick(THINGS, n)],
  [/\bcity$/, n => pick(CITIES, n)],
  [/\bcountry code$/, n => pick(COUNTRY_CODES, n)],
  [/\b(lang|language|locale)( code)?$/, () => 'en'],
  [/\bip( address)?$/, n => `192.0.2.${n % 250}`],
  [/\bcountry$/, n => [pick(COUNTRIES, n), pick(COUNTRY_CODES, n)]],
  [/\b(street|(?<!mac )address|line 1)$/, n => `${(n % 80) + 1} ${pick(STREETS, n)}`],
  [/\b(zip|post(al)?) ?(code)?$/, n => String(10_000 + (n % 80_000))],
  [/\b(phone|mobile)( number)?$/, n => `+1202555010${n % 10}`],
  [/\b(at|date|time|created|updated)$/, momentOf],
  [/\b(price|total|amount|cost)$/, priceOf],
  [/\bcurrency$/, () => 'EUR'],
  [/\bcolou?r$/, n => pick(COLOURS, n)],
  [/\b(description|summary|body|text|content|message|comment|notes?|bio|detail)$/, n => pick(SENTENCES, n)],
  [/\b(sku|code|ref|reference)$/, n => `${pick(WORDS, n).slice(0, 3).toUpperCase()}-${100 + (n % 900)}`],
];

const lookIn = (table: Table, text: string, n: number): string[] =>
  [table.find(([key]) => key.test(text))?.[1](n) ?? []].flat();

export const wordsOf = (key: string): string =>
  key
    .replace(/(?<=[a-z])(?=[A-Z\d])|[_.[\]-]/g, ' ')
    .toLowerCase()
    .trim();

/** A format decides alone. */
export const textsFor = (words: string, format: string | undefined, n: number): string[] =>
  format && !/^(password|text)/.test(format) ? lookIn(BY_FORMAT, format, n) : lookIn(BY_NAME, words, n);

export const anyWord = (n: number): string => pick(WORDS, n);
