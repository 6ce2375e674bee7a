/** Aider's options, which come from its config and, above that, from `AIDER_*` in the environment or a `.env`. */

import { parseEnv } from "node:util";
import { relativeTo } from "../../project/paths.js";
import { decodeText } from "../../text/encoding.js";
import { splitLines } from "../../text/lines.js";
import type { ToolContext } from "../kit/context.js";
import { yamlSettings } from "../kit/settings-file.js";

export const OWN = ".aiderignore";
export const CONFIG = ".aider.conf.yml";

export interface Setting {
  readonly value: unknown;
  /** The key and its file, for a report. */
  readonly place: string;
}

type Source = (option: string) => Setting | undefined;

const variableFor = (option: string): string => `AIDER_${option.toUpperCase().replaceAll("-", "_")}`;

function inConfig(context: ToolContext, file: string, bytes: Buffer | undefined): Source {
  const values = yamlSettings(context, file, bytes);
  return (option) => {
    const isNegated = isOn(values[`no-${option}`]);
    const value = isNegated ? false : (values[option] ?? undefined);
    return value === undefined
      ? undefined
      : { value, place: `${isNegated ? "no-" : ""}${option} in ${file}` };
  };
}

function inVariables(place: string, lookUp: (name: string) => string | undefined): Source {
  return (option) => {
    const text = lookUp(variableFor(option));
    // A list is written in brackets.
    const value =
      /^\[(.*)\]$/s
        .exec(text ?? "")?.[1]
        ?.split(",")
        .map((item) => item.trim().replace(/^(["'])(.*)\1$/, "$2")) ?? text;
    return value === undefined ? undefined : { value, place: `${variableFor(option)} in ${place}` };
  };
}

function inDotenv(file: string, bytes: Buffer | undefined): Source {
  const lines = bytes ? splitLines(decodeText(bytes)) : [];
  const values: NodeJS.Dict<string> = Object(
    parseEnv(
      lines
        .filter((line) => line.includes("AIDER_"))
        .map((line) => line.trim())
        .join("\n"),
    ),
  );
  return inVariables(file, (name) => values[name]);
}

/** Its YAML is 1.1, and its parser takes the same words from a variable. */
export const isOn = (value: unknown): boolean => /^(?:true|yes|on|1)$/i.test(String(value));

/** Finds each option where it wins. */
export function optionsOf(context: ToolContext): Source {
  const { project } = context;
  const dotenvAt = (file: string | undefined): Source[] =>
    // A folder named .env is a Python environment.
    file && project.kindOf(file) !== "folder" ? [inDotenv(file, context.read(file))] : [];
  const first =
    (sources: readonly Source[]): Source =>
    (option) =>
      sources.map((source) => source(option)).find(Boolean);
  const configs = [
    inConfig(context, CONFIG, context.read(CONFIG)),
    inConfig(context, `~/${CONFIG}`, context.readOutside(`~/${CONFIG}`)),
  ];
  const environment = inVariables("the environment", (name) => context.variable(name));
  const extra = first([environment, ...configs])("env-file");
  return first([
    ...dotenvAt(extra && relativeTo(project.root, String(extra.value))),
    ...dotenvAt(".env"),
    inDotenv("~/.env", context.readOutside("~/.env")),
    environment,
    ...configs,
  ]);
}
