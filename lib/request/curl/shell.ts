// Text for a POSIX shell.

export const quote = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** A command that writes exactly these bytes. It keeps the line one line, and free of control characters. */
export function printf(bytes: Iterable<number>): string {
  const escape = (byte: number): string =>
    byte < 32 || byte > 126 || "\\%'!-".includes(String.fromCharCode(byte))
      ? `\\${byte.toString(8).padStart(3, '0')}`
      : String.fromCharCode(byte);
  return `printf '${Array.from(bytes, escape).join('')}'`;
}
