import { charactersOf, decodeUtf8 } from '../util/utf8.js';

export const UTF8 = 'utf-8';

/** The encoding that a byte-order mark names. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if ((bytes[0] ?? 0) < 0xef) return undefined;
  // No platform decodes UTF-32. Its mark is invalid as UTF-8, so it is refused and not misread.
  if (startsWith(0xef, 0xbb, 0xbf) || startsWith(0xff, 0xfe, 0, 0)) return UTF8;
  if (startsWith(0xfe, 0xff)) return 'utf-16be';
  return startsWith(0xff, 0xfe) ? 'utf-16le' : undefined;
}

function knownEncoding(label: string | undefined): string | undefined {
  try {
    return !label || label === UTF8 ? label : new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

const CHARSET = /;\s*charset\s*=\s*["']?([^\s"';,]+)/i;

export const charsetIn = (contentType: string): string | undefined => knownEncoding(CHARSET.exec(contentType)?.[1]);

/** What an XML declaration or an HTML `meta` says, within the first 1,024 bytes. */
function declaredEncoding(bytes: Uint8Array, isHtml: boolean): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  if (start.startsWith('<\0')) return 'utf-16le';
  if (start.startsWith('\0<')) return 'utf-16be';
  const inXml = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(start);
  const inMeta = isHtml && /<meta[^<>]*charset\s*=\s*["']?([\w.:-]+)/i.exec(start.replace(/<!--.*?(-->|$)/gs, ''));
  const encoding = knownEncoding((inMeta || inXml)?.[1]);
  // A declaration that could be read a byte at a time is not in UTF-16, whatever it says.
  return encoding?.startsWith('utf-16') ? UTF8 : encoding;
}

/** Servers put these labels on JSON by default. Text that really is in one is almost never valid as UTF-8. */
export const isSingleByte = (encoding: string): boolean => /^(windows|iso-8859)/.test(encoding);

/** Undefined when the bytes are not valid in that encoding. */
export function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  if (encoding === UTF8) return decodeUtf8(bytes[0] === 0xef && markedEncoding(bytes) ? bytes.subarray(3) : bytes);
  try {
    // Without `stream`, Node.js reads windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

export const decodeLoosely = (bytes: Uint8Array, encoding: string): string =>
  globalThis.TextDecoder ? new TextDecoder(encoding).decode(bytes) : (decodeUtf8(bytes) ?? charactersOf(bytes));

/** The byte-order mark decides, then the header, then the document's own declaration, then UTF-8. */
export function encodingOf(bytes: Uint8Array, type: string, isJson: boolean): string {
  const marked = markedEncoding(bytes);
  if (marked) return marked;
  const labelled = charsetIn(type);
  if (!labelled) {
    return (!isJson && /^$|^[^;]*(xml|html)/i.test(type) && declaredEncoding(bytes, /^text\/html/i.test(type))) || UTF8;
  }
  const isMislabelled = isJson && isSingleByte(labelled) && decodeStrictly(bytes, UTF8) !== undefined;
  return isMislabelled ? UTF8 : labelled;
}
