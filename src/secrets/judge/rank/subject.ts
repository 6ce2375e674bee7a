/** What the signs of rank are read from, and the questions that several of them ask. */
import { anyIn } from "../../rules/words.js";
import type { Match } from "../../search/matcher.js";
import { lineBefore, type Source } from "../../search/source.js";
import { readName, wordsOfName } from "../name.js";
import { readLogin, type ValueKind } from "../values/value.js";
import type { Purpose } from "./paths.js";

export interface Subject {
  readonly source: Source;
  readonly match: Match;
  readonly purpose?: Purpose;
}

export const around = ({ source: { text }, match: { start, end } }: Subject, reach: number): string =>
  `${text.slice(Math.max(0, start - reach), start)} ${text.slice(end, end + reach)}`;

export const before = ({ source, match }: Subject, reach: number): string =>
  lineBefore(source.text, match.start, reach);

export const wordsOfKey = ({ match }: Subject): string[] => wordsOfName(match.key ?? "");

export const kindOf = ({ match }: Subject): ValueKind => match.verdict?.value.kind ?? readLogin(match.value);

/** No provider stands behind such a value, so a test can make its own. */
export const isHomeMade = ({ match: { rule } }: Subject): boolean =>
  rule.homeMade ?? (rule.check !== undefined && rule.check !== "token");

const PASSWORD_CHECKS: ReadonlySet<string | undefined> = new Set([
  "password",
  "url-password",
  "call-arguments",
]);

export const isPassword = (subject: Subject): boolean =>
  PASSWORD_CHECKS.has(subject.match.rule.check) ||
  readName(subject.match.key ?? "") === "sure" ||
  before(subject, 6).toLowerCase() === "basic ";

/** Nobody took care over it. */
export const isWeak = (subject: Subject): boolean => ["words", "chosen", "stock"].includes(kindOf(subject));

export const isForService = (subject: Subject): boolean =>
  subject.match.rule.check === "url-password" ||
  subject.match.rule.check === "password" ||
  anyIn("throwAwayServices", wordsOfKey(subject));
