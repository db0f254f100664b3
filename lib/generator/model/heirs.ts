import { isList, isPlain, type Plain } from '../../util/guards.js';
import { below, DocumentError } from '../read/document.js';
import type { References } from '../read/references.js';

/** For each schema, the named ones that extend it in their `allOf`, each with a reference to it. */
export type Heirs = ReadonlyMap<unknown, ReadonlyMap<Plain, string>>;

/** Where a chain of references ends. Undefined when it is broken, as a mapping to a removed schema is. */
export function endOf(value: unknown, references: References): Plain | undefined {
  try {
    const end = references.follow(value, '').value;
    return isPlain(end) ? end : undefined;
  } catch (error) {
    if (error instanceof DocumentError) return undefined;
    throw error;
  }
}

/** In OpenAPI 3.0, this is the way to say "that, or null". */
const isOnlyNullable = ({ allOf, properties, nullable, 'x-nullable': xNullable, type }: Plain): boolean =>
  isList(allOf) && allOf.length === 1 && !properties && (!!(nullable ?? xNullable) || [type].flat().includes('null'));

export function heirsIn(components: Plain, home: string, references: References): Heirs {
  const heirs = new Map<unknown, Map<Plain, string>>();
  for (const [name, given] of Object.entries(components)) {
    const schema = endOf(given, references);
    if (!schema || !isList(schema.allOf) || isOnlyNullable(schema)) continue;
    for (const parent of schema.allOf.map(part => endOf(part, references))) {
      const own = heirs.get(parent) ?? new Map<Plain, string>();
      // Its own name, before that of an alias.
      if (schema === given || !own.has(schema)) heirs.set(parent, own.set(schema, below(home, name)));
    }
  }
  return heirs;
}

/** Those that a parent's discriminator chooses among. One with a discriminator of its own stands for its heirs. */
export function descendantsOf(parent: Plain, heirs: Heirs): Map<Plain, string> {
  const found = new Map(heirs.get(parent));
  for (const schema of found.keys()) {
    if (!schema.discriminator) for (const [heir, reference] of heirs.get(schema) ?? []) found.set(heir, reference);
  }
  found.delete(parent);
  return found;
}
