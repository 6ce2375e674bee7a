/** The changes of the agents' own tools: a write, an edit, a deletion and a patch. */

import { dig } from "../../support/data.js";
import { splitLines } from "../../text/lines.js";
import { PATH_KEYS } from "../named-files.js";
import { type Change, type Locate, replacedBy, squeezed } from "./change.js";

const KEYS = {
  path: PATH_KEYS,
  old: ["old_string", "oldString", "old_str", "old_text", "oldText"],
  new: ["new_string", "newString", "new_str", "new_text", "newText"],
  whole: ["content", "contents", "file_text", "new_text"],
} as const;

const field = (input: unknown, kind: keyof typeof KEYS): string | undefined =>
  KEYS[kind].map((key) => dig(input, key)).find((value) => typeof value === "string");

/**
 * Some agents replace a block that only looks like the old text: one with the same first and last line, or with most
 * of its lines. That is how a line that the model saw with a placeholder gets lost.
 */
function withoutLikeness(text: string, old: string): string {
  const lines = splitLines(text).map(squeezed);
  const wanted = splitLines(old.trim()).map(squeezed);
  const isKept = lines.map(() => true);
  for (let start = 0; start < lines.length && wanted.length > 1; start++) {
    const alike = wanted.filter((line, index) => line !== "" && lines[start + index] === line).length;
    const isAnchored = wanted.length > 2 && lines[start] === wanted[0];
    const end = isAnchored ? lines.indexOf(wanted.at(-1) as string, start + 2) + 1 : 0;
    isKept.fill(false, start, Math.max(end, alike * 2 >= wanted.length ? start + wanted.length : 0));
  }
  return lines.filter((_, index) => isKept[index]).join("\n");
}

function edited(text: string, old: string, replacement: string): string {
  if (old === "") return replacement;
  if (squeezed(old) === "") return text;
  if (text.includes(old)) return text.replaceAll(old, () => replacement);
  const flat = squeezed(text);
  return flat.includes(squeezed(old))
    ? flat.replaceAll(squeezed(old), () => replacement)
    : withoutLikeness(text, old) + replacement;
}

export function toolChanges(tool: string, input: unknown, locate: Locate): Change[] {
  const name = field(input, "path");
  if (name === undefined) return [];
  const file = locate(name);
  if (/^delete/i.test(tool)) return [replacedBy(file)];
  const edits = [dig(input, "edits") ?? input].flat().filter((edit) => field(edit, "old") !== undefined);
  const after = (text: string): string =>
    edits.reduce<string>(
      (rest, edit) => edited(rest, field(edit, "old") ?? "", field(edit, "new") ?? ""),
      text,
    );
  if (edits.length > 0) return [{ file, after }];
  const content = typeof dig(input, "insert_line") === "number" ? undefined : field(input, "whole");
  return content === undefined ? [] : [replacedBy(file, content)];
}

const PATCH_SECTION = /^\*\*\* (Add|Delete|Update) File: *(.+)((?:\r?\n(?!\*\*\* \w+ (?:File:|Patch)).*)*)/gm;

const linesWith = (sign: string, body: string): string[] =>
  splitLines(body).flatMap((line) => (line.startsWith(sign) ? line.slice(1) : []));

/** The form of Codex's `apply_patch`, which other agents have too. */
export function patchChanges(patch: string, locate: Locate): Change[] {
  if (!patch.includes("*** Begin Patch")) return [];
  return Array.from(patch.matchAll(PATCH_SECTION)).flatMap(([, action, name = "", body = ""]): Change[] => {
    const [file, added] = [locate(name.trim()), linesWith("+", body).join("\n")];
    if (action !== "Update") return [replacedBy(file, added)];
    const removed = new Set(linesWith("-", body).map(squeezed));
    const after = (text: string): string =>
      [...splitLines(text).filter((line) => !removed.has(squeezed(line))), added].join("\n");
    const movedTo = /^\*\*\* Move to: *(.+)/m.exec(body)?.[1]?.trim();
    return [{ file, after }, ...(movedTo && locate(movedTo) !== file ? [replacedBy(locate(movedTo))] : [])];
  });
}
