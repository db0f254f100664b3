import { isList, isPlain, isString, type Plain } from '../../util/guards.js';
import { ownValue } from '../../util/records.js';
import { isReference } from '../read/references.js';
import { CHILDREN, schemasAt, type Schemas } from '../model/schemas.js';
import { literal, propertyKey, type TypeText } from './source-text.js';

/** The values that a discriminator's property has in each of its members. */
export class Discriminators {
  #extended: Set<unknown> | undefined;

  constructor(private readonly schemas: Schemas) {}

  /** For a member of a union that has a discriminator, or undefined when the member says its own value. */
  forMember(owner: Plain, option: unknown, place: string): TypeText | undefined {
    if (!isReference(option)) return undefined;
    const { value } = this.schemas.targetOf(option.$ref, place);
    return isPlain(value) && !this.forChild(value, place) ? this.#tag(owner.discriminator, value, place) : undefined;
  }

  /** For a named schema that extends one with a discriminator. One that is extended in turn has no single value. */
  forChild(schema: Plain, place: string): TypeText | undefined {
    if (!schema.allOf || !this.schemas.named.has(schema)) return undefined;
    const parent = [...this.schemas.reach(schema, ['allOf'], place)].find(
      each => each !== schema && each.discriminator,
    );
    return parent && !this.#isExtended(schema) ? this.#tag(parent.discriminator, schema, place) : undefined;
  }

  #isExtended(schema: Plain): boolean {
    const { named, references } = this.schemas;
    this.#extended ??= new Set(
      [...named].flatMap(([each, { place }]) =>
        schemasAt(each as Plain, ['allOf']).flatMap(part =>
          isReference(part) ? [references.targetOf(part.$ref, place).value] : [],
        ),
      ),
    );
    return this.#extended.has(schema);
  }

  #leadsTo(target: unknown, schema: Plain, place: string): boolean {
    if (!isString(target)) return false;
    try {
      const { components, references } = this.schemas;
      const found = target.includes('#') ? references.targetOf(target, place).value : ownValue(components, target);
      return found === schema || references.follow(found, place).value === schema;
    } catch {
      // A mapping may name a schema that was removed, and that is then no member.
      return false;
    }
  }

  #tag(discriminator: unknown, schema: Plain, place: string): TypeText | undefined {
    // In Swagger 2.0 it is only the property's name.
    const { propertyName, mapping } = isPlain(discriminator)
      ? discriminator
      : { propertyName: discriminator, mapping: undefined };
    if (!isString(propertyName) || schema.oneOf || schema.anyOf || schema[CHILDREN]) return undefined;
    const mapped = Object.entries(mapping ?? {}).flatMap(([value, target]) =>
      this.#leadsTo(target, schema, place) ? value : [],
    );
    const values = mapped.length
      ? mapped
      : [schema['x-ms-discriminator-value'] ?? this.schemas.named.get(schema)?.name];
    const property = this.schemas.propertiesOf(schema, ['allOf'], place).get(propertyName);
    const [type = 'string', allowed, fixed] = ['type', 'enum', 'const'].map(name =>
      this.schemas.keyword(property, name, place),
    );
    const fitting = values.filter(value => !isList(allowed) || allowed.includes(value));
    if (type !== 'string' || fixed !== undefined || !fitting.length || (isList(allowed) && allowed.length === 1)) {
      return undefined;
    }
    return { text: `{ ${propertyKey(propertyName)}: ${fitting.map(literal).join(' | ')} }` };
  }
}
