import { NO_LOCATION, parseUrl } from '../request/base.js';
import { decodeText } from '../request/segments.js';
import { decodeUtf8 } from '../util/utf8.js';

// The name under which a reply is saved, by RFC 6266 and RFC 8187.

/** A quoted value may hold a semicolon. One that is not quoted may hold a space, as careless servers write it. */
const PARAMETER = /(?:^|;)\s*([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/gs;

/** A header holds bytes, one a character. Undefined when they are not UTF-8. */
const asUtf8 = (bytes: string): string | undefined =>
  /[^\0-\xff]/.test(bytes) ? bytes : decodeUtf8(Uint8Array.from(bytes, byte => byte.charCodeAt(0)));

/** Undefined for a value that is broken, or is in another charset. */
function decodeExtended(value = ''): string | undefined {
  const [, charset, escaped = ''] = /^(utf-?8|iso-8859-1)'[\w-]*'(.*)$/is.exec(value) ?? [];
  if (!charset || /%(?![\da-f]{2})/i.test(escaped)) return undefined;
  const bytes = escaped.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return /^utf/i.test(charset) ? asUtf8(bytes) : bytes;
}

/** With no folder or drive, and nothing that hides or reorders its letters. Empty when no name is left. */
function withinFolder(given = ''): string {
  const visible = given.replace(/[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu, '');
  const name = (visible.split(/[/\\]/).at(-1) ?? '').replace(/^(\s*[a-z]:)+/i, '').trim();
  return /[^.\s]/.test(name) ? name : '';
}

export function fileNameOf(disposition: string, url: string): string {
  const parameters = [...disposition.matchAll(PARAMETER)];
  const valueOf = (wanted: string): string | undefined => {
    const [, , quoted, bare] = parameters.find(([, name]) => name?.toLowerCase() === wanted) ?? [];
    return quoted?.replace(/\\(.)/gs, '$1') ?? bare;
  };
  const plain = valueOf('filename') ?? '';
  const segment = parseUrl(url, NO_LOCATION)?.pathname.split('/').findLast(Boolean) ?? '';
  const names = [decodeExtended(valueOf('filename*')?.trim()), asUtf8(plain) ?? plain, decodeText(segment)];
  return names.map(withinFolder).find(Boolean) ?? 'download';
}
