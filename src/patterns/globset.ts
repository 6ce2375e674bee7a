/** Globs as Rust's `globset` reads them, for Zed and Codex. A malformed one is an error there, not a literal. */
import { type PathTest, PatternError } from "./dialect.js";
import { assertShort, boundedRegex, escapeRegex } from "./regex.js";

/** An escape, a whole class, a `**` that is a segment of its own, or one character. */
const TOKEN = /\\.?|\[[!^]?\]?[^\]]*\]?|(?<=^|[/{,])\*\*(?:\/|$|(?=[,}]))|./gsu;

function classSource(token: string): string {
  const [, negation, members] = /^\[([!^]?)(?![!^]\]$)(.+)\]$/su.exec(token) ?? [];
  if (members === undefined) throw new PatternError("a [ is never closed");
  return `[${negation ? "^" : ""}${members.replace(/[\\[\]^]/g, "\\$&")}]`;
}

export function globsetTest(
  glob: string,
  { starCrossesSlash }: { readonly starCrossesSlash: boolean },
): PathTest {
  assertShort(glob);
  const any = starCrossesSlash ? "." : "[^/]";
  let depth = 0;
  const source = glob.replace(TOKEN, (token) => {
    if (token === "\\") throw new PatternError("it ends in a backslash");
    if (token.startsWith("\\")) return escapeRegex(token.slice(1));
    if (token.startsWith("[")) return classSource(token);
    if (token.startsWith("**")) return token === "**" ? ".*" : "(?:.*/)?";
    depth += Number(token === "{") - Number(token === "}");
    if (depth < 0) throw new PatternError("a } has no {");
    const special: Readonly<Record<string, string>> = {
      "*": `${any}*`,
      "?": any,
      "{": "(?:",
      "}": ")",
      ",": depth > 0 ? "|" : ",",
    };
    return special[token] ?? escapeRegex(token);
  });
  if (depth > 0) throw new PatternError("a { is never closed");
  return boundedRegex(`^(?:${source})$`, "s");
}

export const escapeGlobset = (path: string): string =>
  path.replace(/[*?[{}]/g, "[$&]").replace(/[\\\p{Cc}\p{Cs}]/gu, "?");
