// UTF-8, also where the platform has no TextEncoder or TextDecoder, as jsdom and React Native may not.

/** Bytes as one character each. That is what a header holds, and what `btoa` takes. */
export function charactersOf(bytes: Uint8Array): string {
  let text = '';
  // In slices, since a call takes only so many arguments.
  for (let start = 0; start < bytes.length; start += 8192) {
    text += String.fromCharCode(...bytes.subarray(start, start + 8192));
  }
  return text;
}

export function encodeUtf8(text: string): Uint8Array {
  if (globalThis.TextEncoder) return new TextEncoder().encode(text);
  const wellFormed = text.replace(/[\ud800-\udfff]/gu, '\ufffd');
  return Uint8Array.from(unescape(encodeURIComponent(wellFormed)), character => character.charCodeAt(0));
}

let decoder: TextDecoder | undefined;

/** Undefined when the bytes are not UTF-8. A byte-order mark stays in the text. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    if (!globalThis.TextDecoder) return decodeURIComponent(escape(charactersOf(bytes)));
    return (decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })).decode(bytes);
  } catch {
    return undefined;
  }
}
