/** Adds to a YAML file by inserting text where the layout is plain, since printing the document again could restyle it. */
import { isMap, isSeq, stringify } from "yaml";
import { appendLines, lineEndOf } from "./lines.js";
import { parseYaml } from "./yaml.js";

const nestedUnder = (keys: readonly string[], value: unknown): unknown =>
  keys.reduceRight((inner, key) => ({ [key]: inner }), value);

const linesOf = (value: unknown): string[] => stringify(value, { lineWidth: 0 }).trimEnd().split("\n");

/** The new lines go first in the block that starts at `start`, at its indentation. */
function insertAt(text: string, start: number, value: unknown): string {
  const above = text.slice(0, start).split(/(?<=\n)/);
  const indent = above.at(-1)?.endsWith("\n") ? "" : above.pop();
  // A comment stays with the entry under it.
  const place = above.findLastIndex((line) => !/^\s*(?:#|$)/.test(line)) + 1;
  const lines = linesOf(value).map((line) => indent + line + lineEndOf(text));
  return above.toSpliced(place, 0, ...lines).join("") + indent + text.slice(start);
}

/** Sets a key that is not there yet, making the maps above it as needed. */
export function addYamlKey(file: string, text: string, path: readonly string[], value: unknown): string {
  const { document } = parseYaml(file, text);
  const depth = path.findIndex((_, index) => !document.hasIn(path.slice(0, index + 1)));
  const parent = depth === 0 ? document.contents : document.getIn(path.slice(0, depth));
  const addition = nestedUnder(path.slice(depth), value);
  const isBlock = isMap(parent) && !parent.flow;
  if (depth === 0 && (parent === null || isBlock)) return appendLines(text, linesOf(addition));
  if (isBlock && parent.range) return insertAt(text, parent.range[0], addition);
  const kept = isMap(parent) ? depth + 1 : depth;
  document.setIn(path.slice(0, kept), document.createNode(nestedUnder(path.slice(kept), value)));
  return document.toString({ lineWidth: 0 }).replaceAll("\n", lineEndOf(text));
}

/** Puts an item first in the list under a top-level key. */
export function prependYamlItem(file: string, text: string, key: string, item: unknown): string {
  const { document } = parseYaml(file, text);
  if (!document.has(key)) return addYamlKey(file, text, [key], [item]);
  const list = document.get(key);
  if (isSeq(list) && !list.flow && list.range) return insertAt(text, list.range[0], [item]);
  document.set(key, document.createNode([item, ...(isSeq(list) ? list.items : [])]));
  return document.toString({ lineWidth: 0 }).replaceAll("\n", lineEndOf(text));
}
