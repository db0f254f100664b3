import { Buffer } from 'node:buffer';
import type { ReplyHead } from '../../reply/sink.js';

// A reply's headers in the two shapes that Node.js and undici give them.

export type Fields = Record<string, string | string[] | undefined>;

export class FieldHeaders {
  constructor(private readonly fields: Fields) {}

  get(name: string): string | null {
    const value = this.fields[name] ?? null;
    return Array.isArray(value) ? value.join(', ') : value;
  }

  *[Symbol.iterator](): Iterator<[string, string]> {
    for (const [name, values] of Object.entries(this.fields)) {
      for (const value of [values ?? []].flat()) yield [name, value];
    }
  }
}

/** A socket gives bytes. Mocks and interceptors may give text, or a list for a repeated header. */
export type RawField = Buffer | string | (Buffer | string)[];

const textOf = (field: RawField = ''): string =>
  Array.isArray(field) ? field.map(textOf).join(', ') : field.toString('latin1');

const toLowerByte = (byte: number): number => (byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte);

/** Compares bytes where it can, since decoding a name costs more than the rest of finding a header. */
function isNamed(field: RawField | undefined, name: string): boolean {
  if (field?.length !== name.length) return false;
  if (!Buffer.isBuffer(field)) return textOf(field).toLowerCase() === name;
  for (let index = 0; index < name.length; index++) {
    if (toLowerByte(field[index] ?? 0) !== name.charCodeAt(index)) return false;
  }
  return true;
}

/** Names and values by turns. Only what is asked for is decoded. */
export class RawHeaders {
  constructor(private readonly raw: readonly RawField[]) {}

  get(name: string): string | null {
    const { raw } = this;
    let found: string | null = null;
    for (let index = 0; index < raw.length; index += 2) {
      if (isNamed(raw[index], name)) {
        found = (found === null ? '' : `${found}, `) + textOf(raw[index + 1]);
      }
    }
    return found;
  }

  *[Symbol.iterator](): Iterator<[string, string]> {
    const { raw } = this;
    for (let index = 0; index < raw.length; index += 2) {
      for (const value of [raw[index + 1]].flat()) yield [textOf(raw[index]), textOf(value)];
    }
  }
}

/** node-fetch's Headers join `set-cookie` values when iterated, and only `raw()` keeps them apart. */
export const rawHeadOf = ({ status, statusText, headers }: ReplyHead): ReplyHead => ({
  status,
  statusText,
  headers: new FieldHeaders((headers as unknown as { raw(): Fields }).raw()),
});
