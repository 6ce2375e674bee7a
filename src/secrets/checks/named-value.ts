/** Judges a value by the name that it is given. The rule matches the name from its telling word on. */
import { looksLikeKey } from "../values/passwords.js";
import { UUID } from "../values/randomness.js";
import { type Check, isMarkedAsSample } from "./check.js";
import { isChosenPassword } from "./named-password.js";
import { ENVIRONMENT_NAME, readStatement, type Statement, surroundingsOf } from "./statement.js";

/** The authorization rule has these. */
const SCHEME = /^(?:Bearer|Basic|Token|Bot) /i;
const SPEAKS_OF_A_SERVICE =
  /api|auth|secret|token|credential|endpoint|service|licen[sc]e|crypt|host|username/i;
const MAX_HINTED_LENGTH = 160;

export const namedValue: Check = (source, span) => {
  const statement = readStatement(source, span);
  if (statement === undefined || SCHEME.test(statement.value)) return undefined;
  const { start, end, value } = statement;
  if (isMarkedAsSample(value) && looksLikeKey(value.replace("EXAMPLE", ""), 12))
    return { start, end, severity: "low" };
  return isGeneratedKey(statement) || isChosenPassword(statement) ? { start, end } : undefined;
};

/** Random values that a telling name is often given, and that are no secrets. */
function isIdentity({ name, value }: Statement): boolean {
  const makesRequestRepeatable = UUID.test(value) && /client_?token$/i.test(name);
  const isContractAddress = /^0x[0-9a-fA-F]{40}$/.test(value);
  const isGitSigningKey = name === "signingkey" && /^[0-9a-fA-F]{8,40}$/.test(value);
  return makesRequestRepeatable || isContractAddress || isGitSigningKey;
}

/** Regexes and format strings are as far from words as keys are. */
function isSymbolic(value: string): boolean {
  const symbols = value.replace(/[A-Za-z0-9]/g, "").length;
  return (
    symbols > value.length * 0.45 || /[[(].*[\])].*[[(].*[\])]|\\[^\\]*\\|\|.*\|/.test(value.slice(0, 100))
  );
}

function isGeneratedKey(statement: Statement): boolean {
  const { kind, value, link, isQuoted, source } = statement;
  if (isIdentity(statement)) return false;
  if (kind === "hint") return isHintedKey(statement) && !isSymbolic(value);
  // Any word can stand beside any other in a list or a sentence.
  const isLoose = /^["'`]?,?\s*$/.test(link) || (!isQuoted && source.syntax === "code");
  return looksLikeKey(value, isLoose ? 16 : 12) && !isSymbolic(value);
}

/** Records are keyed by ids and digests, packages are pinned to commits, and GPG keys go by their fingerprints. */
function isHintedKey(statement: Statement): boolean {
  const { name, value, link, before } = statement;
  if (value.length > MAX_HINTED_LENGTH || (!/^[\w+/=.~-]+$/.test(value) && !ENVIRONMENT_NAME.test(name)))
    return false;
  const isBareKey = /^keys?$/i.test(name) && !/[?&]$/.test(before);
  const isRecordKey = isBareKey && link.includes(":") && /^[0-9a-f-]+$/.test(value);
  if (isRecordKey && !SPEAKS_OF_A_SERVICE.test(surroundingsOf(statement, 120))) return false;
  if (/^[0-9A-F]{40}$/.test(value) || (/^[0-9a-f]{40}$/.test(value) && !/(?:key|login)$/i.test(name)))
    return false;
  return (
    looksLikeKey(value, isBareKey ? 24 : 16) &&
    /\d|[a-z][A-Z]/.test(value) &&
    !/^[A-Z0-9_]+_[A-Z0-9]+$/.test(value)
  );
}
