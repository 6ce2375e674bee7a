/** What a file teaches: its secrets as known values, and which of its findings are harmless. */
import { type Detection, type Detector, reported } from "../detector.js";
import { hasAllowMarker, matchingPatterns } from "../judge/allow.js";
import { fixedPrefix } from "../judge/checks/tokens.js";
import { isOfOtherKind, namesNoSecret } from "../judge/name.js";
import { purposeOf } from "../judge/rank/paths.js";
import { rankOf } from "../judge/rank/rank.js";
import { isStockAtHeart } from "../judge/values/chosen.js";
import { looksRandom, UUID, WORDY, wordiness } from "../judge/values/randomness.js";
import { readLogin, readValue } from "../judge/values/value.js";
import { knownShare } from "../judge/values/vocabulary.js";
import { isAtLeast, type Severity } from "../rules/rule.js";
import { anyIn, isIn, wordsOf } from "../rules/words.js";
import { lineBefore, type Source } from "../search/source.js";
import type { Secret } from "../secret.js";
import { nameAt } from "../syntax/name.js";
import { pairsOf } from "../syntax/pairs.js";
import type { Known, KnownKind } from "./known.js";
import { withoutPercents } from "./known-values.js";

/** What makes a secret one that a scan would report. */
export interface Policy {
  readonly detector: Detector;
  readonly minSeverity: Severity;
  /** The `value` regexes under the config's `allow`. */
  readonly valuePatterns: readonly string[];
  isListed(path: string, secret: Pick<Secret, "key" | "rule" | "valueMatches">): boolean;
  /** Whether a value that looks made up is taken for real in this file. */
  isPrivate(path: string): boolean;
}

type Found = Pick<Detection, "start" | "end" | "key" | "value" | "wrapper">;

function notAllowed<T extends Found>(
  policy: Policy,
  source: Source,
  all: readonly T[],
  ruleOf: (each: T) => string,
): T[] {
  const unmarked = all.filter((each) => !hasAllowMarker(source.text, each.wrapper ?? each));
  const matches = unmarked.length === 0 ? [] : matchingPatterns(unmarked, policy.valuePatterns);
  return unmarked.filter(
    (each, index) =>
      !policy.isListed(source.path, { key: each.key, rule: ruleOf(each), valueMatches: matches[index] }),
  );
}

/** Those that a scan would report, each with the severity that it would have. */
export function reportable(
  policy: Policy,
  source: Source,
  all: readonly Detection[],
  isPrivate?: boolean,
): Detection[] {
  const severe = all.filter((each) => isAtLeast(each.severity, policy.minSeverity));
  if (severe.length === 0) return severe;
  const purpose = purposeOf(source.path);
  return notAllowed(policy, source, severe, ({ rule }) => rule.id).flatMap((each) => {
    const rank = rankOf(source, each, purpose);
    const isQuiet = rank.whyQuiet !== undefined && !(isPrivate ?? policy.isPrivate(source.path));
    const severity = isQuiet ? "low" : rank.severity;
    return isAtLeast(severity, policy.minSeverity) ? { ...each, severity } : [];
  });
}

const SHORTEST = 4;
const SHORTEST_WITH_COPIES = 8;
const SHORTEST_GENERATED = 12;
const SHORTEST_PHRASE = 20;
const LEAD = 16;
const SHORTEST_CHOSEN = 6;
const ONE_SHORT_WORD = /^[A-Za-z][a-z]{0,8}$/;
const DIGIT = /\d/;
const LABEL = /^[\w.-]{1,60}$/;
const LINE_BREAK = /(?:\\r)?\\n|[\r\n]/;
/** A URL's host, `sk-ant-api03-`, `django-insecure-` and a JWT's header. */
const READABLE_START = /^(?:eyJ[\w-]+\.|(?:\w+:\/\/)?(?:[a-z]{2,}\d{0,2}[-_.:/]+){2,}|[a-z]{4,}\d{0,2}[_:])/;
/** Every key of a kind starts with the same bytes. */
const HEADER_OF_KEY = 48;

const isEverydayWord = (value: string): boolean =>
  (["common", "stock", "terms", "standIns", "credentialWords", "services"] as const).some((list) =>
    isIn(list, value.toLowerCase()),
  );

function kindOf(value: string, isElsewhere: boolean): KnownKind {
  const kind = readLogin(value);
  if (kind === "generated" || kind === "hex") return "generated";
  if (value.length >= SHORTEST_GENERATED && kind !== "phrase" && wordiness(value) < WORDY) return "generated";
  const isCommon =
    isEverydayWord(value) || kind === "stock" || kind === "filler" || (kind === "words" && isElsewhere);
  if (isCommon) return "common";
  return value.length < SHORTEST_CHOSEN || (kind === "words" && ONE_SHORT_WORD.test(value))
    ? "short"
    : "chosen";
}

/** Whether ordinary text is unlikely to hold a chosen password by chance. */
function isDistinct(value: string): boolean {
  const kind = readValue(value);
  if (kind === "phrase") return true;
  if (value.length >= SHORTEST_PHRASE) return kind !== "words" && knownShare(value) < 0.6;
  return (
    kind !== "words" &&
    value.length >= SHORTEST_WITH_COPIES &&
    (DIGIT.test(value) || looksRandom(value)) &&
    !isStockAtHeart(value) &&
    knownShare(value) < 0.6
  );
}

type Details = Pick<Known, "label" | "key" | "lead" | "offset" | "severity">;

/** `isElsewhere` says that its file also has it where it is no secret, as a user's or the project's name. */
export function knownFrom(value: string, details: Details, prefix = "", isElsewhere = false): Known[] {
  const lines = value.split(LINE_BREAK);
  if (lines.length > 1) return linesOfKey(lines, details);
  if (value.length < SHORTEST) return [];
  const kind = kindOf(value, isElsewhere);
  const readable = Math.max(prefix.length, READABLE_START.exec(value)?.[0].length ?? 0);
  const publicLength = value.length - readable >= SHORTEST_GENERATED ? readable : 0;
  return [
    {
      ...details,
      value,
      kind,
      publicLength,
      hasCopies: kind === "generated" || (kind === "chosen" && isDistinct(value)),
    },
  ];
}

/** A key is often shown in part, or with a number before each line. Its last full line stands for all of it. */
function linesOfKey(all: readonly string[], details: Details): Known[] {
  const lines = all
    .map((line) => line.trim())
    .filter((line) => line.length >= SHORTEST && !line.includes("-----") && !line.includes(": "));
  const telling = lines.findLast(({ length }) => length === lines[0]?.length);
  return lines.map((value, index) => ({
    ...details,
    value,
    kind: value.length >= SHORTEST_WITH_COPIES ? "generated" : "short",
    publicLength:
      index === 0 && lines.length > 1 ? Math.min(HEADER_OF_KEY, value.length - SHORTEST_GENERATED) : 0,
    hasCopies: value === telling,
  }));
}

/** One that is commented out is often last week's key, which still works. */
const NAME_OF_VARIABLE = /^(?:\xef\xbb\xbf)?[ \t#]*(?:export )?([A-Za-z_][\w.]*)(?=[ \t]*=)/dgm;
const SHORTEST_HEX_KEY = 24;

function isPublicOrId(name: string, value: string): boolean {
  const words = wordsOf(name);
  return (
    namesNoSecret(words) ||
    anyIn("publicVariables", words) ||
    anyIn("digests", words) ||
    (words.at(-1) === "key" && isOfOtherKind(words.slice(0, -1))) ||
    UUID.test(value) ||
    isIn("idPrefixes", value.slice(0, Math.max(0, value.indexOf("_")))) ||
    (readValue(value) === "hex" && value.length < SHORTEST_HEX_KEY)
  );
}

/** A developer's own env file holds generated values for one reason, whatever their names. */
function dullValues(source: Source, detections: readonly Detection[]): Found[] {
  const named = detections.filter(({ rule }) => rule.check !== "unnamed");
  return Array.from(source.text.matchAll(NAME_OF_VARIABLE)).flatMap(({ 1: key = "", indices }) => {
    const [start = 0, end = 0] = indices?.[1] ?? [];
    const name = nameAt(source.text, { start, end });
    const [pair] = name ? pairsOf(source, name) : [];
    if (pair === undefined || named.some((each) => each.start < pair.end && pair.start < each.end)) return [];
    const { value } = pair;
    const isDull =
      ["generated", "hex"].includes(readValue(value)) && !value.includes(" ") && !isPublicOrId(key, value);
    return isDull ? { start: pair.start, end: pair.end, key, value } : [];
  });
}

const LONG_ENV_FILE = 4096;
const SHORTEST_PART = 400;
const START_OF_SETTING = /\n(?=[A-Z_][A-Z\d_]{2,38}=[^=\r\n])/g;

/** A long env file is judged in parts, each from the start of a setting, so that one value does not cost them all. */
export function partsOf({ text, family }: Source): string[] {
  if (family.id !== "env" || text.length <= LONG_ENV_FILE) return [text];
  const parts: string[] = [];
  for (let start = 0; start < text.length; ) {
    START_OF_SETTING.lastIndex = start + SHORTEST_PART;
    const end = START_OF_SETTING.test(text) ? START_OF_SETTING.lastIndex : text.length;
    parts.push(text.slice(start, end));
    start = end;
  }
  return parts;
}

const ALL_BUT_PLAIN_VALUES = /^[ \t]*(?:export )?\w+=["']?|["']?\r?$|^#[ \w,.'()-]*$/gm;
const ONLY_PLAIN_VALUES = /^[\w+/=.\n-]*$/;

/** Its values that are long enough to have copies; nothing if some value is more than one plain word, and may hold a secret. */
export function plainValuesIn(text: string): string[] | undefined {
  const values = text.replace(ALL_BUT_PLAIN_VALUES, "");
  return ONLY_PLAIN_VALUES.test(values)
    ? values
        .split("\n")
        .filter((value) => value.length >= (DIGIT.test(value) ? SHORTEST_WITH_COPIES : SHORTEST_GENERATED))
    : undefined;
}

/** Those of a list, of `user:key` and of `base64:key`, which a program uses by themselves. */
const keysWithin = (value: string): string[] =>
  value
    .split(/[,:;#]/)
    .filter(
      (part) =>
        part !== value && part.length >= SHORTEST_PHRASE && ["generated", "hex"].includes(readValue(part)),
    );

export interface Lesson {
  readonly known: readonly Known[];
  /** How many secrets those come from. */
  readonly count: number;
  /** The values that the project has called no secret, and those that are `low` there. */
  readonly allowed: readonly string[];
  readonly low: readonly string[];
}

/** `isPrivate` stands for what the policy would say of the file. */
export function lessonOf(policy: Policy, source: Source, isPrivate?: boolean): Lesson {
  const { text } = source;
  const all = policy.detector.detect(source);
  const secrets = reportable(policy, source, all, isPrivate);
  const generated =
    source.family.id === "env" || source.path.endsWith(".envrc") ? dullValues(source, all) : [];
  const isOwn = generated.length > 0 && (isPrivate ?? policy.isPrivate(source.path));
  const dull = isOwn ? notAllowed(policy, source, generated, () => "generic-secret") : [];
  // A name is shown, and what is a name on one line can be the password on another.
  const values = new Set(all.map(({ value }) => value));
  const detailsOf = ({ key, start }: Found, otherLabel: string, severity: Severity): Details => {
    const shown = key !== undefined && LABEL.test(key) && !values.has(key) ? key : undefined;
    return {
      key: shown,
      label: shown ?? otherLabel,
      lead: lineBefore(text, start, LEAD),
      offset: start,
      severity,
    };
  };
  const known = secrets.flatMap((secret) => {
    const { value, rule, severity } = secret;
    const { start, end } = reported(secret);
    const details = detailsOf({ ...secret, start }, rule.id, severity);
    const isElsewhere =
      value.length < SHORTEST_PHRASE &&
      text.split(value).length - 1 > secrets.filter((each) => each.value === value).length;
    const prefix = rule.check === undefined ? fixedPrefix(rule, value) : "";
    const wholes = new Set([value, text.slice(start, end), withoutPercents(value)]);
    return [
      ...[...wholes].flatMap((each) => knownFrom(each, details, prefix, isElsewhere)),
      ...(rule.check === "named-value" ? keysWithin(value) : []).flatMap((each) => knownFrom(each, details)),
    ];
  });
  const starts = new Set([...secrets, ...dull].map(({ start }) => start));
  const others = all.filter(({ start }) => !starts.has(start));
  const low = notAllowed(policy, source, others, ({ rule }) => rule.id);
  return {
    known: [
      ...known,
      ...dull.flatMap((each) => knownFrom(each.value, detailsOf(each, "generic-secret", "medium"))),
    ],
    count: secrets.length + dull.length,
    allowed: others.filter((each) => !low.includes(each)).map(({ value }) => value),
    low: low.map(({ value }) => value),
  };
}
