/** The source of a regex that matches what any of these does. */
export const either = (...patterns: readonly RegExp[]): string =>
  `(?:${patterns.map(({ source }) => source).join("|")})`;

export const anyOf = (patterns: readonly RegExp[], flags = ""): RegExp =>
  new RegExp(either(...patterns), flags);
