import { remembered } from '../../contract/schema.js';
import type { Discriminator } from '../../openapi/contract-format.js';
import { isList, isPlain, isString, type Plain } from '../../util/guards.js';
import { ownValue } from '../../util/records.js';
import { below } from '../read/document.js';
import { isReference } from '../read/references.js';
import { descendantsOf, endOf } from './heirs.js';
import type { PlacedNotes } from './notes.js';
import { schemasAt, type Schemas } from './schemas.js';

// A discriminator is rewritten as an `anyOf` whose members each require their own tags. A parent gets one of its
// children. Whatever reads a plain union then reads it rightly.

/** A discriminator as the document gives it. */
interface Declared {
  readonly property: string;
  /** Each tag, with the schema that it names, if that exists. */
  readonly mapping: readonly { readonly tag: string; readonly $ref: string; readonly target: Plain | undefined }[];
  /** The member for every other tag. */
  readonly fallback: { readonly $ref: string } | undefined;
}

/** A schema's name, or the tag that Microsoft's documents give in its place. */
type Name = string | number | undefined;

interface Member {
  /** As it stands in the union. */
  readonly written: unknown;
  /** Undefined when no tag of its own chooses it. */
  readonly tags?: readonly unknown[] | undefined;
  /** The schema to which the tags are to be added, where it does not say them yet: the member, or its place in the union. */
  readonly untagged?: Plain | undefined;
  /** A child that may also have the tags of others: those of its own children, or any if a mapping leaves it out. */
  readonly shares?: { readonly child: Plain; readonly withAll: boolean } | undefined;
}

/** The field of a schema that holds the tag. */
interface TagField {
  /** Its `const` or its `enum`. */
  readonly allowed: readonly unknown[] | undefined;
  /** A mapping's keys are texts, though the field may be a number or a boolean. */
  readonly valuesOf: (texts: readonly string[]) => readonly unknown[];
}

class Reader {
  constructor(private readonly schemas: Schemas) {}

  /** Each child asks for its parent's. */
  readonly declaredBy = remembered((schema: Plain) => this.#read(schema));

  #read({ discriminator }: Plain): Declared | undefined {
    // In Swagger 2.0 it is only the property's name.
    const given = isPlain(discriminator) ? discriminator : { propertyName: discriminator };
    if (!isString(given.propertyName)) return undefined;
    const referenceTo = (name: unknown): string =>
      String(name).includes('#') ? String(name) : below(this.schemas.home, String(name));
    const mapping = Object.entries(isPlain(given.mapping) ? given.mapping : {}).map(([tag, name]) => {
      const $ref = referenceTo(name);
      return { tag, $ref, target: this.#end({ $ref }) };
    });
    const fallback = given.defaultMapping ? { $ref: referenceTo(given.defaultMapping) } : undefined;
    return { property: given.propertyName, mapping, fallback: this.#end(fallback) && fallback };
  }

  #end(value: unknown): Plain | undefined {
    return endOf(value, this.schemas.references);
  }

  #ancestry(schema: Plain | undefined, place: string): Set<Plain> {
    return this.schemas.reach(schema, ['allOf'], place);
  }

  #nameOf(written: unknown, place: string): Name {
    if (!isReference(written)) return undefined;
    const { value } = this.schemas.targetOf(written.$ref, place);
    return (this.#end(value)?.['x-ms-discriminator-value'] as Name) ?? this.schemas.named.get(value)?.name;
  }

  /** By this discriminator's mapping, or else by that of a schema that it extends. */
  #mapped(schema: Plain, declared: Declared, place: string): string[] {
    const inherited = [...this.#ancestry(schema, place)].map(each => this.declaredBy(each));
    const lists = [declared, ...inherited.filter(each => each?.property === declared.property)].map(
      each => each?.mapping.flatMap(({ tag, target }) => (target === schema ? tag : [])) ?? [],
    );
    return lists.find(tags => tags.length) ?? [];
  }

  #tagFieldOf(schema: unknown, property: string, place: string): TagField {
    const field = this.schemas.propertiesOf(schema, ['allOf'], place).get(property);
    const [only, listed, type = 'string'] = ['const', 'enum', 'type'].map(key =>
      this.schemas.keyword(field, key, place),
    );
    const allowed = only === undefined ? (isList(listed) ? listed : undefined) : [only];
    const isText = [type].flat().includes('string');
    return {
      allowed,
      valuesOf: texts =>
        allowed?.filter(value => texts.includes(String(value))) ??
        (isText
          ? texts
          : texts.filter(text => /^(true|false|0|-?[1-9]\d*)$/.test(text)).map((text): unknown => JSON.parse(text))),
    };
  }

  #hasChildren(schema: Plain, { property }: Declared): boolean {
    return this.declaredBy(schema)?.property === property && this.schemas.heirs.has(schema);
  }

  #member(written: unknown, owner: Plain, declared: Declared, names: readonly unknown[], place: string): Member {
    const schema = this.#end(written);
    if (!schema || schema === this.#end(declared.fallback)) return { written };
    const { allowed, valuesOf } = this.#tagFieldOf(written, declared.property, place);
    const [mapped, name] = [this.#mapped(schema, declared, place), this.#nameOf(written, place)];
    const isUnion = schema.oneOf ?? schema.anyOf ?? (this.#hasChildren(schema, declared) || undefined);
    // An enum that names other members is theirs too.
    const isOwn = allowed && !names.some(other => other !== name && allowed.includes(other));
    const wanted = mapped.length ? mapped : name === undefined || isUnion || isOwn ? [] : [String(name)];
    const tags = valuesOf(wanted);
    if (!tags.length || tags.length === allowed?.length) {
      return { written, tags: allowed?.length ? allowed : undefined };
    }
    // A child has its tag wherever it is used. One that a mapping leaves out may only be the parent with more fields.
    const isChild = this.#ancestry(schema, place).has(owner);
    const isLeftOut = !mapped.length && declared.mapping.length > 0;
    if (isChild && !isLeftOut && !this.schemas.heirs.has(schema)) return { written, tags, untagged: schema };
    const copy = { ...(written as Plain) };
    return { written: copy, tags, untagged: copy, shares: isChild ? { child: schema, withAll: isLeftOut } : undefined };
  }

  #childrenOf(parent: Plain, { mapping }: Declared, place: string): unknown[] {
    const children = new Map<Plain | undefined, string>();
    for (const { target, $ref } of mapping) {
      if (target !== parent && this.#ancestry(target, place).has(parent)) children.set(target, $ref);
    }
    for (const [heir, $ref] of descendantsOf(parent, this.schemas.heirs)) {
      if (!children.has(heir)) children.set(heir, $ref);
    }
    // Some tools repeat a parent's mapping on each child. Any other mapping means a union, though nothing extends it.
    if (!children.size && !parent.allOf && !mapping.some(({ target }) => target === parent)) {
      for (const { target, $ref } of mapping) if (target) children.set(target, $ref);
    }
    return [...children.values()].map($ref => ({ $ref }));
  }

  /** The parent as a member of its own union, for the tags that name no child. */
  #itself(parent: Plain, declared: Declared, children: readonly unknown[], place: string): Member[] {
    const { mapping, property } = declared;
    const name = (parent['x-ms-discriminator-value'] as Name) ?? this.schemas.named.get(parent)?.name;
    const taken = new Set([parent, ...children.map(child => this.#end(child))]);
    const others = mapping.filter(({ target }) => target && !taken.has(target));
    const mapped = [...this.#mapped(parent, declared, place), ...others.map(({ tag }) => tag)];
    const wanted = mapped.length || mapping.length || name === undefined ? mapped : [String(name)];
    const tags = this.#tagFieldOf(parent, property, place).valuesOf(wanted);
    const written = {};
    return tags.length ? [{ written, tags, untagged: written }] : [];
  }

  membersOf(owner: Plain, declared: Declared, place: string): Member[] {
    const listed = (owner.oneOf ?? owner.anyOf) as unknown[] | undefined;
    const options = [...(listed ?? this.#childrenOf(owner, declared, place))];
    if (!options.length) return [];
    const fallback = this.#end(declared.fallback);
    if (fallback && !options.some(each => this.#end(each) === fallback)) {
      options.push(fallback === owner ? { type: 'object' } : declared.fallback);
    }
    const names = options.map(each => this.#nameOf(each, place));
    const members = options.map(each => this.#member(each, owner, declared, names, place));
    return listed ? members : [...members, ...this.#itself(owner, declared, options, place)];
  }
}

function requireTag(schema: Plain, property: string, tags: readonly unknown[] | undefined): void {
  const tagged = { required: [property], properties: { [property]: { enum: tags } } };
  schema.allOf = [...((ownValue(schema, 'allOf') as unknown[] | undefined) ?? []), tagged];
}

/** Undefined when one of them takes any tag. */
const tagsIn = (members: readonly Member[]): unknown[] | undefined =>
  members.every(({ tags }) => tags) ? members.flatMap(({ tags = [] }) => tags) : undefined;

/** Microsoft's documents put it in the part of an `allOf` that holds the schema's own fields. */
function hoistDiscriminator(schema: Plain): void {
  const part = schemasAt(schema, ['allOf']).find(each => each.discriminator && !each.oneOf && !each.anyOf);
  if (!part || isReference(part) || (schema.discriminator ?? schema.oneOf ?? schema.anyOf)) return;
  schema.discriminator = part.discriminator;
  delete part.discriminator;
}

/** `all` has each schema, with its place. */
export function settleDiscriminators(all: ReadonlyMap<Plain, string>, schemas: Schemas, notes: PlacedNotes): void {
  const reader = new Reader(schemas);
  for (const schema of all.keys()) hoistDiscriminator(schema);
  // All are read before any is changed.
  const unions = [...all].flatMap(([owner, place]) => {
    const declared = reader.declaredBy(owner);
    const members = declared && !(owner.oneOf && owner.anyOf) ? reader.membersOf(owner, declared, place) : [];
    return declared && members.length ? [{ owner, place, declared, members }] : [];
  });
  for (const { owner, place, declared, members } of unions) {
    const { property, mapping } = declared;
    const known = tagsIn(members)?.map(String);
    if (known && mapping.some(({ tag }) => !known.includes(tag))) {
      notes.add(place, 'maps a tag to a schema that is missing or is none of its members, so that tag is refused');
    }
    for (const member of members) {
      const { untagged, tags, shares } = member;
      if (untagged) requireTag(untagged, property, tags);
      if (!shares) continue;
      const heirs = descendantsOf(shares.child, schemas.heirs);
      const isHeir = ({ written }: Member): boolean => heirs.has(endOf(written, schemas.references) as Plain);
      const shared = tagsIn(shares.withAll ? members : [member, ...members.filter(isHeir)]);
      if (shared) requireTag(shares.child, property, shared);
    }
    delete owner.oneOf;
    owner.anyOf = members.map(({ written }) => written);
    const discriminator: Discriminator = { property, tags: members.map(({ tags }) => tags ?? null) };
    schemas.discriminators.set(owner, discriminator);
  }
}
