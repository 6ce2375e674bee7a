/** Installs into the pre-commit framework, as a local hook that starts the project's own ctxguard. */

import { spawnSync } from "node:child_process";
import { readOwnFile } from "../config/own-file.js";
import { isRunBy, PRE_COMMIT_CONFIG, PRE_COMMIT_MARK } from "../project/hooks.js";
import type { Project } from "../project/project.js";
import type { Repository } from "../project/repository.js";
import { writeInProject } from "../project/write.js";
import { dig, itemsOf } from "../support/data.js";
import { parseYaml } from "../text/yaml.js";
import { appendYamlItems } from "../text/yaml-edit.js";
import { addToHookFile } from "./hook-file.js";
import { HOOKS, loneScript } from "./hook-script.js";
import type { Step } from "./step.js";

const INSTALL = `pre-commit install ${HOOKS.map((hook) => `-t ${hook}`).join(" ")}`;
const SCRIPT = ".ctxguard-hook.sh";

/** Before 3.2 the framework knows only the short names, and from 4.0 it warns of them. */
function stageNames(): readonly string[] {
  const { stdout } = spawnSync("pre-commit", ["--version"], { encoding: "utf8" });
  const hasLongNames = /^pre-commit (?:[4-9]|\d\d|3\.[2-9])/.test(stdout ?? "");
  return hasLongNames ? HOOKS : HOOKS.map((hook) => hook.replace("pre-", ""));
}

/** Ours goes last, so that it sees what the others stage. */
function addHook(project: Project, original: string): Step {
  const hook = {
    id: "ctxguard",
    name: "ctxguard",
    entry: `sh ${SCRIPT}`,
    language: "system",
    pass_filenames: false,
    always_run: true,
    stages: stageNames(),
  };
  const text = appendYamlItems(PRE_COMMIT_CONFIG, original, ["repos"], [{ repo: "local", hooks: [hook] }]);
  const script = addToHookFile(project, SCRIPT, loneScript("--pre-commit"));
  writeInProject(project, PRE_COMMIT_CONFIG, text);
  return { files: [{ path: PRE_COMMIT_CONFIG, action: "updated" }, script], notes: [] };
}

/** A hook that is there already gains the stage for a push, if it lists its stages. */
function joinHooks(project: Project): Step {
  const original = readOwnFile(project, PRE_COMMIT_CONFIG) ?? "";
  const hooks = itemsOf(dig(parseYaml(PRE_COMMIT_CONFIG, original).value, "repos")).flatMap((repo, at) =>
    itemsOf(dig(repo, "hooks")).map((hook, index) => ({
      hook,
      path: ["repos", at, "hooks", index, "stages"],
    })),
  );
  const ours = hooks.findLast(({ hook }) => /^ctxguard\b/.test(String(dig(hook, "id"))));
  if (ours === undefined) return addHook(project, original);
  const stages = itemsOf(dig(ours.hook, "stages")).map(String);
  const isBehind =
    dig(ours.hook, "entry") === `sh ${SCRIPT}` &&
    stages.length > 0 &&
    !stages.some((stage) => stage.endsWith("push"));
  if (isBehind) {
    const push = stages.includes("pre-commit") ? "pre-push" : "push";
    writeInProject(
      project,
      PRE_COMMIT_CONFIG,
      appendYamlItems(PRE_COMMIT_CONFIG, original, ours.path, [push]),
    );
  }
  const note = `Move ctxguard to the end of ${PRE_COMMIT_CONFIG}, so that it sees what the other hooks stage.`;
  return {
    files: [{ path: PRE_COMMIT_CONFIG, action: isBehind ? "updated" : "kept" }],
    notes: ours === hooks.at(-1) ? [] : [note],
  };
}

export function installPreCommit(project: Project, repository: Repository): Step {
  const isActive = HOOKS.every((hook) => isRunBy(repository, hook, PRE_COMMIT_MARK));
  const { files, notes } = joinHooks(project);
  return {
    files,
    notes: isActive ? notes : [...notes, `Run \`${INSTALL}\` so that git runs each hook.`],
    activation: isRunBy(repository, "pre-commit", PRE_COMMIT_MARK) ? undefined : INSTALL,
  };
}
