import type { Preview } from '../../types/plugin.js';
import { bytesOf } from '../../util/blobs.js';
import { isPlain } from '../../util/guards.js';
import { mapValues, omit } from '../../util/records.js';
import { charactersOf, decodeUtf8 } from '../../util/utf8.js';
import { namesCredential } from '../credentials.js';
import { STRING_OR_NUMBER } from '../json.js';
import { MASK } from './connection.js';
import { maskedPairs } from './line.js';

/** Numbers are held as marked texts meanwhile, so that none is rounded. */
function maskedJson(text: string): string {
  try {
    const data: unknown = JSON.parse(
      text.replace(STRING_OR_NUMBER, each => (each[0] === '"' ? each : `"\\u0000${each}"`)),
    );
    if (!isPlain(data) || !Object.keys(data).some(key => namesCredential(key))) return text;
    const masked = mapValues(data, (value, key) => (namesCredential(key) ? MASK : value));
    return JSON.stringify(masked).replace(/"\\u0000(-?\d[\d.e+-]*)"/gi, '$1');
  } catch {
    return text;
  }
}

function maskedParts(bytes: Uint8Array, boundary: string): Uint8Array {
  const mask = (part: string): string =>
    namesCredential(/; name="([^"]*)"/.exec(part)?.[1] ?? '') ? part.replace(/(?<=\r\n\r\n).*/s, `${MASK}\r\n`) : part;
  return Uint8Array.from(charactersOf(bytes).split(boundary).map(mask).join(boundary), each => each.charCodeAt(0));
}

/** The request with a mask for each top-level field of its JSON or its form that is a credential by its name. */
export async function withMaskedBody(request: Preview & { body: Parameters<typeof bytesOf>[0] }): Promise<Preview> {
  const type = request.headers['content-type'] ?? '';
  const bytes = await bytesOf(request.body);
  const boundary = /^multipart.*boundary="?([^";]+)/i.exec(type)?.[1];
  const text = boundary ? undefined : decodeUtf8(bytes);
  const maskedText = text && (/urlencoded/i.test(type) ? maskedPairs(text) : maskedJson(text));
  const body = boundary ? maskedParts(bytes, `--${boundary}`) : (maskedText ?? bytes);
  return { ...request, headers: omit(request.headers, name => name === 'content-length'), body };
}
