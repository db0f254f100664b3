import { FORMATS } from '../../contract/formats.js';
import { isList, isObject, isPlain, isString, type Plain } from '../../util/guards.js';
import { below, DocumentError } from '../read/document.js';
import { isReference, type Located, type References } from '../read/references.js';
import { dropBesideReference, toModernDialect } from './dialects.js';
import { settleDiscriminators } from './discriminators.js';
import { innerSchemas, isSchema } from './keywords.js';
import type { PlacedNotes } from './notes.js';
import type { Schemas } from './schemas.js';

// The one reading of a document's schemas. It rewrites them in place, and the types, the wire table and the contract
// are all written from what it leaves. Whatever it leaves out gets a note.

/** They say how a value is stored or shown, and rule nothing out. */
const HINTS = /^(binary|password|float|double|decimal|textarea|html|markdown|commonmark)$/;

/** A broken reference is left for whoever needs it to report. */
function targetOf(value: unknown, references: References): Located<unknown> | undefined {
  try {
    return isReference(value) ? references.targetOf(value.$ref, '') : undefined;
  } catch (error) {
    if (error instanceof DocumentError) return undefined;
    throw error;
  }
}

/** The schemas of operations, parameters, bodies, responses and headers. */
function schemasIn(
  owners: readonly Located<unknown>[],
  references: References,
  notes: PlacedNotes,
): Located<unknown>[] {
  const [pending, seen, found] = [[...owners], new Set<unknown>(), [] as Located<unknown>[]];
  for (const { value: owner, place } of pending) {
    if (!isPlain(owner) || seen.has(owner)) continue;
    seen.add(owner);
    pending.push(targetOf(owner, references) ?? { value: undefined, place });
    for (const key of ['schema', 'itemSchema']) {
      if (isSchema(owner[key])) found.push({ value: owner[key], place: below(place, key) });
      else if (owner[key] != null) {
        notes.add(below(place, key), 'is no schema, so anything is taken there');
        owner[key] = true;
      }
    }
    for (const key of ['content', 'headers', 'responses']) {
      const map = owner[key] ?? {};
      if (!isPlain(map)) {
        notes.add(below(place, key), 'is not an object, and is left out');
        delete owner[key];
        continue;
      }
      for (const [name, value] of Object.entries(map)) {
        if (name.startsWith('x-') && key === 'responses') continue;
        if (value === null || isPlain(value)) pending.push({ value, place: below(place, key, name) });
        else {
          notes.add(below(place, key, name), 'is not an object, and is left out');
          delete map[name];
        }
      }
    }
  }
  return found;
}

/** Each schema that these lead to, with its place. Every reference is resolved by then, so a schema may change. */
function allFrom(roots: readonly Located<unknown>[], references: References): Map<Plain, string> {
  const found = new Map<Plain, string>();
  const add = ({ value, place }: Located<unknown>): unknown =>
    isPlain(value) && !found.has(value) && found.set(value, place);
  roots.forEach(add);
  for (const [value, place] of found) {
    const mapping = isPlain(value.discriminator) && value.discriminator.mapping;
    const mapped = Object.values(isPlain(mapping) ? mapping : {}).map($ref => ({ $ref }));
    for (const each of [value, ...mapped]) add(targetOf(each, references) ?? { value: undefined, place });
    innerSchemas({ value, place }).forEach(add);
  }
  return found;
}

/** Only an object can be given a name. */
function inlineOddTarget(schema: Plain, references: References, note: (problem: string) => void): void {
  const { value = {} } = targetOf(schema, references) ?? {};
  if (isPlain(value)) return;
  delete schema.$ref;
  if (value === false) schema.allOf = [false];
  else if (value !== true) note('refers to what is no schema, so anything is taken there');
}

/** `additionalProperties` sees only the `properties` beside it, which few authors expect. */
function refusesOwnField(schema: Plain, place: string, schemas: Schemas): boolean {
  if (!isList(schema.allOf)) return false;
  const parts = [...schemas.reach(schema, ['allOf'], place)];
  const names = parts.flatMap(part => Object.keys(part.properties ?? {}));
  return parts.some(
    ({ additionalProperties, patternProperties, properties = {} }) =>
      additionalProperties === false &&
      !patternProperties &&
      names.some(name => !isObject(properties) || !Object.hasOwn(properties, name)),
  );
}

/** `owners` are the parts of the document, other than named schemas, that get types. */
export function normalize(schemas: Schemas, owners: readonly Located<unknown>[], notes: PlacedNotes): void {
  const { references, settings } = schemas;
  const named = Object.entries(schemas.components)
    .filter(([, value]) => schemas.isKept(value))
    .map(([name, value]) => ({ value, place: below(schemas.home, name) }));
  for (const { value, place } of named) {
    if (value !== null && !isSchema(value)) notes.add(place, 'is no schema, so anything is taken there');
  }
  const all = allFrom([...named, ...schemasIn(owners, references, notes)], references);
  for (const [schema, place] of all) {
    const note = (problem: string): void => notes.add(place, problem);
    toModernDialect(schema, note);
    if (settings.ignoresSiblings) dropBesideReference(schema, note);
    inlineOddTarget(schema, references, note);
    for (const key of ['$dynamicRef', '$recursiveRef']) {
      if (isString(schema[key])) note(`has a ${key}, which is typed as unknown and is not checked`);
    }
    const { format } = schema;
    if (isString(format) && format && !Object.hasOwn(FORMATS, format) && !HINTS.test(format)) {
      notes.addForContract(place, `has the format ${JSON.stringify(format)}, which is not checked`);
    }
  }
  for (const [schema, place] of all) {
    if (!refusesOwnField(schema, place, schemas)) continue;
    notes.add(
      place,
      'has a part with additionalProperties: false, which forbids the fields of the other parts of its allOf. The types take them, and the contract refuses them. Write unevaluatedProperties: false on the whole instead',
    );
  }
  settleDiscriminators(all, schemas, notes);
}
