const MAX_ENTRIES = 10_000;
const MAX_LENGTH = 100;

/** A slice of a block's text keeps the whole block alive; this copy does not. */
export const detached = (text: string): string => Buffer.from(text).toString();

/** A project uses the same few names and values again and again, so each is read once. */
export function remembering<T>(
  read: (text: string) => T,
  isKept: (result: T) => boolean = () => true,
): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined) return known;
    const result = read(text);
    if (results.size >= MAX_ENTRIES) results.clear();
    if (text.length <= MAX_LENGTH && isKept(result)) results.set(detached(text), result);
    return result;
  };
}
