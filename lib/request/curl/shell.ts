import { charactersOf } from '../../util/utf8.js';

// Text for a POSIX shell.

export const quote = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** A command that writes exactly these bytes. It keeps the line one line, and free of control characters. */
export function printf(bytes: Uint8Array): string {
  const escape = (character: string): string => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  let text = '';
  // In slices, since a replacement holds a list of all its pieces.
  for (let start = 0; start < bytes.length; start += 8192) {
    text += charactersOf(bytes.subarray(start, start + 8192)).replace(/[^ -~]|[\\%'!-]/g, escape);
  }
  return `printf '${text}'`;
}
