/** Tells which of ctxguard's own rules do the job of a rule of gitleaks', going by its name. */
import { isHead } from "../secrets/judge/name.js";
import { builtInRules } from "../secrets/rules/built-in.js";
import { wordsOf } from "../secrets/rules/words.js";
import type { GitleaksConfig, GitleaksRule } from "./gitleaks-config.js";

/** How the two name the same things. */
const SYNONYMS: Readonly<Record<string, string>> = {
  gcp: "google",
  twitter: "x",
  hashicorp: "terraform",
  sendinblue: "brevo",
  new: "newrelic",
  curl: "command",
  rsa: "private",
  ssh: "private",
  ec: "private",
  dsa: "private",
  pgp: "private",
  openssh: "private",
  asymmetric: "private",
};
const GENERAL_WORDS: ReadonlySet<string> = new Set([
  "generic",
  "high",
  "entropy",
  "hardcoded",
  "env",
  "base",
  "api",
  "var",
  "string",
]);

/** A rule for any secret at all, such as `generic-api-key`. */
export function isGeneral({ id }: Pick<GitleaksRule, "id">): boolean {
  const words = wordsOf(id);
  return (
    words[0] === "generic" ||
    (words.length > 0 && words.every((word) => GENERAL_WORDS.has(word) || isHead(word)))
  );
}

/** A rule's name starts with its provider's. */
export function counterpartsOf(id: string): string[] {
  const all = builtInRules();
  if (all.some((rule) => rule.id === id)) return [id];
  if (isGeneral({ id })) return all.flatMap((rule) => (rule.fallback ? rule.id : []));
  const [first = ""] = id.toLowerCase().split(/[-_.]/);
  const provider = SYNONYMS[first] ?? first;
  const isOfProvider = (own: string): boolean =>
    own.startsWith(`${provider}-`) || (provider === "private" && own.includes("-private-"));
  return all.map((rule) => rule.id).filter(isOfProvider);
}

const FEWEST_COPIED = 8;

/** With no `useDefault`, a team had to copy gitleaks' own rules to keep them. */
export const isOldCopy = ({ rules, usesDefault }: GitleaksConfig): boolean =>
  !usesDefault && rules.filter(({ id }) => counterpartsOf(id).length > 0).length >= FEWEST_COPIED;
