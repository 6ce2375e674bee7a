/** Reads a tool's settings. A file that the tool would reject counts as empty, with a warning. */

import type { Dialect, PathRule } from "../../patterns/dialect.js";
import { itemsOf } from "../../support/data.js";
import { decodeText, hasUtf8Bom, sniffEncoding } from "../../text/encoding.js";
import {
  type JsonDocument,
  type JsonPath,
  type JsonSyntax,
  nodeAt,
  parseJson,
  valueAt,
} from "../../text/json.js";
import { appendToJsonList } from "../../text/json-edit.js";
import { parseYaml, SettingsError } from "../../text/yaml.js";
import type { ToolContext } from "./context.js";
import { linesAsRules, warnOfBom } from "./ignore-file.js";
import type { RuleFile } from "./rule-file.js";
import { faultIn, type Shape } from "./shapes.js";

export interface JsonFormat extends JsonSyntax {
  readonly skipsBom?: boolean;
  /** One value outside this shape makes the tool reject the whole file. It is built only if there is a file. */
  readonly shape?: () => Shape;
}

export class JsonSettings {
  private readonly document: JsonDocument;
  private readonly text: string;
  /** Why the tool rejects the file. */
  readonly fault: string | undefined;

  constructor(
    private readonly context: ToolContext,
    readonly file: string,
    bytes: Buffer | undefined,
    format: JsonFormat = {},
  ) {
    this.text = bytes === undefined ? "{}" : decodeText(bytes);
    this.document = parseJson(this.text, format);
    if (bytes === undefined) return;
    const fault = this.findFault(bytes, format);
    this.fault = fault?.cause;
    if (fault !== undefined) warnOfRejection(context, file, fault.line, fault.cause);
    else if (hasUtf8Bom(bytes)) warnOfBom(context, file);
  }

  get(...path: JsonPath): unknown {
    return this.fault === undefined ? valueAt(this.document.root, path) : undefined;
  }

  strings(...path: JsonPath): string[] {
    return itemsOf(this.get(...path)).filter((item) => typeof item === "string");
  }

  lineAt(...path: JsonPath): number | undefined {
    const node = nodeAt(this.document.root, path);
    return node && this.document.lineOf(node);
  }

  /** The patterns listed at `path`; nothing if there is no such list, or the tool rejects the file. */
  rules(
    path: JsonPath,
    dialect: Dialect,
    voidBecause: string | undefined = this.fault,
  ): PathRule[] | undefined {
    const { file, document } = this;
    const list = nodeAt(document.root, path);
    if (list?.type !== "array") {
      // People also write such a file in gitignore style.
      const isPlainList = this.fault !== undefined && !/[{"]/.test(this.text);
      if (isPlainList)
        this.context.lists.push({
          file,
          dialect,
          rules: linesAsRules(file, this.text.split(/\r?\n/)),
          voidBecause,
        });
      return undefined;
    }
    const items = (list.children ?? []).filter((item) => item.type === "string");
    const rules = items.map((item) => ({ pattern: String(item.value), file, line: document.lineOf(item) }));
    this.context.lists.push({ file, dialect, rules, voidBecause });
    return voidBecause === undefined ? rules : undefined;
  }

  private findFault(bytes: Buffer, { skipsBom, shape }: JsonFormat): JsonDocument["fault"] {
    if (sniffEncoding(bytes).startsWith("utf-16"))
      return { line: 1, cause: "it is saved as UTF-16, not UTF-8" };
    if (hasUtf8Bom(bytes) && !skipsBom) return { line: 1, cause: "it starts with a byte-order mark" };
    const { root, fault } = this.document;
    const misfit = fault === undefined && shape ? faultIn(shape(), valueAt(root, [])) : undefined;
    if (misfit === undefined) return fault;
    return {
      line: this.lineAt(...misfit.path) ?? this.lineAt(...misfit.path.slice(0, -1)) ?? 1,
      cause: misfit.cause,
    };
  }
}

export function warnOfRejection(context: ToolContext, file: string, line: number, cause: string): void {
  context.warn({
    code: "unparsable",
    file,
    line,
    message: `${context.toolName} takes no rule from it: ${cause}`,
  });
}

/** `defaults` go in first if the list is new, for a tool whose own list replaces them. */
export function jsonListFile(
  path: string,
  list: JsonPath,
  dialect: Dialect,
  defaults: readonly PathRule[] = [],
): RuleFile {
  const initial = defaults.map(({ pattern }) => pattern);
  return {
    path,
    dialect,
    defaults: initial,
    add: (text, patterns) => appendToJsonList(text, list, patterns, initial),
  };
}

/** A YAML settings file as a map; empty if it is missing or broken. */
export function yamlSettings(
  context: ToolContext,
  file: string,
  bytes: Buffer | undefined,
): Readonly<Record<string, unknown>> {
  try {
    return Object(bytes && parseYaml(file, decodeText(bytes)).value);
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    context.warn({ code: "unparsable", file, line: error.line, message: `taken as empty: ${error.reason}` });
    return {};
  }
}
