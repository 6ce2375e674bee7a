/** Every reason to drop, lower or keep a value has a name. A table of signs holds them, in the order that they are tried. */

export type Signs<T> = Readonly<Record<string, (subject: T) => boolean>>;

/** The name of the first sign that the subject shows. */
export function firstSign<T>(signs: Signs<T>, subject: T): string | undefined {
  for (const name in signs) if (signs[name]?.(subject)) return name;
  return undefined;
}

/** Signs that are patterns. A match counts only if the text also passes `isConfirmed`. */
export function patternSigns(
  patterns: Readonly<Record<string, RegExp>>,
  isConfirmed: (text: string) => boolean = () => true,
): Signs<string> {
  return Object.fromEntries(
    Object.entries(patterns).map(([name, pattern]) => [
      name,
      (text: string) => pattern.test(text) && isConfirmed(text),
    ]),
  );
}
