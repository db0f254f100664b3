import { isList, isObject, isPlain, type Plain } from '../../util/guards.js';
import { schemasAt, type Schemas } from '../model/schemas.js';
import { pascalCase, type TypeNames } from '../model/type-names.js';
import { literal } from './source-text.js';

// The values of each enum as a list, for a select or a loop.

/** Those of an `enum`, or of a union of constants. Undefined when the schema allows others too. */
function literalsOf(schema: unknown): readonly unknown[] | undefined {
  if (!isPlain(schema)) return undefined;
  if (schema.const !== undefined) return [schema.const];
  if (isList(schema.enum)) return schema.enum;
  if (schema.type === 'null') return [];
  const members = schema.oneOf ?? schema.anyOf;
  const lists = isList(members) ? members.map(literalsOf) : [undefined];
  return lists.includes(undefined) ? undefined : lists.flat();
}

function valuesOf(schema: unknown): unknown[] {
  const values = [...new Set(literalsOf(schema))].filter(value => value !== null);
  const isWritable = (value: unknown): boolean => !isObject(value) && literal(value) !== 'null';
  return values.length > 1 && values.every(isWritable) ? values : [];
}

/** With those of the parts that are written inside it. */
const fieldsOf = (schema: Plain): [string, unknown][] => [
  ...Object.entries(schema.properties ?? {}),
  ...schemasAt(schema, ['allOf']).flatMap(fieldsOf),
];

/** A named enum is first to take a name. The order of the document decides nothing. */
export function enumValuesText(schemas: Schemas, names: TypeNames): string {
  const named = [...schemas.named]
    .flatMap(([schema, { name }]) =>
      isPlain(schema) && schemas.isKept(schema) ? { schema, name: names.of(name) } : [],
    )
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const fields = named.flatMap(({ schema, name }) =>
    [...new Map(fieldsOf(schema).filter(([, field]) => valuesOf(field).length))]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, field]) => ({ schema: field, name: name + pascalCase(key) })),
  );
  const taken = new Set<string>();
  const lines = [...named, ...fields].map(({ schema, name }) => {
    const values = valuesOf(schema);
    if (!values.length) return '';
    let own = `${name}Values`;
    for (let count = 2; taken.has(own); count++) own = `${name}Values${count}`;
    taken.add(own);
    return `export const ${own} = [${values.map(literal).join(', ')}] as const;\n`;
  });
  return lines.join('');
}
