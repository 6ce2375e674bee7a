/** Reads files that hold one pattern a line, as each tool's own code would. */
import { isUtf8 } from "node:buffer";
import type { Dialect, PathRule } from "../../patterns/dialect.js";
import { decodeText, hasUtf8Bom, sniffEncoding } from "../../text/encoding.js";
import { appendLines } from "../../text/lines.js";
import type { RuleList, ToolContext } from "./context.js";
import { type Gate, gateOf } from "./gates.js";
import type { RuleFile } from "./rule-file.js";

export interface LineFormat {
  readonly dialect: Dialect;
  /** Turns a line into its pattern; an empty result drops the line. */
  readonly clean?: (line: string) => string;
  /** A lone CR ends a line too. */
  readonly splitsOnReturn?: boolean;
  /** Python's defaults: a BOM stays in the text, and one byte that is not UTF-8 is an error. */
  readonly isStrictUtf8?: boolean;
}

export const trim = (line: string): string => line.trim();

function voidCause(
  bytes: Buffer,
  text: string,
  format: LineFormat,
): { code: string; cause: string } | undefined {
  if (sniffEncoding(bytes).startsWith("utf-16"))
    return { code: "utf-16", cause: "it is saved as UTF-16, not UTF-8" };
  if (format.isStrictUtf8 && !isUtf8(bytes))
    return { code: "not-utf-8", cause: "it has bytes that are not UTF-8" };
  const hasOnlyReturns =
    !format.splitsOnReturn && /\r./.test(text.trimEnd()) && !text.trimEnd().includes("\n");
  return hasOnlyReturns ? { code: "line-ends", cause: "its lines end in CR alone" } : undefined;
}

export function warnOfBom(
  context: ToolContext,
  file: string,
  effect = "not every version of every tool skips",
): void {
  context.warn({ code: "bom", file, line: 1, message: `it starts with a byte-order mark, which ${effect}` });
}

export function linesAsRules(
  file: string,
  lines: readonly string[],
  clean: (line: string) => string = (line) => line,
): PathRule[] {
  return lines.flatMap((text, index) => {
    const pattern = clean(text);
    return pattern.trim() === "" || pattern.startsWith("#") ? [] : { pattern, file, line: index + 1 };
  });
}

/** The rules that the tool takes from a file's bytes. */
export function parseLines(
  context: ToolContext,
  file: string,
  bytes: Buffer | undefined,
  format: LineFormat,
  about: Partial<RuleList> = {},
): PathRule[] {
  if (bytes === undefined) return [];
  const hasBom = hasUtf8Bom(bytes);
  const text = (hasBom && format.isStrictUtf8 ? "\ufeff" : "") + decodeText(bytes);
  const fault = voidCause(bytes, text, format);
  const rules = linesAsRules(
    file,
    text.split(format.splitsOnReturn || fault ? /\r\n?|\n/ : /\r?\n/),
    format.clean,
  );
  context.lists.push({ file, dialect: format.dialect, rules, voidBecause: fault?.cause, ...about });
  if (fault)
    context.warn({
      code: fault.code,
      file,
      message: `${context.toolName} takes no rule from it: ${fault.cause}`,
    });
  else if (hasBom && !about.isBorrowed)
    warnOfBom(
      context,
      file,
      format.isStrictUtf8 ? `spoils the first line for ${context.toolName}` : undefined,
    );
  return fault ? [] : rules;
}

export function readLines(
  context: ToolContext,
  file: string,
  format: LineFormat,
  about?: Partial<RuleList>,
): PathRule[] {
  return parseLines(context, file, context.read(file), format, about);
}

/** For a file in the home folder. */
export function readUserLines(context: ToolContext, file: string, format: LineFormat): PathRule[] {
  return parseLines(context, file, context.readOutside(file), format);
}

export function rulesGate(context: ToolContext, dialect: Dialect, rules: readonly PathRule[]): Gate {
  return gateOf(dialect.compile(rules, context.onFault));
}

/** One file at the project's root. */
export function ignoreFile(
  context: ToolContext,
  file: string,
  format: LineFormat,
  about?: Partial<RuleList>,
): Gate {
  return rulesGate(context, format.dialect, readLines(context, file, format, about));
}

export function lineFile(path: string, { dialect }: LineFormat): RuleFile {
  return { path, dialect, add: appendLines };
}
