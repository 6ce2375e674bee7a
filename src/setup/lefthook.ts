/** Installs into lefthook. Its `commands` are skipped when a commit only deletes files, so ours is a script. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { isMap } from "yaml";
import { readOwnFile } from "../config/own-file.js";
import type { Project } from "../project/project.js";
import type { Repository } from "../project/repository.js";
import { writeInProject } from "../project/write.js";
import { appendLines, lineEndOf } from "../text/lines.js";
import { parseYaml } from "../text/yaml.js";
import { HOOKS, hookScript, runsCtxguard } from "./hook-script.js";
import type { SetupFile, Step } from "./step.js";

const SCRIPT = "ctxguard.sh";
const CONFIGS = ["lefthook", ".lefthook", ".config/lefthook"].flatMap((name) =>
  ["yml", "yaml", "toml", "json"].map((ending) => `${name}.${ending}`),
);

export const lefthookConfig = (project: Project): string | undefined =>
  CONFIGS.find((file) => project.kindOf(file) !== undefined);

/** Inserts text where the layout is plain, since printing the document again could restyle it. */
function withScript(file: string, text: string, hook: string): string {
  const { document } = parseYaml(file, text);
  const entry = [`${SCRIPT}:`, "  runner: sh"];
  const nested = (key: string, lines: readonly string[]): string[] => [
    `${key}:`,
    ...lines.map((line) => `  ${line}`),
  ];
  const isBlock = (node: unknown): boolean => isMap(node) && !node.flow;
  if (!document.has(hook) && (document.contents === null || isBlock(document.contents)))
    return appendLines(text, nested(hook, nested("scripts", entry)));

  const hasScripts = document.hasIn([hook, "scripts"]);
  const parent = document.getIn(hasScripts ? [hook, "scripts"] : [hook]);
  if (isMap(parent) && isBlock(parent) && parent.range) {
    const start = parent.range[0];
    const indent = text.slice(text.lastIndexOf("\n", start) + 1, start);
    const lines = hasScripts ? entry : nested("scripts", entry);
    return (
      text.slice(0, start) + lines.map((line) => line + lineEndOf(text) + indent).join("") + text.slice(start)
    );
  }
  if (!isMap(document.get(hook))) document.set(hook, document.createNode({}));
  if (!isMap(document.getIn([hook, "scripts"]))) document.setIn([hook, "scripts"], document.createNode({}));
  document.setIn([hook, "scripts", SCRIPT], document.createNode({ runner: "sh" }));
  return document.toString({ lineWidth: 0 }).replaceAll("\n", lineEndOf(text));
}

export function installLefthook(project: Project, repository: Repository, file: string): Step {
  const original = readOwnFile(project, file) ?? "";
  const isYaml = /\.ya?ml$/.test(file);
  if (runsCtxguard(original) || (!isYaml && original.includes(SCRIPT)))
    return { files: [{ path: file, action: "kept" }], notes: [] };

  const document = isYaml ? parseYaml(file, original).document : undefined;
  const missing = HOOKS.filter(
    (hook) => document !== undefined && !document.hasIn([hook, "scripts", SCRIPT]),
  );
  const text = missing.reduce((edited, hook) => withScript(file, edited, hook), original);
  const folder = String(document?.get("source_dir") ?? ".lefthook").replace(/\/$/, "");
  const scripts = HOOKS.map((hook): SetupFile => {
    const path = `${folder}/${hook}/${SCRIPT}`;
    if (project.kindOf(path) !== undefined) return { path, action: "kept" };
    writeInProject(project, path, `#!/bin/sh\n${hookScript()}`, 0o755);
    return { path, action: "created" };
  });
  if (text !== original) writeInProject(project, file, text);

  const isActive = HOOKS.every((hook) => existsSync(join(repository.hooksFolder(), hook)));
  const notes = [
    ...(isYaml
      ? []
      : [`In ${file}, add the script "${SCRIPT}" with the runner "sh" under ${HOOKS.join(" and ")}.`]),
    ...(isActive ? [] : ["Run `lefthook install` so that git runs both hooks."]),
  ];
  return { files: [{ path: file, action: text === original ? "kept" : "updated" }, ...scripts], notes };
}
