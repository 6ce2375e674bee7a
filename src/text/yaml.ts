/** YAML with positions. The library's own messages quote the source, so only its codes are used. */
import { type Document, isMap, isNode, isScalar, isSeq, type Node, parseDocument, visit } from "yaml";
import { CtxguardError } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { lineFinder, nestingOf } from "./lines.js";

export type KeyPath = readonly unknown[];

export interface YamlDocument {
  readonly value: unknown;
  readonly document: Document;
  /** The line of the key or item at `path`, or of the nearest thing above it. */
  lineOf(path: KeyPath): number;
}

const QUOTE_ADVICE = "a value that starts with * or ! needs quotes";
const CAUSES: Readonly<Record<string, string>> = {
  BAD_ALIAS: QUOTE_ADVICE,
  TAG_RESOLVE_FAILED: QUOTE_ADVICE,
  DUPLICATE_KEY: "a key is given twice",
  MULTIPLE_DOCS: "it holds more than one document",
  TAB_AS_INDENT: "tabs cannot indent YAML",
  MISSING_CHAR: "a quote, bracket or colon is missing",
  BAD_DQ_ESCAPE: "a backslash in double quotes must be doubled; use single quotes",
};

export class SettingsError extends CtxguardError {
  constructor(
    file: string,
    readonly line: number,
    readonly reason: string,
  ) {
    super(`${file}:${line}: ${reason}`);
  }
}

/** An unquoted `*.pem` parses as an alias, and fails only later, with no position. */
function structuralFault(document: Document): { offset: number; cause: string } | undefined {
  const anchors = new Map<string, Node>();
  let aliases = 0;
  let fault: { offset: number; cause: string } | undefined;
  visit(document, {
    Node(_, node, above) {
      let cause: string | undefined;
      if (above.length > 2 * LIMITS.settingsDepth)
        cause = `it nests deeper than ${LIMITS.settingsDepth} levels`;
      else if ("source" in node && !isScalar(node)) {
        const target = anchors.get(String(node.source));
        if (target === undefined) cause = QUOTE_ADVICE;
        else if (above.includes(target)) cause = "an alias refers to itself";
        else if (++aliases > LIMITS.yamlAliases) cause = `it has more than ${LIMITS.yamlAliases} aliases`;
      } else if (node.anchor) anchors.set(node.anchor, node);
      if (cause === undefined) return undefined;
      fault = { offset: node.range?.[0] ?? 0, cause };
      return visit.BREAK;
    },
  });
  return fault;
}

function offsetOf(document: Document, path: KeyPath): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const step of path) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step)
      : undefined;
    const item: unknown = isSeq(node) ? node.items[Number(step)] : undefined;
    const marker = pair?.key ?? item;
    if (isNode(marker)) offset = marker.range?.[0] ?? offset;
    node = pair?.value ?? item;
  }
  return offset;
}

export function parseYaml(file: string, source: string): YamlDocument {
  const text = source.replace(/\r(?!\n)/g, "\n");
  const lineAt = lineFinder(text);
  const fail = (offset: number, cause: string): SettingsError =>
    new SettingsError(file, lineAt(offset), cause);
  if (nestingOf(text) > LIMITS.settingsDepth)
    throw fail(0, `it nests deeper than ${LIMITS.settingsDepth} levels`);
  const document = parseDocument(text, { prettyErrors: false, logLevel: "error" });
  const [problem] = [...document.errors, ...document.warnings];
  if (problem) {
    const cause =
      CAUSES[problem.code] ?? `it is not valid YAML (${problem.code.toLowerCase().replaceAll("_", " ")})`;
    throw fail(problem.pos[0], cause);
  }
  const fault = structuralFault(document);
  if (fault) throw fail(fault.offset, fault.cause);
  try {
    const value: unknown = document.toJS({ maxAliasCount: LIMITS.yamlAliases });
    return { value, document, lineOf: (path) => lineAt(offsetOf(document, path)) };
  } catch {
    throw fail(0, "its aliases expand too far");
  }
}
