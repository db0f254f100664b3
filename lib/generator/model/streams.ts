import { isList, isPlain, isString, type Plain } from '../../util/guards.js';
import { COMPOSITIONS } from './keywords.js';
import { isEventStream, type Media } from './media.js';
import type { Schemas } from './schemas.js';

// What a document says of the lines or the events of a reply.

/** One kind of event. */
export interface EventKind {
  /** Undefined for any name. */
  readonly names: readonly string[] | undefined;
  /** The schema of its payload. */
  readonly data: unknown;
}

export interface Stream {
  /** The schemas that a line, or an event's payload, may have. */
  readonly items: readonly unknown[];
  /** Where events are described whole. */
  readonly events?: readonly EventKind[];
  /** Whether the lines are the rows of a list that the document describes. */
  readonly isRows?: boolean;
}

const EVENT_FIELDS = /^(event|data|id|retry)$/;

/** It ends a stream, and is never given to the loop. */
const END_OF_JSON = '[DONE]';

class StreamReader {
  constructor(
    private readonly media: Media,
    private readonly schemas: Schemas,
  ) {}

  #keyword(schema: unknown, name: string): unknown {
    return this.schemas.keyword(schema, name, this.media.place);
  }

  #literals(schema: unknown): readonly unknown[] | undefined {
    const [only, listed] = [this.#keyword(schema, 'const'), this.#keyword(schema, 'enum')];
    return only === undefined ? (isList(listed) ? listed : undefined) : [only];
  }

  /** A discriminator's tag is in one part of a schema, and `event: string` in another. */
  #narrowestName(schema: unknown): unknown {
    const countOf = (name: unknown): number => this.#literals(name)?.length ?? 0;
    return [...this.schemas.reach(schema, ['allOf'], this.media.place)]
      .map(({ properties }) => (properties as Plain | undefined)?.event)
      .filter(countOf)
      .sort((a, b) => countOf(a) - countOf(b))[0];
  }

  /** The fields of each member of a union: its own, and then those of the unions around it. */
  #members(schema: unknown, around: Plain[] = [], seen = new Set<unknown>()): Plain[][] {
    const own = Object.fromEntries(this.schemas.propertiesOf(schema, ['allOf'], this.media.place));
    const event = this.#narrowestName(schema);
    const fields = [event ? { ...own, event } : own, ...around];
    const union = this.#keyword(schema, 'oneOf') ?? this.#keyword(schema, 'anyOf');
    if (!isList(union) || seen.has(union)) return [fields];
    seen.add(union);
    return union.flatMap(member => this.#members(member, fields, seen));
  }

  /** In an `itemSchema`, `data` is the event's text, and only a `contentSchema` says what that holds. */
  #payload(data: unknown): unknown {
    const isAnyText = this.media.value.itemSchema && this.#keyword(data, 'type') === 'string' && !this.#literals(data);
    return this.#keyword(data, 'contentSchema') ?? (isAnyText ? true : data);
  }

  #isEnd(data: unknown): boolean {
    return [data, this.#payload(data)].some(each => this.#literals(each)?.every(value => value === END_OF_JSON));
  }

  /** Undefined unless each member has `data`, and no field that an event cannot have. */
  #events(envelope: unknown): EventKind[] | undefined {
    const members = this.#members(envelope).map(layers => ({
      own: layers[0] as Plain,
      fields: Object.assign({}, ...layers.toReversed()) as Plain,
    }));
    const isWhole = ({ fields }: { fields: Plain }): boolean =>
      'data' in fields && Object.keys(fields).every(key => EVENT_FIELDS.test(key));
    if (!members.every(isWhole)) return undefined;
    const hasNames = members.some(({ fields }) => this.#literals(fields.event));
    const kinds = members
      .filter(({ fields }) => !this.#isEnd(fields.data))
      .map(({ own, fields }) => ({
        names: this.#literals(fields.event)?.filter(isString) ?? (hasNames && !own.event ? ['message'] : undefined),
        data: this.#payload(fields.data),
      }));
    return kinds.length ? kinds : [{ names: undefined, data: true }];
  }

  /** For an `itemSchema` that has `data` among other fields. */
  #payloads(itemSchema: unknown): unknown[] {
    const data = [...this.schemas.reach(itemSchema, COMPOSITIONS, this.media.place)].flatMap(
      each => (each.properties as Plain | undefined)?.data ?? [],
    );
    const described = data.filter(each => !this.#isEnd(each)).map(each => this.#payload(each));
    return data.length ? (described.some(isPlain) ? described.filter(isPlain) : [true]) : [itemSchema];
  }

  read(): Stream | undefined {
    const { type, value } = this.media;
    const row = this.#keyword(value.schema, 'prefixItems') ? undefined : this.#keyword(value.schema, 'items');
    const events = isEventStream(type) && this.#events(value.itemSchema ?? row ?? value.schema);
    if (events) return { events, items: events.map(({ data }) => data) };
    if (value.itemSchema !== undefined) {
      return { items: isEventStream(type) ? this.#payloads(value.itemSchema) : [value.itemSchema] };
    }
    if (isEventStream(type)) return { items: [value.schema] };
    if (!/nd-?json|jsonl/i.test(type)) return undefined;
    return row ? { items: [row], isRows: true } : { items: [value.schema] };
  }
}

/** Undefined for what is no stream. */
export const streamOf = (media: Media, schemas: Schemas): Stream | undefined => new StreamReader(media, schemas).read();
