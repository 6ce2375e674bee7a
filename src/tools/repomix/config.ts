/** Finds and reads Repomix's config, which is JSON5 or a script. */
import { createRequire } from "node:module";
import { JSONC, parseJson } from "../../text/json.js";
import type { ToolContext } from "../kit/context.js";
import { JsonSettings } from "../kit/settings-file.js";

/** In the order in which Repomix looks for them. */
const FILES = ["ts", "mts", "cts", "js", "mjs", "cjs", "json5", "jsonc", "json"].map(
  (ending) => `repomix.config.${ending}`,
);

export interface RepomixConfig {
  readonly settings: JsonSettings;
  /** It is a script, which ctxguard never runs, or cannot be parsed. */
  readonly isUnknown: boolean;
}

/** Plain JSON is left as it is, since that keeps its line numbers. */
function asJson(bytes: Buffer): Buffer {
  const text = bytes.toString();
  if (parseJson(text, JSONC).fault === undefined) return bytes;
  const json5: typeof import("json5") = createRequire(import.meta.filename)("json5");
  try {
    return Buffer.from(JSON.stringify(json5.parse(text)));
  } catch {
    return bytes;
  }
}

/** A switch that a script so much as mentions may be off. */
function switchesIn(script: Buffer): Buffer {
  const off = Array.from(script.toString().matchAll(/\b(use[A-Z]\w+)\b(?!["']?: ?true)/g), ([, name]) => [
    name,
    false,
  ]);
  return Buffer.from(JSON.stringify({ ignore: Object.fromEntries(off) }));
}

export function readRepomixConfig(context: ToolContext): RepomixConfig {
  const own = FILES.find((file) => context.project.kindOf(file) !== undefined);
  const file = own ?? `${context.configHome()}/repomix/repomix.config.json`;
  const bytes = own === undefined ? context.readOutside(file) : context.read(file);
  const isScript = !file.includes(".config.json");
  const settings = new JsonSettings(
    context,
    file,
    bytes && (isScript ? switchesIn(bytes) : asJson(bytes)),
    JSONC,
  );
  return {
    settings,
    isUnknown: isScript || settings.fault !== undefined || (own !== undefined && bytes === undefined),
  };
}
