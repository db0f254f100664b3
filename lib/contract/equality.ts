import { isList, isObject, isString } from '../util/guards.js';
import { jsonFormOf, sortedEntries } from '../util/records.js';

/** Names data so that what is equal as JSON has one name. Each object is read once, however deep it lies. */
export class Equality {
  readonly #ofObjects = new Map<object, string>();
  readonly #ofContents = new Map<string, string>();

  nameOf(given: unknown): string {
    const value = jsonFormOf(given);
    if (!isObject(value)) return isString(value) ? JSON.stringify(value) : String(value);
    const known = this.#ofObjects.get(value);
    if (known) return known;
    const contents = isList(value)
      ? `[${value.map(item => this.nameOf(item)).join()}`
      : `{${sortedEntries(value)
          .map(([key, field]) => JSON.stringify(key) + this.nameOf(field))
          .join()}`;
    const name = this.#ofContents.get(contents) ?? `#${this.#ofContents.size}`;
    this.#ofContents.set(contents, name);
    this.#ofObjects.set(value, name);
    return name;
  }
}
