/** Installs into lefthook. Its `commands` are skipped when a commit only deletes files, so ours is a script. */

import { readOwnFile } from "../config/own-file.js";
import { isRunBy, LEFTHOOK_CONFIGS, LEFTHOOK_MARK, runsCtxguard } from "../project/hooks.js";
import type { Project } from "../project/project.js";
import type { Repository } from "../project/repository.js";
import { writeInProject } from "../project/write.js";
import { JSONC, parseJson, valueAt } from "../text/json.js";
import { addJsonKeys } from "../text/json-edit.js";
import { appendLines } from "../text/lines.js";
import { parseToml } from "../text/toml.js";
import { parseYaml, SettingsError } from "../text/yaml.js";
import { addYamlKey } from "../text/yaml-edit.js";
import { addToHookFile } from "./hook-file.js";
import { HOOKS, loneScript, scriptFor } from "./hook-script.js";
import type { Step } from "./step.js";

const SCRIPT = "ctxguard.sh";
/** lefthook gives git's lines only to a script that asks for them. */
const entryFor = (hook: string): object =>
  hook === "pre-push" ? { runner: "sh", use_stdin: true } : { runner: "sh" };

export const lefthookConfig = (project: Project): string | undefined =>
  LEFTHOOK_CONFIGS.find((file) => project.kindOf(file) !== undefined);

interface Syntax {
  read(file: string, text: string): unknown;
  addScript(file: string, text: string, hook: string): string;
}

const YAML: Syntax = {
  read: (file, text) => parseYaml(file, text).value,
  addScript: (file, text, hook) => addYamlKey(file, text, [hook, "scripts", SCRIPT], entryFor(hook)),
};

const JSON_WITH_COMMENTS: Syntax = {
  read(file, text) {
    const { root, fault } = parseJson(text.trim() === "" ? "{}" : text, JSONC);
    if (fault) throw new SettingsError(file, fault.line, fault.cause);
    return valueAt(root, []);
  },
  addScript: (_, text, hook) => addJsonKeys(text, [hook, "scripts"], { [SCRIPT]: entryFor(hook) }),
};

const TOML: Syntax = {
  read(file, text) {
    const document = parseToml(text);
    if ("faultLine" in document) throw new SettingsError(file, document.faultLine, "it is not valid TOML");
    return document.values;
  },
  addScript(_, text, hook) {
    const settings = Object.entries(entryFor(hook)).map(
      ([key, value]) => `${key} = ${JSON.stringify(value)}`,
    );
    const edited = appendLines(text, ["", `[${hook}.scripts."${SCRIPT}"]`, ...settings]);
    // An inline table cannot be added to.
    return "faultLine" in parseToml(edited) ? text : edited;
  },
};

type Config = Readonly<Record<string, { readonly scripts?: object; readonly parallel?: unknown } | null>>;

/** lefthook runs scripts last. Where another job may still stage a file after ours, the next hook looks again. */
function hooksFor(config: Config): string[] {
  const { scripts, parallel } = config["pre-commit"] ?? {};
  const isLast = !parallel && Object.keys(Object(scripts)).every((name) => name === SCRIPT);
  // One that the user has set up with a command of their own is left as it is.
  return [...HOOKS, ...(isLast ? [] : ["commit-msg"])].filter(
    (hook) => !runsCtxguard(JSON.stringify(config[hook] ?? "", null, 1)),
  );
}

const hooksWithoutScript = (config: Config): string[] =>
  hooksFor(config).filter((hook) => !(SCRIPT in Object(config[hook]?.scripts)));

export function installLefthook(project: Project, repository: Repository, file: string): Step {
  const original = readOwnFile(project, file) ?? "";
  const syntax = file.endsWith(".toml") ? TOML : /\.jsonc?$/.test(file) ? JSON_WITH_COMMENTS : YAML;
  const read = (text: string): Config => Object(syntax.read(file, text));
  const text = hooksWithoutScript(read(original)).reduce(
    (edited, hook) => syntax.addScript(file, edited, hook),
    original,
  );
  const config = read(text);
  const folder = String(config.source_dir ?? ".lefthook").replace(/\/$/, "");
  const scripts = hooksFor(config).map((hook) =>
    addToHookFile(
      project,
      `${folder}/${hook}/${SCRIPT}`,
      hook === "pre-push" ? scriptFor(hook) : loneScript(),
    ),
  );
  if (text !== original) writeInProject(project, file, text);
  const isActive = hooksFor(config).every((hook) => isRunBy(repository, hook, LEFTHOOK_MARK));
  const notes = [
    ...hooksWithoutScript(config).map(
      (hook) =>
        `In ${file}, add the script "${SCRIPT}" under ${hook}, with ${JSON.stringify(entryFor(hook))}.`,
    ),
    ...(isActive ? [] : ["Run `lefthook install` so that git runs each hook."]),
  ];
  return {
    files: [{ path: file, action: text === original ? "kept" : "updated" }, ...scripts],
    notes,
    activation: isRunBy(repository, "pre-commit", LEFTHOOK_MARK) ? undefined : "lefthook install",
  };
}
