/** Looks into parsed JSON or the like, whose shape is not known. */

export const isTable = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The value under the keys, if there is one. */
export const dig = (value: unknown, ...keys: unknown[]): unknown =>
  keys.reduce((inner, key) => Object(inner)[String(key)], value);

/** None for what is no list. */
export const itemsOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

/** Every string in it, but not its keys. */
export function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}
