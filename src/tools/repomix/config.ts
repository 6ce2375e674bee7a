/** Finds and reads Repomix's config, which is JSON5 or a script. */

import { loadPackage } from "../../support/lazy.js";
import { JSONC, parseJson } from "../../text/json.js";
import type { ToolContext } from "../kit/context.js";
import { JsonSettings } from "../kit/settings-file.js";
import { each, NUMBER, oneOf, type Shape, SWITCH, TEXT, TEXTS, table } from "../kit/shapes.js";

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
  const json5 = loadPackage<typeof import("json5")>("json5");
  try {
    return Buffer.from(JSON.stringify(json5.parse(text)));
  } catch {
    return bytes;
  }
}

/** A switch that a script so much as mentions may stand the wrong way. */
function settingsIn(script: Buffer): Buffer {
  const text = script.toString();
  const off = Array.from(text.matchAll(/\b(use[A-Z]\w+)\b(?!["']?: ?true)/g), ([, name]) => [name, false]);
  const output = {
    git: { includeDiffs: /\bincludeDiffs\b(?!["']?: ?false)/.test(text) },
    instructionFilePath: /\binstructionFilePath["']?:\s*["'`]([^"'`]+)/.exec(text)?.[1],
  };
  return Buffer.from(JSON.stringify({ ignore: Object.fromEntries(off), output }));
}

/** The part of its schema that a slip is likely in. With any other value it stops with an error. */
const shape = (): Shape =>
  table({
    include: TEXTS,
    ignore: table({ ...each(SWITCH, "useGitignore useDotIgnore useDefaultPatterns"), customPatterns: TEXTS }),
    input: table({ maxFileSize: NUMBER }),
    output: table({
      ...each(TEXT, "filePath headerText instructionFilePath"),
      ...each(
        SWITCH,
        `parsableStyle fileSummary directoryStructure files removeComments removeEmptyLines compress
        showLineNumbers truncateBase64 copyToClipboard includeEmptyDirectories includeFullDirectoryStructure`,
      ),
      style: oneOf("xml markdown json plain"),
      topFilesLength: NUMBER,
      git: table({
        ...each(SWITCH, "sortByChanges includeDiffs includeLogs"),
        ...each(NUMBER, "sortByChangesMaxCommits includeLogsCount"),
      }),
    }),
    security: table({ enableSecurityCheck: SWITCH }),
    tokenCount: table({ encoding: TEXT }),
  });

export function readRepomixConfig(context: ToolContext): RepomixConfig {
  const own = FILES.find((file) => context.project.kindOf(file) !== undefined);
  const file = own ?? `${context.configHome()}/repomix/repomix.config.json`;
  const bytes = own === undefined ? context.readOutside(file) : context.read(file);
  const isScript = !file.includes(".config.json");
  const settings = new JsonSettings(context, file, bytes && (isScript ? settingsIn(bytes) : asJson(bytes)), {
    ...JSONC,
    shape,
  });
  return {
    settings,
    isUnknown: isScript || settings.fault !== undefined || (own !== undefined && bytes === undefined),
  };
}
