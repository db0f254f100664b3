import { isPlain, type Plain } from '../../util/guards.js';
import type { Direction, Schemas } from '../model/schemas.js';
import { below } from '../read/document.js';
import type { SchemaTypes } from './schema-types.js';
import { docComment, indented, literal, member, propertyKey } from './source-text.js';

/** The members of `components["schemas"]`, and a type of its own name for each. Call it once all else is written. */
export function namedTypes(schemas: Schemas, types: SchemaTypes): { members: string[]; declarations: string[] } {
  const indent = indented(indented(''));
  const members: string[] = [];
  const declarations: string[] = [];
  const written = new Set<string>();
  const textOf = (schema: unknown, direction: Direction, at: string): string =>
    types.typeOf(schema, schemas.named.get(schema)?.place ?? '', { direction, indent: at, owners: [schema as Plain] })
      .text;
  const declare = (name: string, text: string, schema?: unknown): unknown =>
    declarations.push(`${docComment(schema, '')}export type ${name} = ${text};\n`);

  function addSchema(schema: Plain, name: string, place: string): void {
    const own = types.names.of(name);
    const standsAlone = types.standsAlone(schema);
    const inPlace = standsAlone ? undefined : textOf(schema, 'whole', indent);
    const isWhole = !schemas.differs(schema, 'result', place);
    declare(own, inPlace && isWhole ? `components["schemas"][${literal(name)}]` : textOf(schema, 'result', ''), schema);
    const text = inPlace ?? (isWhole ? own : textOf(schema, 'whole', indent));
    members.push(member(propertyKey(name), text, indent, false, docComment(schema, indent)));
    written.add(name);
    types.names.addAliasOf(name);
  }

  const [done, doneInputs] = [new Set<unknown>(), new Set<unknown>()];
  // Writing one may name another, which the loops then reach too.
  for (let count = -1; count !== done.size + doneInputs.size;) {
    count = done.size + doneInputs.size;
    for (const [schema, { name, place }] of schemas.named) {
      if (!done.has(schema) && schemas.isKept(schema) && done.add(schema)) addSchema(schema as Plain, name, place);
    }
    for (const [schema, name] of types.inputs) {
      if (!doneInputs.has(schema) && doneInputs.add(schema)) declare(name, textOf(schema, 'request', ''), schema);
    }
  }
  for (const [name, schema] of Object.entries(schemas.components)) {
    if (written.has(name) || !schemas.isKept(schema)) continue;
    const { text } = types.typeOf(isPlain(schema) ? { ...schema } : schema, below('#/components/schemas', name), {
      direction: 'whole',
      indent,
    });
    members.push(member(propertyKey(name), text, indent));
    declare(types.names.of(name), `components["schemas"][${literal(name)}]`);
    types.names.addAliasOf(name);
  }
  return { members, declarations };
}
