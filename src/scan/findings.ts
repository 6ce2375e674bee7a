/** Turns the secrets that were found into findings: suppression, severity, then verdicts. */

import { allowTest } from "../config/allow.js";
import { Accepted, entryFor, hashOf } from "../config/baseline.js";
import type { Config } from "../config/config.js";
import { compareText } from "../project/paths.js";
import type { FileSecrets } from "../reading/read-secrets.js";
import { isAtLeast } from "../secrets/rules/rule.js";
import type { Secret } from "../secrets/secret.js";
import { groupBy } from "../support/collections.js";
import type { FileVerdict } from "../verdicts/judge.js";
import type { Finding } from "./result.js";

export interface Triage {
  /** The files that still have a secret to report, by path. */
  readonly open: FileSecrets[];
  readonly allowed: number;
  readonly baselined: number;
  readonly belowSeverity: number;
}

/** Whether its rank depends on its age. */
export const isSample = ({ severity, ifNew }: Secret): boolean => severity === "low" && ifNew !== undefined;

/** A value that a line repeats is one finding: the first of the worst. */
function onceALine(secrets: readonly Secret[]): Secret[] {
  const lines = groupBy(
    secrets,
    ({ inside, commit, start, digest }) => `${digest} ${start.line} ${commit} ${inside}`,
  );
  return Array.from(lines.values(), (same) =>
    same.reduce((worst, each) => (isAtLeast(worst.severity, each.severity) ? worst : each)),
  );
}

export function triage(
  found: readonly FileSecrets[],
  { minSeverity, allow }: Config,
  accepted: Accepted = new Accepted(),
): Triage {
  const isListed = allowTest(allow);
  const counts = { allowed: 0, baselined: 0, belowSeverity: 0 };
  const hiddenAs = (path: string, secret: Secret): keyof typeof counts | undefined => {
    if (!isAtLeast(secret.severity, minSeverity)) return "belowSeverity";
    if (secret.isAllowed || isListed(path, secret)) return "allowed";
    return accepted.has(path, secret) ? "baselined" : undefined;
  };
  const open = found.flatMap(({ file, secrets }) => {
    const left = secrets.filter((secret) => {
      const reason = hiddenAs(file.path, secret);
      if (reason !== undefined) counts[reason]++;
      return reason === undefined;
    });
    return left.length === 0 ? [] : { file, secrets: onceALine(left) };
  });
  return { open: open.sort((a, b) => compareText(a.file.path, b.file.path)), ...counts };
}

const byPosition = (a: Secret, b: Secret): number =>
  compareText(a.inside ?? "", b.inside ?? "") ||
  a.start.line - b.start.line ||
  a.start.column - b.start.column ||
  compareText(a.rule, b.rule);

/** What the rest of a scan adds to a finding. */
export type Remarks = Pick<
  Finding,
  | "exposedBy"
  | "existing"
  | "wasThereBefore"
  | "valueGroup"
  | "fixable"
  | "guardable"
  | "copyOf"
  | "keptAtSource"
  | "published"
>;

/** A number for each value that is found more than once, by its hash. The number tells nothing of the value. */
export function valueGroups(open: readonly FileSecrets[]): Map<string, number> {
  const groups = groupBy(
    open.flatMap(({ secrets }) => secrets),
    ({ digest }) => digest,
  );
  return new Map(
    [...groups].filter(([, { length }]) => length > 1).map(([digest], index) => [digest, index + 1]),
  );
}

export function findingsIn(
  { file, secrets }: FileSecrets,
  verdict: FileVerdict,
  remarksOn: (secret: Secret) => Remarks,
): Finding[] {
  const { path } = file;
  const counts = new Map<string, number>();
  return secrets.toSorted(byPosition).map((secret) => {
    const { rule, name, severity, key, start, end, preview, inside, commit, inTree } = secret;
    counts.set(rule, (counts.get(rule) ?? 0) + 1);
    // Reports end up in logs, so a guessable value is known by its turn in the file, not by its hash.
    const fingerprint = secret.isGuessable
      ? hashOf(rule, path, String(counts.get(rule)))
      : entryFor(path, secret).fingerprint;
    const position = { line: start.line, column: start.column, endLine: end.line, endColumn: end.column };
    return {
      rule,
      name,
      severity,
      whyLow: secret.whyLow,
      added: secret.newIn,
      path,
      inside,
      commit,
      inTree,
      onlyInReflog: secret.onlyInReflog || undefined,
      ...position,
      key,
      preview,
      fingerprint,
      ...verdict,
      decoded: secret.encodings,
      linkTo: file.link?.target,
      ...remarksOn(secret),
    };
  });
}
