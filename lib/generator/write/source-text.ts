import { isObject, isPlain, isString, type Plain } from '../../util/guards.js';

// TypeScript as text. All that comes from a document goes through `literal`, `propertyKey` or `docComment`.

const INDENT = '  ';

/** Line separators and the characters that reorder text on a screen. */
const INVISIBLE = /[\u0085\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

export const literal = (value: unknown): string =>
  JSON.stringify(value).replace(INVISIBLE, character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const propertyKey = (name: string): string =>
  /^([a-z_$][\w$]*|0|[1-9]\d{0,8})$/i.test(name) ? name : literal(name);

export const indented = (indent: string): string => indent + INDENT;

/** More than a hover shows. */
const LONGEST_PROSE = 3000;

/** An @ that starts a word would start a tag or a directive, such as @deprecated or @ts-ignore. Unseen marks part it. */
function asProse(given: string): string {
  const text = given.trim();
  const short = text.length > LONGEST_PROSE ? `${text.slice(0, LONGEST_PROSE).replace(/[\ud800-\udbff]$/, '')}…` : text;
  return short.replace(/(?<![a-z\d])@|@(?=ts-|internal|jsx|__|deprecated)/gi, '\u2060@\u200b');
}

/** FastAPI and others describe a nullable value inside its `anyOf`. */
function innerDescription({ anyOf, oneOf, allOf, schema }: Plain): unknown {
  const options = [anyOf ?? oneOf ?? allOf ?? schema]
    .flat()
    .filter(each => isPlain(each) && each.type !== 'null') as Plain[];
  const [only] = options;
  return only && options.length === 1 ? (only.description ?? innerDescription(only)) : undefined;
}

/** The lines of a TSDoc comment about `subject`, each with its line end, or nothing. */
export function docComment(subject: unknown, indent: string, ...notes: string[]): string {
  if (!isObject(subject)) return '';
  const {
    summary,
    description = innerDescription(subject as Plain),
    format,
    deprecated,
    default: fallback,
  } = subject as Plain;
  const paragraphs = [
    summary,
    description === summary || description,
    isString(format) && `Format: ${format}`,
    ...notes,
  ];
  const prose = paragraphs.flatMap(text => (isString(text) && asProse(text)) || []).join('\n\n');
  const tags = [
    deprecated === true && '@deprecated',
    fallback !== undefined && `@default ${asProse(literal(fallback))}`,
  ];
  const text = [prose, ...tags].filter(Boolean).join('\n').replaceAll('*/', '*\\/').replace(INVISIBLE, ' ');
  if (!text) return '';
  const lines = text.split(/\r\n?|\n/);
  if (lines.length === 1) return `${indent}/** ${text} */\n`;
  return `${indent}/**\n${lines.map(line => `${indent} * ${line}`.trimEnd()).join('\n')}\n${indent} */\n`;
}

/** `members` are whole lines, indented one level further than `indent`. */
export const block = (members: readonly string[], indent: string): string =>
  members.length ? `{\n${members.join('')}${indent}}` : '{}';

export const member = (key: string, type: string, indent: string, isOptional = false, comment = ''): string =>
  `${comment}${indent}${key}${isOptional ? '?' : ''}: ${type};\n`;

/** A type, and whether it needs brackets inside a tighter one. */
export interface TypeText {
  readonly text: string;
  readonly operator?: '|' | '&';
}

export const UNKNOWN: TypeText = { text: 'unknown' };
export const NEVER: TypeText = { text: 'never' };

const distinct = (types: readonly TypeText[]): TypeText[] =>
  types.length < 2 ? [...types] : [...new Map(types.map(type => [type.text, type])).values()];

export function unionOf(types: readonly TypeText[]): TypeText {
  if (types.includes(UNKNOWN)) return UNKNOWN;
  const members = distinct(types.filter(type => type !== NEVER));
  return members.length < 2
    ? (members[0] ?? NEVER)
    : { text: members.map(type => type.text).join(' | '), operator: '|' };
}

export function intersectionOf(types: readonly TypeText[]): TypeText {
  const members = distinct(types.filter(type => type !== UNKNOWN));
  if (members.length < 2) return members[0] ?? UNKNOWN;
  return {
    text: members.map(({ text, operator }) => (operator === '|' ? `(${text})` : text)).join(' & '),
    operator: '&',
  };
}

export const arrayOf = ({ text, operator }: TypeText): string => (operator ? `(${text})[]` : `${text}[]`);
