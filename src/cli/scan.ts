import { join, relative } from "node:path";
import { type Command, Option } from "commander";
import { FAIL_LEVELS } from "../config/config.js";
import { withSlashes } from "../project/paths.js";
import { FORMATS, type Format, formatReport } from "../report/index.js";
import { summaryText } from "../report/phrases.js";
import type { ScanOptions } from "../scan/options.js";
import { withFailure } from "../scan/partial.js";
import { scan } from "../scan/scan.js";
import { headCommit, resolveOptions } from "../session/request.js";
import { CtxguardError } from "../support/errors.js";
import {
  examples,
  type OutputFlags,
  withOutput,
  withRuleSources,
  withSeverity,
  withWalk,
} from "./options.js";
import { failWith, finish, standardInput, textOptions, withProgress } from "./output.js";

interface Flags extends Omit<ScanOptions, "prePush">, OutputFlags<Format> {
  readonly all?: boolean;
  readonly preCommit?: boolean;
  readonly prePush?: boolean;
}

const NO_COMMIT = "0".repeat(40);

/** The framework does not say how it was started. It keeps a push's lines to itself, and git sets its index for a commit. */
function preCommitScope(): ScanOptions {
  const { GIT_INDEX_FILE, PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to } = process.env;
  const {
    PRE_COMMIT_REMOTE_NAME: remote,
    PRE_COMMIT_LOCAL_BRANCH: local,
    PRE_COMMIT_REMOTE_BRANCH: there,
  } = process.env;
  if (remote && local)
    return { prePush: `${local} ${to ?? local} ${there ?? local} ${from ?? NO_COMMIT}`, remote };
  if (from) return { since: from };
  return GIT_INDEX_FILE ? { staged: true } : { tracked: true };
}

/** Git gives a pre-push hook the remote's name and URL, which stand where paths otherwise do. */
function scopeFor(named: readonly string[], { preCommit, prePush }: Flags): ScanOptions {
  if (prePush && process.stdin.isTTY)
    throw new CtxguardError(
      "--pre-push is for git's hook; to try it by hand, run `ctxguard scan --history @{push}..`",
    );
  if (prePush) return { prePush: standardInput(), remote: named[0] || undefined };
  const paths = named.filter((path) => path !== "-");
  return {
    paths,
    stdin: paths.length < named.length ? standardInput() : undefined,
    ...(preCommit && preCommitScope()),
  };
}

const twoScreens = (): number => 2 * Math.max(24, Math.min(40, process.stdout.rows || 0));

async function runScan(named: string[], flags: Flags): Promise<void> {
  const { format, output, all, preCommit, prePush, ...options } = flags;
  const scope = scopeFor(named, flags);
  const { paths } = scope;
  const [result, failure] = await withFailure(
    withProgress((onProgress) => scan({ ...options, ...scope, onProgress })),
  );
  const isOnTerminal = output === undefined && process.stdout.isTTY;
  let root: string | undefined;
  const report = formatReport(result, format, {
    ...textOptions(output),
    // A piped report is left free of timings, so that two runs can be compared.
    seconds: format === "gitlab" || isOnTerminal ? process.uptime() : undefined,
    commit: format === "gitlab" && !result.projects ? headCommit({ paths }) : undefined,
    maxLines: isOnTerminal && !all ? twoScreens() : undefined,
    pathFromHere(path) {
      root ??= result.projects ? process.cwd() : resolveOptions({ paths }, false).tree.root;
      return withSlashes(relative(process.cwd(), join(root, path)));
    },
  });
  finish(report, output, result.failed);
  const { incomplete } = result.summary;
  if (output !== undefined)
    process.stderr.write(`${summaryText(result)}${incomplete ? "; the scan is incomplete" : ""}\n`);
  if (failure) failWith(failure);
}

export function scanCommand(program: Command): void {
  const command = program
    .command("scan")
    .summary("report the secrets that an AI tool would send")
    .description(
      "Report secrets in the working tree, untracked and git-ignored files included, with each AI tool's verdict.",
    )
    .argument("[paths...]", "only these files and folders; - is standard input")
    .option("--staged", "judge what is staged for commit")
    .option("--since <ref>", "judge what HEAD changed since its merge base with ref")
    .option("--history [range]", "scan git's history: all of it, or a range")
    .option("--pre-push", "judge what a push would publish, from git's hook")
    .option("--stdin-filepath <path>", "judge standard input as this file")
    .option("--new-only", "in a change, fail only on what it brings or exposes")
    .option("--no-new-only", "fail on old findings too, whatever the config says")
    .option("--trust-base", "judge a change by its base's config and baseline")
    .option("--tracked", "scan only the files that git tracks")
    .addOption(
      new Option("--pre-commit", "choose the scope for the pre-commit framework").conflicts([
        "staged",
        "since",
        "history",
        "prePush",
        "tracked",
      ]),
    )
    .option("--fail-on-incomplete", "exit 2 if something could not be read")
    .addOption(
      new Option("--fail-on <level>", "what gives exit code 1; exposed by default").choices(FAIL_LEVELS),
    );
  withOutput(withWalk(withRuleSources(withSeverity(command))), FORMATS)
    .option("--no-baseline", "also report what the baseline accepts")
    .option("--all", "do not fold a long report on a terminal")
    .option("--threads <count>", "threads to scan with; automatic by default", Number)
    .addHelpText(
      "after",
      examples([
        ["scan", "the whole project"],
        ["scan config --tools all", "one folder, for every tool"],
        ["scan api web", "two repositories, each by its own rules"],
        ["scan --staged", "what a commit would add"],
        ["scan --since main --format sarif", "a branch, for code scanning"],
        ["scan --history", "every version of every file"],
      ]),
    )
    .action(runScan);
}
