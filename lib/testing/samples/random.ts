/** FNV-1a, with a last mix so that near texts give far numbers. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> 1;
}

/** Gives whole numbers from `least` to `most`, the same ones for the same salt. */
export function randomFrom(salt: string): (least: number, most: number) => number {
  let count = 0;
  return (least, most) => least + ((hashOf(`${count++} ${salt}`) >>> 4) % (most - least + 1));
}

/** The list from its item `at` on, and then round. */
export const rotated = <Item>(list: readonly Item[], at: number): Item[] => [
  ...list.slice(at % list.length),
  ...list.slice(0, at % list.length),
];
