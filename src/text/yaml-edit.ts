/** Adds to a YAML file by inserting text where the layout is plain, since printing the document again could restyle it. */
import { isMap, isNode, isScalar, isSeq, stringify } from "yaml";
import { appendLines, lineEndOf } from "./lines.js";
import { type KeyPath, parseYaml } from "./yaml.js";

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

/** Where the line ends that holds the last thing before `offset`. */
function endOfLineBefore(text: string, offset: number): number {
  const end = text.indexOf("\n", text.slice(0, offset).trimEnd().length);
  return end < 0 ? text.length : end + 1;
}

/** Puts items last in the list at `path`. Only a top-level list may be missing. */
export function appendYamlItems(
  file: string,
  text: string,
  path: KeyPath,
  items: readonly unknown[],
): string {
  const { document } = parseYaml(file, text);
  if (!document.hasIn(path)) return addYamlKey(file, text, path.map(String), items);
  const list = document.getIn(path, true);
  const last = isSeq(list) ? list.items.at(-1) : undefined;
  if (isSeq(list) && list.range && isNode(last) && last.range) {
    const [start, end] = [list.range[0], last.range[1]];
    if (list.flow)
      return text.slice(0, end) + items.map((item) => `, ${JSON.stringify(item)}`).join("") + text.slice(end);
    const indent = " ".repeat(start - text.lastIndexOf("\n", start) - 1);
    const place = endOfLineBefore(text, end);
    const lines = linesOf(items).map((line) => indent + line);
    return appendLines(text.slice(0, place), lines) + text.slice(place);
  }
  const before = isSeq(list) ? list.items : [list].filter((one) => isScalar(one) && one.value !== null);
  document.setIn(path, document.createNode([...before, ...items]));
  return document.toString({ lineWidth: 0 }).replaceAll("\n", lineEndOf(text));
}
