/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return groups;
}

/** How many of the sorted numbers are at most `limit`. */
export function countUpTo(sorted: readonly number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The items before the first that fails the test. */
export function takeWhile<T>(items: readonly T[], test: (item: T) => boolean): T[] {
  const end = items.findIndex((item) => !test(item));
  return items.slice(0, end < 0 ? items.length : end);
}

/** The first item for each key that is not among the `known`. */
export function newAmong<T, K>(
  items: readonly T[],
  keyOf: (item: T, index: number) => K,
  known: Iterable<K> = [],
): T[] {
  const seen = new Set(known);
  return items.filter((item, index) => {
    const key = keyOf(item, index);
    const isNew = !seen.has(key);
    seen.add(key);
    return isNew;
  });
}

/** For hot code, where the built-in one takes ten times as long. */
export function flatMap<T, U>(items: readonly T[], itemsOf: (item: T) => readonly U[]): U[] {
  const all: U[] = [];
  for (const item of items) for (const inner of itemsOf(item)) all.push(inner);
  return all;
}
