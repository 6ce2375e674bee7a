/** Edits a JSON file as text, so that nothing else in it is touched. */
import { createScanner, type Node } from "jsonc-parser";
import { CtxguardError } from "../support/errors.js";
import { JSONC, type JsonPath, nodeAt, parseJson } from "./json.js";
import { lineEndOf } from "./lines.js";

type Members = readonly unknown[] | Readonly<Record<string, unknown>>;

/** `initial` goes before the items if the list has to be made. */
export const appendToJsonList = (
  source: string,
  path: JsonPath,
  items: readonly unknown[],
  initial: readonly string[] = [],
): string => addTo(source, path, items, [...initial, ...items]);

/** Adds keys that are not there yet to an object, making it and those above it as needed. */
export const addJsonKeys = (source: string, path: JsonPath, entries: Members): string =>
  addTo(source, path, entries, entries);

/** Gives keys of an object these values, in place where they are there already. */
export function setJsonKeys(
  source: string,
  path: JsonPath,
  entries: Readonly<Record<string, string>>,
): string {
  return Object.entries(entries).reduce((text, [key, value]) => {
    const node = nodeAt(parseJson(text, JSONC).root, [...path, key]);
    if (node === undefined) return addJsonKeys(text, path, { [key]: value });
    return node.value === value
      ? text
      : text.slice(0, node.offset) + JSON.stringify(value) + text.slice(node.offset + node.length);
  }, source);
}

function addTo(source: string, path: JsonPath, added: Members, ifAbsent: Members): string {
  const text = source.trim() === "" ? "{}\n" : source;
  const { root } = parseJson(text, JSONC);
  const depth = path.findLastIndex((_, index) => nodeAt(root, path.slice(0, index + 1)) !== undefined) + 1;
  const container = nodeAt(root, path.slice(0, depth));
  const members =
    depth === path.length
      ? added
      : path.slice(depth).reduceRight<Members>((inner, key) => ({ [key]: inner }), ifAbsent);
  const isList = Array.isArray(members);
  if (container?.type !== (isList ? "array" : "object")) {
    throw new CtxguardError(
      `${path.slice(0, depth).join(".") || "its top level"} is not ${isList ? "a list" : "an object"}`,
    );
  }
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  return insertMembers(text, container, unit, (isInline) =>
    Object.entries(members).map(
      ([key, value]) =>
        (isList ? "" : `${JSON.stringify(key)}: `) + JSON.stringify(value, null, isInline ? undefined : unit),
    ),
  );
}

function commaAfter(text: string, { offset, length }: Node): number | undefined {
  const scanner = createScanner(text, true);
  scanner.setPosition(offset + length);
  scanner.scan();
  return text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : undefined;
}

/** Takes out a key or an item, with its comma and the white space before it. Comments stay. */
export function removeFromJson(text: string, path: JsonPath): string {
  const node = nodeAt(parseJson(text, JSONC).root, path);
  const member = node?.parent?.type === "property" ? node.parent : node;
  const siblings = member?.parent?.children;
  if (member === undefined || siblings === undefined) return text;
  const previous = siblings[siblings.indexOf(member) - 1];
  const comma = commaAfter(text, member) ?? (previous && commaAfter(text, previous));
  const blanked = comma === undefined ? text : `${text.slice(0, comma)}\0${text.slice(comma + 1)}`;
  const before = blanked.slice(0, member.offset).trimEnd();
  const after = blanked.slice(member.offset + member.length);
  // What follows must not end up inside a comment.
  const gap =
    /\/\/.*$/.test(before) && !/^\0?[ \t]*\r?\n/.test(after)
      ? blanked.slice(before.length, member.offset)
      : "";
  const isEmptied = siblings.length === 1 && /[[{]$/.test(before);
  return (before + gap + (isEmptied ? after.replace(/^\0?\s*(?=[\]}])/, "") : after)).replace("\0", "");
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", offset) + 1, offset))?.[0] ?? "";
}

function insertMembers(
  text: string,
  container: Node,
  unit: string,
  render: (isInline: boolean) => string[],
): string {
  const last = container.children?.at(-1);
  const close = container.offset + container.length - 1;
  const afterLast = last === undefined ? container.offset + 1 : last.offset + last.length;
  const hasTrailingComma = last !== undefined && commaAfter(text, last) !== undefined;
  const comma = last !== undefined && !hasTrailingComma ? "," : "";
  // A comment after the last member stays with it.
  const tail = text.slice(afterLast, close).trimEnd();
  const at = afterLast + tail.length;
  const isOnOneLine = !text.slice(container.offset, close).includes("\n");

  let added: string;
  if (isOnOneLine && last !== undefined) {
    added = ` ${render(true).join(", ")}`;
  } else {
    const outer = indentAt(text, container.offset);
    const startsLine = last !== undefined && text.slice(container.offset, last.offset).includes("\n");
    const inner = startsLine ? indentAt(text, last.offset) : outer + unit;
    const lines = `\n${render(false).join(",\n")}${hasTrailingComma ? "," : ""}`.replaceAll(
      "\n",
      `\n${inner}`,
    );
    added = `${lines}${isOnOneLine ? `\n${outer}` : ""}`.replaceAll("\n", lineEndOf(text));
  }
  return text.slice(0, afterLast) + comma + tail + added + text.slice(at);
}
