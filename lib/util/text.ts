/** Drops the last characters that match `unwanted`. A pattern that ends in `+$` would take quadratic time. */
export function trimEnd(text: string, unwanted: RegExp): string {
  let end = text.length;
  while (end && unwanted.test(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

export const escapeForPattern = (text: string): string => text.replace(/\W/g, '\\$&');

/** A short name for a text: its 64-bit FNV-1a hash, which is not a cryptographic one. */
export function shortDigest(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const character of text) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(character.codePointAt(0) ?? 0)) * 0x100000001b3n);
  }
  return hash.toString(36);
}

/**
 * Cuts a text that is the `literals` with something between each two, and gives those and the gaps by turns.
 * It takes each literal at its first chance, where a pattern with several gaps could take polynomial time.
 */
export function cutAt([first = '', ...literals]: readonly string[], text: string): string[] | undefined {
  const pieces = [first];
  let position = first.length;
  for (const [index, literal] of literals.entries()) {
    const found = index === literals.length - 1 ? text.length - literal.length : text.indexOf(literal, position + 1);
    if (found <= position) return undefined;
    pieces.push(text.slice(position, found), literal);
    position = found + literal.length;
  }
  return pieces.join('') === text ? pieces : undefined;
}
