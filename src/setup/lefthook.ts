/** Installs into lefthook. Its `commands` are skipped when a commit only deletes files, so ours is a script. */

import { readOwnFile } from "../config/own-file.js";
import type { Project } from "../project/project.js";
import type { Repository } from "../project/repository.js";
import { writeInProject } from "../project/write.js";
import { JSONC, parseJson, valueAt } from "../text/json.js";
import { addJsonKeys } from "../text/json-edit.js";
import { appendLines } from "../text/lines.js";
import { parseToml } from "../text/toml.js";
import { parseYaml, SettingsError } from "../text/yaml.js";
import { addYamlKey } from "../text/yaml-edit.js";
import { addToHookFile, isRunBy } from "./hook-file.js";
import { HOOKS, runsCtxguard } from "./hook-script.js";
import type { Step } from "./step.js";

const SCRIPT = "ctxguard.sh";
const ENTRY = { runner: "sh" };
/** The shared configs come first. */
const CONFIGS = ["lefthook", "lefthook-local"]
  .flatMap((name) => [name, `.${name}`, `.config/${name}`])
  .flatMap((name) => ["yml", "yaml", "json", "jsonc", "toml"].map((ending) => `${name}.${ending}`));

export const lefthookConfig = (project: Project): string | undefined =>
  CONFIGS.find((file) => project.kindOf(file) !== undefined);

interface Syntax {
  read(file: string, text: string): unknown;
  addScript(file: string, text: string, hook: string): string;
}

const YAML: Syntax = {
  read: (file, text) => parseYaml(file, text).value,
  addScript: (file, text, hook) => addYamlKey(file, text, [hook, "scripts", SCRIPT], ENTRY),
};

const JSON_WITH_COMMENTS: Syntax = {
  read(file, text) {
    const { root, fault } = parseJson(text.trim() === "" ? "{}" : text, JSONC);
    if (fault) throw new SettingsError(file, fault.line, fault.cause);
    return valueAt(root, []);
  },
  addScript: (_, text, hook) => addJsonKeys(text, [hook, "scripts"], { [SCRIPT]: ENTRY }),
};

const TOML: Syntax = {
  read(file, text) {
    const document = parseToml(text);
    if ("faultLine" in document) throw new SettingsError(file, document.faultLine, "it is not valid TOML");
    return document.values;
  },
  addScript(_, text, hook) {
    const edited = appendLines(text, ["", `[${hook}.scripts."${SCRIPT}"]`, 'runner = "sh"']);
    // An inline table cannot be added to.
    return "faultLine" in parseToml(edited) ? text : edited;
  },
};

type Config = Readonly<Record<string, { readonly scripts?: object } | null>>;

const hooksWithoutScript = (config: Config): string[] =>
  HOOKS.filter((hook) => !(SCRIPT in Object(config[hook]?.scripts)));

export function installLefthook(project: Project, repository: Repository, file: string): Step {
  const original = readOwnFile(project, file) ?? "";
  if (runsCtxguard(original)) return { files: [{ path: file, action: "kept" }], notes: [] };

  const syntax = file.endsWith(".toml") ? TOML : /\.jsonc?$/.test(file) ? JSON_WITH_COMMENTS : YAML;
  const read = (text: string): Config => Object(syntax.read(file, text));
  const text = hooksWithoutScript(read(original)).reduce(
    (edited, hook) => syntax.addScript(file, edited, hook),
    original,
  );
  const config = read(text);
  const folder = String(config.source_dir ?? ".lefthook").replace(/\/$/, "");
  const scripts = HOOKS.map((hook) => addToHookFile(project, `${folder}/${hook}/${SCRIPT}`));
  if (text !== original) writeInProject(project, file, text);
  const isActive = HOOKS.every((hook) => isRunBy(repository, hook, "lefthook"));
  const notes = [
    ...hooksWithoutScript(config).map(
      (hook) => `In ${file}, add the script "${SCRIPT}" with the runner "sh" under ${hook}.`,
    ),
    ...(isActive ? [] : ["Run `lefthook install` so that git runs both hooks."]),
  ];
  return {
    files: [{ path: file, action: text === original ? "kept" : "updated" }, ...scripts],
    notes,
    activation: isRunBy(repository, "pre-commit", "lefthook") ? undefined : "lefthook install",
  };
}
