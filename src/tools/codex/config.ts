/** Reads Codex's config. Codex will not start with one that it rejects, so such a file protects nothing. */

import { isGlob } from "../../patterns/codex-path.js";
import { dig, isTable } from "../../support/data.js";
import { decodeText, sniffEncoding } from "../../text/encoding.js";
import type { JsonPath } from "../../text/json.js";
import { parseToml } from "../../text/toml.js";
import type { ToolContext } from "../kit/context.js";
import { warnOfRejection } from "../kit/settings-file.js";
import {
  ANY_TABLE,
  byValue,
  each,
  faultIn,
  mapOf,
  oneOf,
  refused,
  type Shape,
  SWITCH,
  TEXT,
  TEXTS,
  table,
  WHOLE,
} from "../kit/shapes.js";

export const CONFIG = ".codex/config.toml";
export const ROOT_TABLES = [":workspace_roots", ":project_roots"];

export interface Config {
  readonly file: string;
  readonly values: unknown;
  lineOf(key: string): number;
}

export const denies = (access: unknown): boolean => access === "deny" || access === "none";

export const isBelowRoot = (key: string): boolean => key === "." || !/^$|^\/|(?:^|\/)\.\.?(?:\/|$)/.test(key);

function accessTo(key: string): Shape {
  if (!isBelowRoot(key)) return refused("a path with no leading / and no . or .. in it");
  return oneOf(isGlob(key.replace(/\/\*\*$/, "")) ? "deny none" : "read write deny none");
}

function shape(): Shape {
  const entries = byValue((value) =>
    isTable(value)
      ? table(Object.fromEntries(Object.keys(value).map((key) => [key, accessTo(key)])))
      : accessTo("."),
  );
  const filesystem = table({ ...each(entries, ROOT_TABLES.join(" ")), glob_scan_max_depth: WHOLE });
  return table({
    ...each(
      TEXT,
      "model review_model default_permissions instructions developer_instructions model_instructions_file model_reasoning_effort",
    ),
    ...each(
      WHOLE,
      "model_context_window model_auto_compact_token_limit project_doc_max_bytes tool_output_token_limit",
    ),
    ...each(TEXTS, "project_doc_fallback_filenames project_root_markers"),
    ...each(SWITCH, "hide_agent_reasoning show_raw_agent_reasoning"),
    ...each(ANY_TABLE, "features history sandbox_workspace_write shell_environment_policy tools tui"),
    approval_policy: byValue((value) =>
      isTable(value) ? ANY_TABLE : oneOf("untrusted on-failure on-request never"),
    ),
    mcp_servers: mapOf(
      table({ ...each(TEXT, "command url cwd"), args: TEXTS, env: mapOf(TEXT), enabled: SWITCH }),
    ),
    model_reasoning_summary: oneOf("auto concise detailed none"),
    model_verbosity: oneOf("low medium high"),
    permissions: mapOf(table({ extends: TEXT, filesystem })),
    sandbox_mode: oneOf("read-only workspace-write danger-full-access"),
    web_search: TEXT,
  });
}

function parseConfig(context: ToolContext, file: string, bytes: Buffer | undefined): Config[] {
  if (bytes === undefined) return [];
  const reject = (line: number, cause: string): Config[] => {
    warnOfRejection(context, file, line, `${cause}, so it will not start`);
    return [];
  };
  if (sniffEncoding(bytes).startsWith("utf-16")) return reject(1, "it is saved as UTF-16, not UTF-8");
  const text = decodeText(bytes);
  const document = parseToml(text);
  if (!("values" in document)) return reject(document.faultLine, "it is not valid TOML");
  const keys = text.split("\n").map((line) => /^\s*(["']?)(.*?)\1\s*=/.exec(line)?.[2]);
  const lineOf = (key: JsonPath[number] | undefined): number => keys.indexOf(String(key)) + 1 || 1;
  const fault = faultIn(shape(), document.values);
  return fault ? reject(lineOf(fault.path.at(-1)), fault.cause) : [{ file, values: document.values, lineOf }];
}

/** The project's config first, since it wins. */
export const configsOf = (context: ToolContext): Config[] => [
  ...parseConfig(context, CONFIG, context.read(CONFIG)),
  ...parseConfig(context, `~/${CONFIG}`, context.readOutside(`~/${CONFIG}`)),
];

export const settingIn = (configs: readonly Config[], ...keys: unknown[]): unknown =>
  configs.map(({ values }) => dig(values, ...keys)).find((value) => value !== undefined);
