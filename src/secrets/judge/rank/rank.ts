/** Ranks a secret by the evidence round it. Only what would open something beyond the developer's machine stays high. */
import { isAtLeast, type Severity } from "../../rules/rule.js";
import type { Match } from "../../search/matcher.js";
import type { Source } from "../../search/source.js";
import { firstSign } from "../signs.js";
import { isPadding } from "../values/filler.js";
import { isLocal, signOfDevelopment } from "./development.js";
import { IN_A_PLACE_FOR_SAMPLES, IN_A_TEST, SAID_TO_BE_MADE_UP, SHOWN_AS_EXAMPLE } from "./made-up.js";
import type { Purpose } from "./paths.js";
import { PUBLIC } from "./public.js";
import { signOfReal } from "./real.js";
import { isHomeMade, isPassword, kindOf, type Subject } from "./subject.js";

export interface Rank {
  /** In a file that git ignores. */
  readonly severity: Severity;
  /** Why that severity is `low`. */
  readonly whyLow?: string;
  /** Why it is `low` in any other file. */
  readonly whyQuiet?: string;
  /** What a change that adds it deserves, where only its place makes it `low`. */
  readonly ifNew?: { readonly step: "stop" | "mention"; readonly severity: Severity };
}

const STOCK = "a stock password";

function whyRuleIsLow({ rule, isCustom }: Match): string {
  if (isCustom) return "its rule says so";
  return rule.check === "unnamed" ? "random text with no telling name" : "public by design";
}

const CHECKS_OF_NAMED_KEYS: ReadonlySet<string | undefined> = new Set(["authorization", "cookies"]);

function isGeneratedUnderSureName(subject: Subject): boolean {
  const { verdict, rule } = subject.match;
  const isNamed = verdict ? !verdict.isThin : isPassword(subject) || CHECKS_OF_NAMED_KEYS.has(rule.check);
  return isNamed && ["generated", "hex"].includes(kindOf(subject));
}

function quietRank(subject: Subject): Pick<Rank, "whyQuiet" | "ifNew"> {
  const said = firstSign(SAID_TO_BE_MADE_UP, subject);
  if (said) return { whyQuiet: said };
  const place = firstSign(IN_A_PLACE_FOR_SAMPLES, subject);
  if (place === undefined)
    return { whyQuiet: firstSign(SHOWN_AS_EXAMPLE, subject) ?? signOfDevelopment(subject) };
  const ifNew = { step: place === IN_A_TEST ? "mention" : "stop", severity: subject.match.severity } as const;
  return isGeneratedUnderSureName(subject) ? { whyQuiet: place, ifNew } : { whyQuiet: place };
}

type Ranked = Match & { readonly isReal?: boolean };

/** A copy has its source's severity wherever it stands, unless it is worse by itself. */
export function rankOf(source: Source, match: Ranked, purpose: Purpose): Rank {
  const own = ownRank(source, match, purpose);
  if (match.original === undefined) return own;
  const isWorse = own.whyQuiet === undefined && isAtLeast(own.severity, match.original.severity);
  return { severity: isWorse ? own.severity : match.original.severity };
}

/** `isReal` is what the text that the match was decoded from showed. */
function ownRank(source: Source, match: Ranked, purpose: Purpose): Rank {
  const { severity } = match;
  if (severity === "low") return { severity, whyLow: match.whyLow ?? whyRuleIsLow(match) };
  if (match.isCustom) return { severity };
  const subject = { source, match, purpose };
  const whyPublic = firstSign(PUBLIC, subject);
  if (whyPublic) return { severity, whyQuiet: whyPublic };
  if (!isHomeMade(subject))
    return isPadding(match.value) ? { severity, whyQuiet: quietRank(subject).whyQuiet } : { severity };
  const isStock = kindOf(subject) === "stock";
  const quiet = quietRank(subject);
  const isThin = match.verdict?.isThin || isStock || isLocal(subject);
  if (!isThin && quiet.whyQuiet === undefined) return { severity };
  // A manual gives a real host and a stock password side by side.
  if (match.isReal || signOfReal(subject))
    return isStock ? { severity, whyQuiet: quiet.whyQuiet } : { severity };
  // Git also ignores bundles and dumps, which are full of them.
  if (isStock && source.syntax !== "config") return { severity: "low", whyLow: quiet.whyQuiet ?? STOCK };
  return {
    severity: isThin ? "medium" : severity,
    ifNew: quiet.ifNew,
    whyQuiet: quiet.whyQuiet ?? (isStock ? STOCK : undefined),
  };
}
