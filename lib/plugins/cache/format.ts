import { decodeLoosely, UTF8 } from '../../reply/charset.js';
import { concat, toByteText } from '../../util/bytes.js';
import { isNumber, isString, type Plain } from '../../util/guards.js';
import { toBytes } from '../../util/streams.js';
import { StoredReply, type ReplyRecord } from './stored-reply.js';

// What a user's store holds. Later releases must read version 1: spec/plugins/cache/version-1.json is a sample.

const VERSION = 1;

/** The replies that one caller has for one URL, a variant each. It counts only while its marker has the same generation. */
export interface Entry {
  readonly markerKey: string;
  readonly generation: string;
  readonly replies: readonly StoredReply[];
}

/** One for each URL. Deleting it invalidates every caller's entry at once. */
export interface Marker {
  readonly generation: string;
  readonly expiresAt: number;
}

const toBase64 = (bytes: Uint8Array): string => btoa(toByteText(bytes));

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const decoded = atob(text);
  const bytes = new Uint8Array(decoded.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = decoded.charCodeAt(index);
  return bytes;
}

/** A reply may repeat its request's query or token, so only who can make that request can read it. A changed byte shows too. */
async function keyFor(identity: string): Promise<CryptoKey> {
  const secret = await crypto.subtle.digest('SHA-256', toBytes(`awaitpoint key\n${identity}`) as BufferSource);
  return crypto.subtle.importKey('raw', secret, 'AES-GCM', false, ['encrypt', 'decrypt']);
}

/** The sealed bytes are a line of JSON, and then the bodies one after another. */
export async function writeEntry({ replies, ...rest }: Entry, identity: string): Promise<string> {
  const records = replies.map(({ record }) => ({ ...record, body: record.body?.length }));
  const plain = concat([
    toBytes(`${JSON.stringify({ ...rest, records })}\n`),
    ...replies.flatMap(({ record }) => record.body ?? []),
  ]);
  const iv = crypto.getRandomValues(new Uint8Array(12));
  const sealed = await crypto.subtle.encrypt({ name: 'AES-GCM', iv }, await keyFor(identity), plain);
  return JSON.stringify({ version: VERSION, iv: toBase64(iv), sealed: toBase64(new Uint8Array(sealed)) });
}

function readEnvelope(value: unknown): Plain | undefined {
  try {
    const envelope = JSON.parse(value as string) as Plain;
    return envelope.version === VERSION ? envelope : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined for a value that is missing, corrupt or of an unknown version. */
export async function readEntry(value: unknown, identity: string): Promise<Entry | undefined> {
  const { iv, sealed } = readEnvelope(value) ?? {};
  if (!isString(iv) || !isString(sealed)) return undefined;
  try {
    const plain = new Uint8Array(
      await crypto.subtle.decrypt({ name: 'AES-GCM', iv: fromBase64(iv) }, await keyFor(identity), fromBase64(sealed)),
    );
    let offset = plain.indexOf(10) + 1;
    const { records, ...rest } = JSON.parse(decodeLoosely(plain.subarray(0, offset), UTF8)) as Omit<
      Entry,
      'replies'
    > & {
      records: (Omit<ReplyRecord, 'body'> & { body?: number })[];
    };
    const replies = records.map(({ body: length, ...record }) => {
      const body = length === undefined ? undefined : plain.subarray(offset, (offset += length));
      return new StoredReply({ ...record, body });
    });
    return { ...rest, replies };
  } catch {
    return undefined;
  }
}

export const writeMarker = (marker: Marker): string => JSON.stringify({ version: VERSION, ...marker });

export function readMarker(value: unknown): Marker | undefined {
  const { generation, expiresAt } = readEnvelope(value) ?? {};
  return isString(generation) && isNumber(expiresAt) ? { generation, expiresAt } : undefined;
}
