/** Moves the secrets of one file, in memory. */
import { isUtf8 } from "node:buffer";
import { asBytes, foldersAbove, joinPath } from "../project/paths.js";
import { type Detection, reported } from "../secrets/detector.js";
import { asText } from "../secrets/rules/words.js";
import { lineFinder } from "../text/lines.js";
import type { Draft } from "./draft.js";
import { languageOf } from "./languages.js";
import { nameFor, nameIn } from "./names.js";
import { replacementFor, withImport } from "./replacement.js";
import type { Occurrence } from "./slot.js";
import type { Store, Stored } from "./store.js";

export interface Wishes {
  /** The variable's name. By default it is made from the setting's. */
  readonly name?: string;
  /** What to put in the secret's place. In code it replaces the string, quotes and all. */
  readonly with?: string;
}

export interface SecretPlace {
  readonly path: string;
  readonly line: number;
  readonly rule: string;
}

export interface LeftSecret extends SecretPlace {
  readonly reason: string;
  /** `with` would move it. */
  readonly takesText?: true;
}

/** It holds the value, so it must not leave this folder. */
export interface Move extends SecretPlace, Omit<Stored, "keep"> {
  readonly name: string;
  readonly value: string;
  /** As its file had it. */
  readonly written: string;
  /** Other code reads that variable too. */
  readonly isShared: boolean;
  /** Its file compares it with something, and goes on if it is not set. */
  readonly isCompared: boolean;
}

function isCompared({ text, start, end, language }: Occurrence, key: string | undefined): boolean {
  const name = /\w+$/.exec(key ?? "")?.[0];
  const byName =
    name !== undefined && new RegExp(`[=!]= *[$\\w.]*\\b${name}\\b|\\b${name} *[=!]=`).test(text);
  const isDirect =
    /[=!]= *.$/.test(text.slice(Math.max(0, start - 6), start)) || /^. *[=!]=/.test(text.slice(end, end + 6));
  return language.reader === "code" && !language.failsIfUnset && (byName || isDirect);
}

function moveOne(
  draft: Draft,
  occurrence: Occurrence,
  secret: Detection,
  store: Store,
  wishes: Wishes,
): Omit<Move, keyof SecretPlace> | Omit<LeftSecret, keyof SecretPlace> {
  const replacement = replacementFor(occurrence, wishes.with && asBytes(wishes.with));
  if (!isUtf8(Buffer.from(replacement.value, "latin1")))
    return { reason: "its value is not UTF-8, as a variable's must be" };
  const value = asText(replacement.value);
  const name =
    wishes.name ??
    nameIn(wishes.with) ??
    replacement.variable ??
    store.nameOf(value) ??
    store.numbered(nameFor(secret, occurrence, replacement.isPart));
  const outcome = replacement.by(name);
  if ("why" in outcome) return { reason: outcome.why, takesText: wishes.with === undefined || undefined };
  const stored = store.offer(name, value);
  if (typeof stored === "string") return { reason: stored };
  stored.keep();
  draft.text = outcome.text;
  const written = occurrence.text.slice(occurrence.start, occurrence.end);
  const { isReused, misreadBy } = stored;
  const isShared = !isReused && store.readersOf(name) > Number(replacement.variable === name);
  return {
    name,
    value,
    written,
    isReused,
    misreadBy,
    isShared,
    isCompared: isCompared(occurrence, secret.key),
  };
}

/** `secrets` are in order, and where they were before any edit. */
export function moveAll(
  draft: Draft,
  secrets: readonly Detection[],
  store: Store,
  wishes: Wishes,
): (Move | LeftSecret)[] {
  const { path, original } = draft;
  const language = languageOf(path, original);
  const lineAt = lineFinder(original);
  const isBelow = (name: string): boolean =>
    ["", ...foldersAbove(path)].some((folder) => draft.project.kindOf(joinPath(folder, name)) === "file");
  const results = secrets.map((secret): Move | LeftSecret => {
    const span = reported(secret);
    const written = original.slice(span.start, span.end);
    const { text } = draft;
    // An edit can change text on both sides of its secret, but keeps the order of those that are still to come.
    let start = text.length;
    for (let at = original.length; at > span.start && start >= 0; at = original.lastIndexOf(written, at - 1))
      start = text.lastIndexOf(written, start - 1);
    const place = { path, line: lineAt(span.start), rule: secret.rule.id };
    if (start < 0) return { ...place, reason: "it overlaps another secret" };
    return {
      ...place,
      ...moveOne(
        draft,
        { path, text, language, isBelow, start, end: start + written.length },
        secret,
        store,
        wishes,
      ),
    };
  });
  if (draft.isChanged) draft.text = withImport(draft.text, language);
  return results;
}
