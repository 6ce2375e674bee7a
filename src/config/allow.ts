import { GIT } from "../patterns/gitignore.js";
import type { Secret } from "../secrets/secret.js";
import type { AllowEntry } from "./config.js";

/** Tells whether an entry under the config's `allow` covers a secret. */
export function allowTest(
  entries: readonly AllowEntry[],
): (path: string, secret: Pick<Secret, "key" | "rule" | "otherRule" | "valueMatches">) => boolean {
  const compiled = entries.map((entry) => ({ ...entry, covers: entry.path && GIT.compile(entry.path) }));
  return (path, secret) =>
    compiled.some(
      ({ covers, key, rule, value }) =>
        (key === undefined || key === secret.key) &&
        (rule === undefined || rule === secret.rule || rule === secret.otherRule) &&
        (value === undefined || secret.valueMatches?.includes(value)) &&
        (covers === undefined || covers(path)?.reopens === false),
    );
}
