/** What a scan can be asked, and which of it goes together. */
import { FAIL_LEVELS } from "../config/config.js";
import type { Progress } from "../reading/read-secrets.js";
import { SEVERITIES } from "../secrets/rules/rule.js";
import type { ProjectOptions, Thresholds, WalkChoices } from "../session/request.js";
import { CtxguardError } from "../support/errors.js";
import type { Input } from "./input.js";
import type { ScanResult } from "./result.js";

export interface ScanOptions extends ProjectOptions, WalkChoices, Thresholds {
  /** Judge what is staged, from git's index. */
  readonly staged?: boolean;
  /** Judge what HEAD changed since its merge base with this ref. */
  readonly since?: string;
  /** Scan git's history: what all refs and reflogs reach, or a range such as `main..HEAD`. */
  readonly history?: boolean | string;
  /** Judge what a push would publish. These are the lines that git gives a pre-push hook. */
  readonly prePush?: Input;
  /** The name or URL of the remote that it goes to. Without it, what any remote has counts as published. */
  readonly remote?: string;
  /** Scan these bytes in place of the project's files. */
  readonly stdin?: Input;
  /** Judge them as this path, relative to `cwd`. It need not exist. */
  readonly stdinFilepath?: string;
  /** Judge a change by its base's config and baseline, so that it cannot loosen them for itself. */
  readonly trustBase?: boolean;
  /** Scan only the working tree's files that git tracks. */
  readonly tracked?: boolean;
  /** Reject if something that could hold a secret was not read. */
  readonly failOnIncomplete?: boolean;
  /** `false` reports the findings that the baseline accepts too. */
  readonly baseline?: boolean;
  /** Default: as many as the work pays for. The result is the same with any count. */
  readonly threads?: number;
  readonly onProgress?: (progress: Progress) => void;
}

const MAX_THREADS = 64;

export function scopeOf({ staged, since, history, prePush, stdin }: ScanOptions): ScanResult["scope"] {
  if (stdin !== undefined) return "stdin";
  if (prePush !== undefined) return "pre-push";
  if (history) return "history";
  return staged ? "staged" : since === undefined ? "working-tree" : "since";
}

export function checkOptions(options: ScanOptions): void {
  const { staged, since, history, prePush, stdin, stdinFilepath, newOnly, trustBase, tracked } = options;
  const { paths = [], failOn, minSeverity, threads = 1 } = options;
  const fail = (message: string): never => {
    throw new CtxguardError(message);
  };
  const scopes = {
    "--staged": staged,
    "--since": since !== undefined,
    "--history": history,
    "--pre-push": prePush !== undefined,
    "-": stdin !== undefined,
  };
  const [first, second] = Object.entries(scopes).flatMap(([flag, isAsked]) => (isAsked ? flag : []));
  if (second !== undefined) fail(`${first} and ${second} cannot be used together`);
  if (stdin === undefined && stdinFilepath !== undefined)
    fail("--stdin-filepath needs - as the path to scan");
  if (stdin !== undefined && paths.length > 0) fail("- cannot be used with other paths");
  if (typeof history === "string" && history.trim() === "") fail("the range after --history is empty");
  const isChange = staged || since !== undefined;
  if (!isChange && trustBase) fail("--trust-base needs --staged or --since");
  if (!isChange && newOnly && prePush === undefined) fail("--new-only needs --staged or --since");
  if (first && tracked) fail(`--tracked cannot be used with ${isChange ? "--staged or --since" : first}`);
  if (since === "") fail("--since needs a ref");
  if (failOn !== undefined && !FAIL_LEVELS.includes(failOn))
    fail(`--fail-on must be one of ${FAIL_LEVELS.join(", ")}`);
  if (minSeverity !== undefined && !SEVERITIES.includes(minSeverity))
    fail(`--min-severity must be one of ${SEVERITIES.join(", ")}`);
  if (!Number.isInteger(threads) || threads < 1 || threads > MAX_THREADS)
    fail(`--threads must be a whole number from 1 to ${MAX_THREADS}`);
}
