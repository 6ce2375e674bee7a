const MAX_ENTRIES = 10_000;
const MAX_LENGTH = 100;

/** A slice of a block's text keeps the whole block alive; this copy does not. */
export const detached = (text: string): string => ` ${text}`.slice(1);

/** A project uses the same few names and values again and again, so each is read once. Of the others, only the last is kept. */
export function remembering<T>(
  read: (text: string) => T,
  isKept: (result: T) => boolean = () => true,
): (text: string) => T {
  const results = new Map<string, T>();
  let last: readonly [text: string, result: T] | undefined;
  return (text) => {
    const known = last?.[0] === text ? last[1] : results.get(text);
    if (known !== undefined) return known;
    const result = read(text);
    if (results.size >= MAX_ENTRIES) results.clear();
    if (text.length <= MAX_LENGTH && isKept(result)) results.set(detached(text), result);
    else last = [text, result];
    return result;
  };
}
