import type { Keywords } from '../../contract/schema.js';
import { isList, isObject, isPlain, isString } from '../../util/guards.js';
import { ownValue } from '../../util/records.js';
import { hashOf, rotated } from './random.js';
import { anyWord, textsFor, uuidOf, wordsOf } from './words.js';

// What a seeded sample would like at each place, to be fit for a screen. The sampler takes the first wish that is valid.

/** All that a seeded answer depends on. */
export interface Asked {
  readonly seed: string;
  /** The path's last name, such as `orders`. */
  readonly resource: string;
  /** The path's ids, in order. */
  readonly ids: readonly (readonly [name: string, value: string])[];
  /** The body of a write. */
  readonly written: unknown;
  readonly isLaterPage: boolean;
}

const ROWS = 3;

const PERSON = /user|customer|author|person|people|owner|member|employee|contact|account|^me$/;
const WRAPPER = /^(data|result|item|payload|value)$/;

const ID = /^(id|uuid|pk)$/;

/** What would lead to another page. */
const ONWARD = /\b(next|cursor|more|continue|continuation|prev|previous)\b|^(after|before)$/;

/** What the fields around a list say of its one page. */
const AROUND_A_LIST: readonly (readonly [words: RegExp, values: readonly unknown[]])[] = [
  [/^(total|count|(total|number of) (count|items|elements|results|records|rows))$/, [ROWS]],
  [/^((current |total |last )?pages?|page count)$/, [1]],
  [/^(offset|skip|start)$/, [0]],
  [/^(limit|size|per page|page size)$/, [20]],
  [/^(is )?(first|last|success|ok)( page)?$/, [true]],
];

/** A path and a form have only texts. */
const readings = (given: unknown): unknown[] =>
  isString(given) && /^(true|false|-?\d+(\.\d+)?)$/.test(given)
    ? [given, JSON.parse(given.replace(/^0+(?=\d)/, ''))]
    : [given];

interface Place {
  /** The field's name, as words. */
  readonly words: string;
  /** The name of what holds the field. */
  readonly owner: string;
  /** The number of the record that this is in, by its id. A list's row and its own page then agree. */
  readonly record: number;
  /** What the request had for this place. */
  readonly given?: unknown;
  /** Whether this is the reply's own record, and not one inside it. */
  readonly isMain: boolean;
  readonly isRow?: boolean;
  readonly isInRow: boolean;
  readonly isBesideList: boolean;
}

export class Scene {
  constructor(
    private readonly asked: Asked,
    private readonly place: Place = {
      words: wordsOf(asked.resource),
      owner: '',
      record: recordOf(asked.ids.at(-1)?.[1] ?? String(ROWS + 1)),
      given: asked.written,
      isMain: true,
      isInRow: false,
      isBesideList: false,
    },
  ) {}

  /** It steps by one from a record to the next. */
  get number(): number {
    const { seed, resource } = this.asked;
    return (hashOf(`${seed} ${resource}`) % 100_000) + this.place.record;
  }

  /** Unlike `number`, it differs from field to field. */
  get salt(): number {
    return hashOf(`${this.number} ${this.place.owner} ${this.place.words}`);
  }

  get isGiven(): boolean {
    return this.place.given !== undefined;
  }

  /** `hasList` and `keys` are of the object that has the field. */
  field(key: string, keys: readonly string[], hasList: boolean): Scene {
    const { words, owner, given, record, isMain, isRow, isInRow, isBesideList } = this.place;
    const own = isPlain(given) ? ownValue(given, key) : undefined;
    const isWrapped =
      isMain &&
      own === undefined &&
      !keys.includes('id') &&
      (keys.length === 1 || WRAPPER.test(key) || wordsOf(this.asked.resource).startsWith(wordsOf(key)));
    const isAround =
      !isInRow &&
      (isBesideList || (!keys.includes('id') && (hasList || keys.some(each => ONWARD.test(wordsOf(each))))));
    const isPerson = PERSON.test(words) || keys.some(each => /^e.?mail$/i.test(each));
    return new Scene(this.asked, {
      ...this.place,
      words:
        isWrapped && !isAround && WRAPPER.test(key)
          ? words
          : `${isPerson && key === 'name' ? 'person ' : ''}${wordsOf(key)}`,
      owner: isMain || (isInRow && !owner) ? '' : words,
      given: this.#idFor(key) ?? (isWrapped ? (isPlain(given) ? given : undefined) : own),
      // An object inside a record is another record.
      record: isMain || isRow ? record : record + 1 + (hashOf(words) % 5),
      isMain: isWrapped,
      isRow: false,
      isBesideList: isAround,
    });
  }

  /** The path's last id fills the reply's own `id`, and any other the field of its name. */
  #idFor(key: string): string | undefined {
    const { ids } = this.asked;
    if (key === 'id') return this.place.isMain ? ids.at(-1)?.[1] : undefined;
    const isOwn = this.place.isMain || /\bid$/.test(wordsOf(key));
    return ids.findLast(([name]) => isOwn && wordsOf(name) === wordsOf(key))?.[1];
  }

  get rowCount(): number {
    const { given } = this.place;
    return isList(given) ? given.length : this.asked.isLaterPage && this.#isMainList ? 0 : ROWS;
  }

  get #isMainList(): boolean {
    const { isInRow, isMain, isBesideList } = this.place;
    return !isInRow && (isMain || isBesideList);
  }

  row(index: number): Scene {
    const { words, given, record } = this.place;
    const isOfResource = this.#isMainList;
    return new Scene(this.asked, {
      words: isOfResource ? wordsOf(this.asked.resource) : words.replace(/s$/, ''),
      owner: isOfResource ? '' : words,
      record: isOfResource ? index + 1 : record * ROWS + index + 1,
      given: isList(given) ? given[index] : undefined,
      isMain: false,
      isRow: true,
      isInRow: true,
      isBesideList: false,
    });
  }

  /** `undefined` among them is a wish to be left out. An object that has fields of its own is made field by field. */
  *wishes(parts: readonly Keywords[]): Generator {
    const { words, given, record, isBesideList, isInRow } = this.place;
    const isMadeUp = isList(given) || parts.some(part => part.properties ?? part.anyOf ?? part.oneOf);
    if (given !== undefined && !(isObject(given) && isMadeUp)) yield* readings(given);
    const isRows = parts.some(({ type }) => type === 'array');
    if (!isInRow && !isRows && ONWARD.test(words)) yield* [null, false, undefined, ''];
    if (ID.test(words) && !parts.some(part => part.type ?? part.anyOf ?? part.oneOf ?? part.properties)) yield record;
    if (isBesideList && !isRows) yield* AROUND_A_LIST.find(([known]) => known.test(words))?.[1] ?? [];
    for (const { enum: listed = [] } of parts) {
      yield* rotated(
        listed.filter(value => value !== null),
        this.number,
      );
    }
  }

  *scalars(limits: Keywords, type: string, examples: readonly unknown[]): Generator {
    const { words, record } = this.place;
    const { format, pattern, minimum = limits.exclusiveMinimum ?? 0, multipleOf = 1 } = limits;
    const isId = ID.test(words);
    if (type === 'boolean') yield this.salt % 3 > 0;
    else if (type === 'string') {
      if (isId) {
        yield format === 'uuid'
          ? uuidOf(hashOf(this.asked.seed + this.asked.resource), record)
          : String(record).padStart(limits.minLength ?? 0, '0');
      } else yield* [...textsFor(words, format, this.number), ...examples];
      if (!format && !pattern) yield anyWord(this.number + hashOf(words));
    } else {
      const small = isId ? record : 1 + (this.salt % (/\b(count|quantity|qty|rating)$/.test(words) ? 5 : 60));
      for (const each of [small, 1 + (small % 5), 1, 0.5]) {
        yield* [each * multipleOf, Math.max(minimum, 0) + each * multipleOf, -each * multipleOf];
      }
    }
  }
}

/** The digits that end an id, as they end those that are made here. */
function recordOf(id: string): number {
  return Number(/\d{1,6}$/.exec(id)?.[0] ?? hashOf(id) % 1000);
}
