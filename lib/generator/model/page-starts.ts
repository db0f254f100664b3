import { isPlain } from '../../util/guards.js';
import { isJson, mediaOf, schemaOfValue } from './media.js';
import type { Operation } from './operations.js';
import { schemasAt, type Schemas } from './schemas.js';

// Where a count starts when a request leaves it out. Paging assumes 1 for a page and 0 for an offset.

/** Most counts have such a name, and then need no entry. */
const ASSUMED = [/^(offset|skip)$/i, /^page$/i];

/** A key that might count pages or rows. A document has many other numbers whose default is 0 or 1. */
const COUNT = /page|offset|skip|start|from|first|index|idx|num|pos|cursor|^(p|pg|pn|n|no)$/i;

/** The start of a value and of its fields, each by the key that a program would name. */
function startsIn(schema: unknown, key: string, place: string, schemas: Schemas, depth: number): [string, number][] {
  const members = isPlain(schema) ? schemasAt(schema, ['anyOf', 'oneOf']) : [];
  const [fallback] = [schema, ...members].flatMap(each => schemas.keyword(each, 'default', place) ?? []);
  if ([0, 1, '0', '1'].includes(fallback as number)) {
    const start = Number(fallback);
    return COUNT.test(key) && !ASSUMED[start]?.test(key) ? [[key, start]] : [];
  }
  const fields = depth ? [...schemas.propertiesOf(schema, ['allOf'], place)] : [];
  // springdoc gives a Pageable no default.
  const isPageable = fields.map(([name]) => name).join() === 'page,size,sort';
  return fields.flatMap(([name, field]) => {
    const isFromZero = isPageable && name === 'page' && schemas.keyword(field, 'minimum', place) === 0;
    return startsIn(isFromZero ? { default: 0 } : field, key ? `${key}.${name}` : name, place, schemas, depth - 1);
  });
}

/** By `query page` or `json page`. */
export function pageStarts({ parameters, body, method }: Operation, schemas: Schemas): Record<string, number> {
  const inQuery = parameters.flatMap(parameter => {
    const { in: where, name, style = 'form', explode = style === 'form' } = parameter.value;
    const schema = schemaOfValue(parameter);
    const isSpread = style === 'form' && explode && schemas.propertiesOf(schema, ['allOf'], parameter.place).size;
    return where === 'query' ? startsIn(schema, isSpread ? '' : String(name), parameter.place, schemas, 1) : [];
  });
  const json =
    body && /^(post|query)$/.test(method)
      ? mediaOf(body, schemas.references).find(({ type }) => isJson(type))
      : undefined;
  const inBody = json ? startsIn(json.value.schema, '', json.place, schemas, 2) : [];
  return Object.fromEntries([
    ...inQuery.map(([key, start]) => [`query ${key}`, start] as const),
    ...inBody.map(([key, start]) => [`json ${key}`, start] as const),
  ]);
}
