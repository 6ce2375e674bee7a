/** The GitHub Action: inputs in; a log, annotations, a summary, outputs and reports out. It calls no API. */
import { resolve } from "node:path";
import * as core from "@actions/core";
import { formatReport, scan } from "../index.js";
import { relativeTo } from "../project/paths.js";
import { writeAtomically, writeInProject } from "../project/write.js";
import { errorText } from "../report/error.js";
import { headCommit, resolveOptions } from "../session/request.js";
import { annotate } from "./annotations.js";
import { type Base, findBase } from "./base.js";
import { readInputs } from "./inputs.js";

/** GitHub refuses a summary over 1 MiB. */
const SUMMARY_BYTES = 1000 * 1000;
const COUNTS = ["exposed", "conditional", "excluded", "suppressed", "files", "incomplete"] as const;

/** In a container the workspace has another owner, and the trust that checkout gave it is gone by now. */
function trustFolder(folder: string): void {
  const index = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  process.env[`GIT_CONFIG_KEY_${index}`] = "safe.directory";
  process.env[`GIT_CONFIG_VALUE_${index}`] = folder;
  process.env.GIT_CONFIG_COUNT = String(index + 1);
}

async function scanAndReport(): Promise<boolean> {
  const inputs = readInputs(process.env.GITHUB_WORKSPACE ?? process.cwd());
  const { cwd, since } = inputs.scan;
  const { tree } = resolveOptions({ cwd });
  trustFolder(tree.root);

  let base: Base;
  if (inputs.wholeTree) base = { whyWholeTree: "the input whole-tree is set" };
  else if (since !== undefined) base = { since };
  else
    base = tree.repository
      ? await findBase(tree.root)
      : { whyWholeTree: "the workspace is not a git repository" };
  const notice = "whyWholeTree" in base ? `Scanned the whole tree: ${base.whyWholeTree}.` : undefined;
  const result = await scan({ ...inputs.scan, since: "since" in base ? base.since : undefined });

  core.info(formatReport(result));
  if (notice !== undefined) core.notice(notice);
  annotate(result);
  for (const { format, file } of inputs.reports) {
    const report = formatReport(result, format, {
      commit: format === "gitlab" ? headCommit({ cwd }) : undefined,
    });
    const inProject = relativeTo(tree.root, resolve(cwd, file));
    if (inProject === undefined) writeAtomically(resolve(cwd, file), report, { makesFolders: true });
    else writeInProject(tree, inProject, report);
    if (format === "sarif") core.setOutput("sarif-file", resolve(cwd, file));
  }
  for (const name of COUNTS) core.setOutput(name, result.summary[name]);
  core.setOutput("scope", result.scope);
  const summary = formatReport(result, "markdown", { maxBytes: SUMMARY_BYTES });
  if (process.env.GITHUB_STEP_SUMMARY)
    await core.summary.addRaw(notice === undefined ? summary : `${summary}\n${notice}\n`).write();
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
