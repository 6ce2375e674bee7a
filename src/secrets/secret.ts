/** What leaves this folder about a secret. Its value does not. */

import { sha256 } from "../support/hash.js";
import { detached } from "../support/remember.js";
import type { Detection } from "./detector.js";
import { fixedPrefix } from "./judge/checks/tokens.js";
import type { Rank } from "./judge/rank/rank.js";
import { looksRandom, WORDY, wordiness } from "./judge/values/randomness.js";
import type { CopyOf } from "./known/known.js";
import { asText } from "./rules/words.js";
import type { Position } from "./search/cursor.js";
import type { Encoding } from "./search/decoders/layer.js";

export interface Secret extends Rank {
  readonly rule: string;
  readonly name: string;
  /** The name of its setting. */
  readonly key?: string;
  /** The member of an archive, a document or a database that the positions are in. */
  readonly inside?: string;
  /** In a scan of history: the first commit that holds it, and whether the working tree still does. */
  readonly commit?: string;
  readonly inTree?: boolean;
  readonly onlyInReflog?: boolean;
  readonly start: Position;
  readonly end: Position;
  readonly preview: string;
  readonly encodings?: readonly Encoding[];
  /** A hash of the value. If the value is guessable, so is this: never show it. */
  readonly digest: string;
  /** Hashes of the other cuts of it that a baseline may hold. Made only for a file that has entries. */
  readonly earlierDigests?: readonly string[];
  readonly isGuessable: boolean;
  /** Where a change adds it, if that makes a finding of it: `in a manual`. */
  readonly newIn?: string;
  readonly copyOf?: CopyOf;
  /** It is in a committed template, and its source has it too. */
  readonly isPublished?: boolean;
  /** The rule that would report a copy if it were not known for one, which an allow entry may name. */
  readonly otherRule?: string;
  /** It has an allow marker. */
  readonly isAllowed: boolean;
  /** The `value` regexes under the config's `allow` that it matches. */
  readonly valueMatches?: readonly string[];
  /** The same for the regexes on the text round it. */
  readonly textMatches?: Readonly<Record<"match" | "line", readonly string[] | undefined>>;
  /** In a scan: whether its file is one that the team shares through git. */
  readonly isTracked?: () => boolean;
}

const MAX_PREVIEW = 16;
const UNGUESSABLE_LENGTH = 20;

/** A provider's fixed prefix at most, and never most of a value. */
export function previewOf({ rule, value }: Pick<Detection, "rule" | "value">): string {
  const prefix = rule.check === undefined || rule.check === "jwt" ? fixedPrefix(rule, value) : "";
  return `${prefix.length <= MAX_PREVIEW && prefix.length * 2 < value.length ? prefix : ""}…`;
}

function isGuessable({ rule, value }: Detection): boolean {
  if (rule.check === "private-key") return false;
  // Encoding makes a weak password look random.
  const decoded = Buffer.from(value, /^[0-9a-f]+$/i.test(value) ? "hex" : "base64").toString("latin1");
  const plain =
    decoded.length >= value.length / 2 && /^[ -~\r\n]+$/.test(decoded)
      ? decoded.slice(decoded.indexOf(":") + 1)
      : value;
  const isIssued = rule.check === undefined && fixedPrefix(rule, value) !== "";
  return (
    plain.length < UNGUESSABLE_LENGTH ||
    !(isIssued ? wordiness(plain) < WORDY : looksRandom(plain) && wordiness(plain) < 0.45)
  );
}

/** A key that spans lines is the same key with other line ends. */
export const digestOf = (value: string): string => sha256(value.replace(/\s+/g, ""), "latin1");

/** What a secret's file shows about it. */
export type Surroundings = Rank &
  Pick<Secret, "start" | "end" | "isAllowed" | "valueMatches" | "textMatches" | "earlierDigests">;

export function describe(detection: Detection, surroundings: Surroundings): Secret {
  const { rule, key, encodings, value, original, otherRule } = detection;
  return {
    rule: rule.id,
    name: rule.name,
    key: key && detached(asText(key)),
    preview: previewOf(detection),
    encodings,
    copyOf: original?.copyOf,
    isPublished: original?.template !== undefined,
    otherRule,
    digest: digestOf(value),
    isGuessable: isGuessable(detection),
    ...surroundings,
  };
}

/** The secret as it is reported from a file that git does not ignore. */
export const quieted = (secret: Secret): Secret =>
  secret.whyQuiet === undefined ? secret : { ...secret, severity: "low", whyLow: secret.whyQuiet };
