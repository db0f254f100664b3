/** A list that grows in constant time and shares its past, so that a long chain of steps costs no copying. */
export type List<T> = (T & { readonly before: List<T> }) | undefined;

/** The items in order, or only those added after `since`. */
export function toArray<T>(list: List<T>, since?: List<T>): T[] {
  const items: T[] = [];
  for (; list && list !== since; list = list.before) items.push(list);
  return items.reverse();
}
