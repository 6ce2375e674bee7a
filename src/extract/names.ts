/** Thinks of a name for a secret's variable. */
import { nameOf } from "../project/paths.js";
import type { Detection } from "../secrets/detector.js";
import { isIn } from "../secrets/rules/words.js";
import { parentKey } from "../secrets/search/source.js";
import type { Occurrence } from "./slot.js";

export const VARIABLE_NAME = /^[A-Za-z_]\w*$/;

/** Words for the whole that a secret is a part of. */
const WHOLE = /^(?:url|uri|dsn|conn|connection|string|str|endpoint|header|authorization|value)$/;
/** These say nothing of what a secret opens. */
const VAGUE = /^(?:env|environment|headers|args|index|main|src|generic|url|copied|secret)$/;
/** A shell's own, or another program's. */
const TAKEN = /^(?:PWD|PATH|HOME|USER|ENV)$/;

const wordsIn = (text = ""): string[] =>
  (text.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*/g) ?? [])
    .filter(({ length }) => length > 1)
    .map((word) => word.toLowerCase());

/** The variable that the user's own replacement names. */
export const nameIn = (text = ""): string | undefined =>
  text.match(/\b(?!ENV\b)[A-Z][A-Z\d_]{2,}\b/g)?.at(-1);

/** `isPart` says that the setting holds more than the secret, as a URL does. */
export function nameFor(
  { key: setting, rule }: Detection,
  { path, text, start }: Occurrence,
  isPart = false,
): string {
  const key = setting?.replace(/^(?:this|self|process\.env)\./, "");
  if (key !== undefined && !isPart && /^[A-Z][A-Z\d_]+$/.test(key) && !TAKEN.test(key)) return key;
  const ofRule = wordsIn(rule.id);
  const own = wordsIn(key);
  const kept = own.filter((word) => !WHOLE.test(word));
  const isPassword =
    isPart && (ofRule.includes("password") || (ofRule.at(-1) === "url" && ofRule[0] !== "signed"));
  const noun = isPassword ? "password" : isPart ? "token" : ofRule.includes("key") ? "key" : "secret";
  const words =
    kept.length === own.length && kept.length > 0 && (!isPart || kept.at(-1) === "key")
      ? kept
      : [...new Set([...kept, noun])];
  const isProviders = rule.check === undefined && !rule.fallback;
  if (words.length === 1) {
    const owners = [
      isProviders || isIn("services", ofRule[0]) ? ofRule.slice(0, 1) : [],
      wordsIn(parentKey(text, start)),
      wordsIn(nameOf(path).replace(/(?<=.)\..*/, "")),
    ];
    words.unshift(
      ...(owners.find((owner) => owner.length > 0 && !owner.every((word) => VAGUE.test(word))) ?? ["app"]),
    );
  }
  return [...new Set(words)].join("_").toUpperCase();
}
