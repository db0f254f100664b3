/** A list that grows in constant time and shares its past, so that a long chain of steps costs no copying. */
export type List<T> = { readonly last: T; readonly before: List<T> } | undefined;

export const append = <T>(before: List<T>, last: T): List<T> => ({ last, before });

/** The items in order, or only those appended after `since`. */
export function toArray<T>(list: List<T>, since?: List<T>): T[] {
  const items: T[] = [];
  for (; list && list !== since; list = list.before) items.push(list.last);
  return items.reverse();
}
