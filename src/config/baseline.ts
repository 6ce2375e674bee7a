/**
 * The accepted findings. A hash of a weak password can be guessed, so an entry for one that is not itself
 * committed goes in a second file of the same format, where git never picks it up.
 */

import * as v from "valibot";
import { compareText } from "../project/paths.js";
import type { Project } from "../project/project.js";
import type { Secret } from "../secrets/secret.js";
import { groupBy } from "../support/collections.js";
import { sha256 } from "../support/hash.js";
import { LIMITS } from "../support/limits.js";
import { nodeAt, parseJson, valueAt } from "../text/json.js";
import { SettingsError } from "../text/yaml.js";
import { readOwnFile } from "./own-file.js";

export const BASELINE_FILE = ".ctxguard-baseline.json";
/** Outside git, the local file gets a folder that ignores itself, in case a repository is made later. */
export const LOCAL_FOLDER = ".ctxguard";
const FORMAT_VERSION = 1;

export interface BaselineEntry {
  readonly path: string;
  readonly rule: string;
  readonly fingerprint: string;
  /** For a secret that was accepted in history, and may be in no file. */
  readonly commit?: string;
  /** For one that another scanner accepted: it holds only while git tracks the file. */
  readonly tracked?: boolean;
}

const schema = v.object(
  {
    version: v.literal(
      FORMAT_VERSION,
      `version must be ${FORMAT_VERSION}; a later format needs a later ctxguard`,
    ),
    entries: v.array(
      v.object(
        {
          path: v.string("path must be text"),
          rule: v.string("rule must be text"),
          fingerprint: v.string("fingerprint must be text"),
          commit: v.optional(v.string("commit must be text")),
          tracked: v.optional(v.boolean("tracked must be true or false")),
        },
        "an entry needs a path, a rule and a fingerprint",
      ),
      "entries must be a list",
    ),
  },
  "it needs a version and a list of entries",
);

export function hashOf(...parts: readonly string[]): string {
  return sha256(JSON.stringify(parts)).slice(0, 32);
}

export const entryFor = (path: string, { rule, digest, commit }: Secret): BaselineEntry => ({
  path,
  rule,
  fingerprint: hashOf(rule, path, digest),
  commit,
});

/** A baseline's entries, to be looked up by secret. */
export class Accepted {
  private readonly fingerprints: ReadonlySet<string>;
  private readonly anywhere: ReadonlySet<string>;
  private readonly rulesByPath: ReadonlyMap<string, readonly string[]>;

  constructor(entries: readonly BaselineEntry[] = []) {
    this.fingerprints = new Set(entries.map(({ fingerprint }) => fingerprint));
    this.anywhere = new Set(entries.flatMap(({ fingerprint, tracked }) => (tracked ? [] : fingerprint)));
    const groups = Array.from(groupBy(entries, ({ path }) => path));
    this.rulesByPath = new Map(
      groups.map(([path, group]) => [path, [...new Set(group.map(({ rule }) => rule))]]),
    );
  }

  get paths(): ReadonlySet<string> {
    return new Set(this.rulesByPath.keys());
  }

  /** The entries that accept a secret. An earlier release may have reported it under another rule, or cut it elsewhere. */
  *fingerprintsOf(path: string, secret: Secret): Generator<string> {
    if (this.fingerprints.size === 0) return;
    const rules = new Set([secret.rule, ...(this.rulesByPath.get(path) ?? [])]);
    for (const digest of [secret.digest, ...(secret.earlierDigests ?? [])]) {
      for (const rule of rules) {
        const fingerprint = hashOf(rule, path, digest);
        if (this.anywhere.has(fingerprint) || (this.fingerprints.has(fingerprint) && secret.isTracked?.()))
          yield fingerprint;
      }
    }
  }

  has(path: string, secret: Secret): boolean {
    return !this.fingerprintsOf(path, secret).next().done;
  }
}

export function localBaselineFile({ repository }: Project): string {
  return repository ? `${repository.gitFolder()}/ctxguard-baseline.json` : `${LOCAL_FOLDER}/baseline.json`;
}

const CONFLICT = /^<{7}.*\r?\n([\s\S]*?)(?:^\|{7}.*\r?\n[\s\S]*?)?^={7}\r?\n([\s\S]*?)^>{7}.*$/gm;

/** Nothing if there is no such file. With `joinsSides`, a merge conflict gives the entries of both sides. */
export function readBaseline(
  project: Project,
  file: string,
  joinsSides = false,
): BaselineEntry[] | undefined {
  const source = readOwnFile(project, file, LIMITS.baselineBytes);
  if (source === undefined) return undefined;
  if (!joinsSides || source.search(CONFLICT) < 0) return parseBaseline(file, source);
  // A side's last entry has no comma, and a change that merged cleanly may follow it or have gone.
  const sides = ["$1", "$2"].map((side) =>
    source
      .replace(CONFLICT, side)
      .replace(/\}(?=\s*\n\s*\{)/g, "},")
      .replace(/,(?=\s*\n\s*\])/g, ""),
  );
  return sides.flatMap((side) => parseBaseline(file, side));
}

function parseBaseline(file: string, source: string): BaselineEntry[] {
  const { root, fault, lineOf } = parseJson(source);
  const conflict =
    source.search(CONFLICT) < 0
      ? "it has a merge conflict"
      : "it has a merge conflict; `ctxguard baseline` keeps both sides' entries";
  if (fault) throw new SettingsError(file, fault.line, /^<{7} /m.test(source) ? conflict : fault.cause);
  const result = v.safeParse(schema, valueAt(root, []));
  if (result.success) return result.output.entries;
  const [issue] = result.issues;
  const path = (issue.path ?? []).map(({ key }) => key as string | number);
  const node = nodeAt(root, path) ?? nodeAt(root, path.slice(0, -1));
  throw new SettingsError(file, node ? lineOf(node) : 1, issue.message);
}

/** The same entries always give the same bytes, one entry a line, so that merges rarely conflict. */
export function formatBaseline(entries: readonly BaselineEntry[]): string {
  const lines = entries.map(
    ({ path, rule, fingerprint, commit, tracked }) =>
      `    ${JSON.stringify({ path, rule, fingerprint, commit, tracked })}`,
  );
  const list = lines.length === 0 ? "[]" : `[\n${[...new Set(lines)].sort(compareText).join(",\n")}\n  ]`;
  return `{\n  "version": ${FORMAT_VERSION},\n  "entries": ${list}\n}\n`;
}
