/** The GitHub Action: inputs in; a log, annotations, a summary, outputs and reports out. It calls no API. */

import { resolve } from "node:path";
import * as core from "@actions/core";
import { CtxguardError, formatReport, type ScanOptions, type ScanResult, scan } from "../index.js";
import { relativeTo } from "../project/paths.js";
import type { Project } from "../project/project.js";
import { writeAtomically, writeInProject } from "../project/write.js";
import { errorText } from "../report/error.js";
import { withFailure } from "../scan/partial.js";
import { headCommit, resolveOptions } from "../session/request.js";
import { annotate } from "./annotations.js";
import { type Base, findBase } from "./base.js";
import { type Inputs, readInputs } from "./inputs.js";

/** GitHub refuses a summary over 1 MiB. */
const SUMMARY_BYTES = 1000 * 1000;
const COUNTS = [
  "exposed",
  "conditional",
  "excluded",
  "existing",
  "suppressed",
  "files",
  "incomplete",
] as const;

/** In a container the workspace has another owner, and the trust that checkout gave it is gone by now. */
function trustFolder(folder: string): void {
  const index = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  process.env[`GIT_CONFIG_KEY_${index}`] = "safe.directory";
  process.env[`GIT_CONFIG_VALUE_${index}`] = folder;
  process.env.GIT_CONFIG_COUNT = String(index + 1);
}

async function baseFor({ wholeTree, change }: Inputs, tree: Project): Promise<Base> {
  if (wholeTree) return { whyWholeTree: "the input whole-tree is set" };
  if (change.since !== undefined) return { since: change.since };
  return tree.repository ? findBase(tree.root) : { whyWholeTree: "the workspace is not a git repository" };
}

async function scopeFor(inputs: Inputs, tree: Project): Promise<[ScanOptions, notice?: string]> {
  const { history, change } = inputs;
  if (history !== undefined) return [{ history, since: change.since, trustBase: change.trustBase }];
  const base = await baseFor(inputs, tree);
  if ("since" in base) return [{ ...change, ...base }];
  // To fall back on the pull request's own config would be to trust it.
  if (change.trustBase && process.env.GITHUB_EVENT_NAME === "pull_request")
    throw new CtxguardError(`the input trust-base needs a base, but ${base.whyWholeTree}`);
  return [{}, `Scanned the whole tree: ${base.whyWholeTree}.`];
}

/** SARIF never covers only a change, since an upload closes every alert that it lacks. */
async function writeReports(inputs: Inputs, tree: Project, result: ScanResult): Promise<void> {
  const { cwd } = inputs.scan;
  for (const { format, file } of inputs.reports) {
    const [subject] =
      format === "sarif" && result.scope === "since" ? await withFailure(scan(inputs.scan)) : [result];
    const report = formatReport(subject, format, {
      commit: format === "gitlab" ? headCommit({ cwd }) : undefined,
    });
    const inProject = relativeTo(tree.root, resolve(cwd, file));
    if (inProject === undefined) writeAtomically(resolve(cwd, file), report, { makesFolders: true });
    else writeInProject(tree, inProject, report);
    if (format === "sarif") core.setOutput("sarif-file", resolve(cwd, file));
  }
}

async function scanAndReport(): Promise<boolean> {
  const inputs = readInputs(process.env.GITHUB_WORKSPACE ?? process.cwd());
  const { tree } = resolveOptions({ cwd: inputs.scan.cwd });
  trustFolder(tree.root);

  const [scope, notice] = await scopeFor(inputs, tree);
  const [result, failure] = await withFailure(
    scan({ ...inputs.scan, ...scope, failOnIncomplete: inputs.failOnIncomplete }),
  );

  core.info(formatReport(result));
  if (notice !== undefined) core.notice(notice);
  annotate(result);
  await writeReports(inputs, tree, result);
  for (const name of COUNTS) core.setOutput(name, result.summary[name] ?? 0);
  core.setOutput("scope", result.scope);
  const summary = formatReport(result, "markdown", { maxBytes: SUMMARY_BYTES });
  if (process.env.GITHUB_STEP_SUMMARY)
    await core.summary.addRaw(notice === undefined ? summary : `${summary}\n${notice}\n`).write();
  if (failure) throw failure;
  return result.failed;
}

export async function run(): Promise<void> {
  process.exitCode = 2;
  try {
    process.exitCode = (await scanAndReport()) ? 1 : 0;
  } catch (error) {
    core.error(`ctxguard: ${errorText(error)}`);
  }
}
