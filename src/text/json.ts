/** JSON with positions. Errors give a line and a cause, and never the text. */
import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import { LIMITS } from "../support/limits.js";
import { lineFinder, nestingOf } from "./lines.js";

export type JsonPath = readonly (string | number)[];

export interface JsonDocument {
  /** What could be made out, even of a broken file. */
  readonly root: Node | undefined;
  readonly fault?: { readonly line: number; readonly cause: string };
  lineOf(node: Node): number;
}

function causeOf(error: ParseError, text: string): string {
  const name = printParseErrorCode(error.error);
  if (name === "InvalidCommentToken") return "JSON allows no comments";
  if (/^[\]}]/.test(text.slice(error.offset)) && text.slice(0, error.offset).trimEnd().endsWith(","))
    return "JSON allows no trailing comma";
  return `it is not valid JSON (${name.replace(/\B[A-Z]/g, " $&").toLowerCase()})`;
}

export interface JsonSyntax {
  readonly comments?: boolean;
  readonly trailingCommas?: boolean;
}

export const JSONC: JsonSyntax = { comments: true, trailingCommas: true };

export function parseJson(
  text: string,
  { comments = false, trailingCommas = false }: JsonSyntax = {},
): JsonDocument {
  const lineAt = lineFinder(text);
  const lineOf = (node: Node): number => lineAt(node.offset);
  if (nestingOf(text) > LIMITS.settingsDepth) {
    return {
      root: undefined,
      fault: { line: 1, cause: `it nests deeper than ${LIMITS.settingsDepth} levels` },
      lineOf,
    };
  }
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { disallowComments: !comments, allowTrailingComma: trailingCommas });
  const [error] = errors;
  return { root, fault: error && { line: lineAt(error.offset), cause: causeOf(error, text) }, lineOf };
}

/** Of keys that repeat, the last counts, as in `JSON.parse`. */
export function nodeAt(root: Node | undefined, path: JsonPath): Node | undefined {
  return path.reduce<Node | undefined>((node, step) => {
    if (node?.type !== "object") return node && findNodeAtLocation(node, [step]);
    return node.children?.findLast((property) => property.children?.[0]?.value === step)?.children?.[1];
  }, root);
}

export function valueAt(root: Node | undefined, path: JsonPath): unknown {
  const node = nodeAt(root, path);
  return node && getNodeValue(node);
}
