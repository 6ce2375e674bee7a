/** Looks for the values of an audit in the projects' files, as they are today. */
import { statSync } from "node:fs";
import { join } from "node:path";
import { skipTest } from "../config/config.js";
import { judgedPath } from "../project/paths.js";
import { readSource } from "../reading/source-files.js";
import type { Detection } from "../secrets/detector.js";
import { isWordAt, SHORTEST_PIECE } from "../secrets/known/known-values.js";
import { RunIndex, SHORTEST_RUN } from "../secrets/known/runs.js";
import { reportable } from "../secrets/known/sources.js";
import { Source } from "../secrets/search/source.js";
import { lineFinder } from "../text/lines.js";
import type { Account } from "./ledger.js";
import type { AuditedProject } from "./projects.js";

export interface Use {
  /** An absolute path. */
  readonly file: string;
  readonly line: number;
  /** What a scan reports there, if it does. */
  readonly detection?: Detection;
}

export interface Presence {
  readonly uses: Use[];
  /** The files that have it where a scan finds no secret, and the quotes of its sightings that they hold. */
  readonly harmless: Set<string>;
  /** When the oldest file in which it is a secret last changed. */
  heldSince: number;
}

const changedAt = (file: string): number =>
  statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Number.POSITIVE_INFINITY;

/** A store is no place of use. */
const IN_A_STORE = /[/\\]\.aider\.[^/\\]*$/;

/** Of a key with several lines, its last full one stands for all. */
function needleOf({ value }: Account): string {
  const lines = value.split(/\\n|[\r\n]/).map((line) => line.trim());
  return (
    lines.filter((line) => !line.includes("-----")).reduce((a, b) => (b.length >= a.length ? b : a), "") ||
    value
  );
}

function lookIn(
  audited: AuditedProject,
  file: string,
  source: Source,
  hits: readonly (readonly [Account, number])[],
  all: Map<Account, Presence>,
): void {
  const { policy, session } = audited;
  const { text, path } = source;
  const secrets = skipTest(session.config)?.(path)
    ? []
    : reportable(policy, source, policy.detector.detect(source));
  const lineAt = lineFinder(text);
  for (const [account, start] of hits) {
    const end = start + needleOf(account).length;
    const presence = all.get(account) ?? {
      uses: [],
      harmless: new Set(),
      heldSince: Number.POSITIVE_INFINITY,
    };
    const detection = secrets.find((each) => each.start < end && start < each.end);
    if (!detection) presence.harmless.add(file);
    all.set(account, presence);
    if (detection || account.original) presence.heldSince = Math.min(presence.heldSince, changedAt(file));
    const line = lineAt(detection?.start ?? start);
    const isUse = detection || (end - start >= SHORTEST_PIECE && isWordAt(text, { start, end }));
    if (isUse && !presence.uses.some((use) => use.file === file && use.line === line))
      presence.uses.push({ file, line, detection });
    for (const { quote } of detection ? [] : account.seen.values())
      if (quote && text.includes(quote)) presence.harmless.add(quote);
  }
}

export function presenceOf(
  accounts: readonly Account[],
  projects: readonly AuditedProject[],
): Map<Account, Presence> {
  const all = new Map<Account, Presence>();
  const index = new RunIndex<readonly [Account, string]>();
  const needles = accounts.map((account) => [account, needleOf(account)] as const);
  const short = needles.filter(([, needle]) => needle.length < SHORTEST_RUN);
  for (const each of needles) index.add(each, each[1], each[1].length - SHORTEST_RUN);
  // A sighting may name a file that no project lists, such as ~/.npmrc.
  const named = new Set(accounts.flatMap(({ seen }) => [...seen.values()].flatMap(({ path }) => path ?? [])));
  const done = new Set<string>();
  for (const audited of accounts.length === 0 ? [] : projects) {
    const { root } = audited.project;
    const own = [...audited.paths, ".git/config"].map((path) => join(root, path));
    for (const file of [...own, ...(audited === projects.at(-1) ? named : [])]) {
      if (done.has(file) || IN_A_STORE.test(file)) continue;
      done.add(file);
      const source = new Source(readSource(file) ?? Buffer.alloc(0), judgedPath(root, file));
      const hits = [
        ...index
          .runsIn(source.bytes)
          .flatMap(({ owner: [account, needle], start, end }) =>
            end - start === needle.length ? [[account, start] as const] : [],
          ),
        ...short
          .map(([account, needle]) => [account, source.text.indexOf(needle)] as const)
          .filter(([, start]) => start >= 0),
      ];
      if (hits.length > 0) lookIn(audited, file, source, hits, all);
    }
  }
  return all;
}
