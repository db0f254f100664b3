export const UTF8 = 'utf-8';

const strictUtf8 = /* @__PURE__ */ new TextDecoder(UTF8, { fatal: true });

/** The byte-order mark decides, else the charset, else UTF-8. */
export function encodingOf({ 0: first, 1: second, 2: third, 3: fourth }: Uint8Array, contentType: string): string {
  if (first === 0xef && second === 0xbb && third === 0xbf) return UTF8;
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // No platform decodes UTF-32. Its mark is invalid as UTF-8, so it is refused and not misread.
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? UTF8 : 'utf-16le';
  const label = /;\s*charset\s*=\s*["']?([^\s"';,]+)/i.exec(contentType)?.[1];
  try {
    return !label || label === UTF8 ? UTF8 : new TextDecoder(label).encoding;
  } catch {
    return UTF8;
  }
}

/** Undefined when the bytes are not valid in that encoding. */
export function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    if (encoding === UTF8) return strictUtf8.decode(bytes);
    // Without `stream`, Node reads windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

export const decodeLoosely = (bytes: Uint8Array, encoding: string): string => new TextDecoder(encoding).decode(bytes);
