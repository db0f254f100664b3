import { isOption, looksLikeOptions } from '../../plugins/habits.js';
import { isOptionInQuery } from '../../request/foreign-options.js';
import { OPTIONS } from '../../request/option-table.js';
import { isList, isObject } from '../../util/guards.js';
import { ownValue } from '../../util/records.js';
import { COMPOSITIONS } from './keywords.js';
import { mediaOf, schemaOfValue } from './media.js';
import type { Operation } from './operations.js';
import type { Schemas } from './schemas.js';

// A verb refuses what looks like another client's habit: an id or a path as the body, or options as the body or the
// query. These find the operations for which such an argument is right.

function ownQueryKeys({ parameters }: Operation, schemas: Schemas): string[] {
  return parameters.flatMap(parameter => {
    const name = String(parameter.value.name);
    if (parameter.value.in !== 'query' || !isOption(name)) return [];
    const parts = [...schemas.reach(schemaOfValue(parameter), COMPOSITIONS, parameter.place)];
    const nests = parts.some(({ type, properties, items }) => properties ?? items ?? /object|array/.test(String(type)));
    const hasTellingTexts = name === 'responseType' || isObject(ownValue(OPTIONS, name)?.notAFilter);
    return hasTellingTexts || isOptionInQuery(name, nests ? {} : '') ? name : [];
  });
}

function ownBodies({ body, path, parameters }: Operation, schemas: Schemas): string[] {
  // Elsewhere a text is taken as it is.
  const isTextInDoubt = path === '/' || parameters.some(({ value }) => value.in === 'cookie');
  return (body ? mediaOf(body, schemas.references) : []).flatMap(({ type, value, place }) => {
    // A parent with a discriminator may have a thousand children, which are objects as it is.
    const keys = schemas.keyword(value.schema, 'properties', place) ? ['allOf'] : COMPOSITIONS;
    const parts = [...schemas.reach(value.schema, keys, place)];
    const types = parts.flatMap(part => [part.type ?? [part.const, part.enum].flat().map(each => typeof each)].flat());
    const isAnything = !parts.some(part => part.type ?? part.properties ?? part.items ?? isList(part.required));
    const fields = [...schemas.propertiesOf(value.schema, keys, place).keys()];
    const named = fields.filter(isOption);
    return [
      ...(/json|^\*/i.test(type) && (isAnything || types.includes('number') || types.includes('integer'))
        ? ['number']
        : []),
      ...(isTextInDoubt && (isAnything || types.includes('string')) ? ['string'] : []),
      ...(isAnything || (types.includes('object') && !fields.length) ? ['object'] : []),
      ...(looksLikeOptions(Object.fromEntries(named.map(key => [key, true]))) ? named : []),
    ];
  });
}

export function ownArguments(operation: Operation, schemas: Schemas): string[] {
  if (/^(get|head)$/.test(operation.method)) return ownQueryKeys(operation, schemas);
  return /^(post|put|patch)$/.test(operation.method) ? [...new Set(ownBodies(operation, schemas))] : [];
}
