import { filesIn, type Field } from '../request/form.js';
import { encodeJson } from '../request/json.js';
import { encodeQuery, flatten, isFile, paramsOf } from '../request/query.js';
import type { Query } from '../types/options.js';
import { isList, isPlain, isString, type Plain } from '../util/guards.js';
import { asPlain, ownValue, withoutUndefined } from '../util/records.js';
import type { Style, WireRule } from './table.js';

/** The styles that the builder has, by their names there. */
const OWN_STYLES = { repeat: 'repeat', comma: 'comma', space: 'space', pipe: 'pipe', deep: 'indices' } as const;

/** One key and its value as URL-encoded pairs. */
function encodeStyled(key: string, given: unknown, style: Style | '' | undefined): string {
  const value = asPlain(given);
  if (value === undefined) return '';
  if (style === 'json' && isString(given)) return encodeQuery({ [key]: given });
  if (style === 'json' || style === 'jsonText') return encodeQuery({ [key]: encodeJson({ json: given }) });
  if (style === 'spread') return encodeQuery(isPlain(value) ? value : { [key]: value });
  if (!style || style === 'repeat' || style === 'deep') {
    return encodeQuery({ [key]: value }, OWN_STYLES[style || 'repeat']);
  }
  // With a separator, an object is its keys and values by turns.
  const list = isPlain(value) ? Object.entries(withoutUndefined(value)).flat() : value;
  if (style !== 'tab') return encodeQuery({ [key]: list }, OWN_STYLES[style]);
  return encodeQuery({ [key]: list }, 'comma').replaceAll(',', '%09');
}

/** Those that cannot be mistaken for a part of the query's own syntax. */
const keepReserved = (pairs: string): string => pairs.replace(/%(2F|3A|3F|40|2C|24)/g, decodeURIComponent);

export function encodeDocumentedQuery(query: Query, rule: WireRule, hasKey: (key: string) => boolean): string {
  const literal = rule.literal?.split('&').filter(pair => !hasKey(pair.replace(/=.*/, ''))) ?? [];
  const pairs = Object.entries(query).map(([key, value]) => {
    const text = encodeStyled(key, value, ownValue(rule.queryKeys ?? {}, key) ?? rule.query);
    return rule.reserved?.includes(key) ? keepReserved(text) : text;
  });
  return [...literal, ...pairs].filter(Boolean).join('&');
}

type StyledField = [key: string, value: unknown, style: Style | '' | undefined];

/** JSON cannot hold a file, so an object with one is written as `items[0][scan]`, as on a node with no document. */
function bracketed(key: string, value: unknown): StyledField[] {
  const fields: StyledField[] = [];
  flatten({ [key]: value }, 'indices', (name, each) => each !== null && fields.push([name, each, undefined]));
  return fields;
}

/** A form's fields, each with its style. Where the document gives none, an object is JSON and a list repeats its key. */
function styledFields(form: Plain, rule: WireRule): StyledField[] {
  return Object.entries(withoutUndefined(form)).flatMap(([key, value]) => {
    if ([value].flat().some(item => !isFile(item) && filesIn(item).length)) return bracketed(key, value);
    const style = ownValue(rule.formKeys ?? {}, key) ?? rule.form;
    const isWhole = style && style !== 'repeat' && ![value].flat().some(isFile);
    const items = isWhole ? [value] : [value].flat();
    return items.map((item): StyledField => {
      const isData = !isFile(item) && (isList(item) || isPlain(asPlain(item)));
      return [key, item, isWhole ? style : isData ? 'json' : undefined];
    });
  });
}

export const encodeDocumentedForm = (form: Plain, rule: WireRule): string =>
  styledFields(form, rule)
    .map(([key, value, style]) => encodeStyled(key, value, style))
    .filter(Boolean)
    .join('&');

export const documentedParts = (form: Plain, rule: WireRule): Field[] =>
  styledFields(form, rule).flatMap(([key, value, style]): Field[] => {
    const type = ownValue(rule.parts ?? {}, key) ?? (style === 'json' ? 'application/json' : undefined);
    if (isFile(value)) return [[key, value, type]];
    return [...paramsOf(encodeStyled(key, value, style))].map(([name, text]) => [name, text, type]);
  });
