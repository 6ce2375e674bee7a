import { GIT } from "../patterns/gitignore.js";
import { asBytes } from "../project/paths.js";
import { matchingPatterns } from "../secrets/judge/allow.js";
import type { Secret } from "../secrets/secret.js";
import { remembering } from "../support/remember.js";
import type { AllowEntry } from "./config.js";

type Subject = Pick<Secret, "key" | "rule" | "otherRule" | "valueMatches" | "textMatches" | "isTracked">;

/** Tells whether an entry under the config's `allow` covers a secret. */
export function allowTest(entries: readonly AllowEntry[]): (path: string, secret: Subject) => boolean {
  const compiled = entries.map((entry) => ({ ...entry, covers: entry.path && GIT.compile(entry.path) }));
  const pathRegexes = entries.flatMap(({ pathRegex }) => pathRegex ?? []);
  const matchedBy = remembering((path) => matchingPatterns([{ value: asBytes(path) }], pathRegexes)[0] ?? []);
  const passes = (regex: string | undefined, matched: readonly string[] = []): boolean =>
    regex === undefined || matched.includes(regex);
  return (path, secret) =>
    compiled.some(
      ({ covers, key, rule, pathRegex, value, match, line, tracked }) =>
        (!tracked || secret.isTracked?.()) &&
        (key === undefined || key === secret.key) &&
        (rule === undefined || rule.some((id) => id === secret.rule || id === secret.otherRule)) &&
        passes(value, secret.valueMatches) &&
        passes(match, secret.textMatches?.match) &&
        passes(line, secret.textMatches?.line) &&
        (pathRegex === undefined || matchedBy(path).includes(pathRegex)) &&
        (covers === undefined || covers(path)?.reopens === false),
    );
}
