/** Finds the exact values of known secrets, where nothing round them shows what they are. They are only ever in memory. */

import { WORDY, wordiness } from "../judge/values/randomness.js";
import { readValue } from "../judge/values/value.js";
import { isIn } from "../rules/words.js";
import type { Span } from "../search/source.js";

export interface Redaction extends Span {
  readonly label: string;
}

/** All text here is bytes, one character each. */
interface Needle {
  readonly text: string;
  readonly label: string;
  /** How much of its start is only what stands before the value. */
  readonly lead?: number;
  /** Where it counts, if not anywhere: where its word ends, or alone on its line, as `cut` and `echo` print it. */
  readonly only?: "word" | "line";
}

const SHORTEST = 4;
const SHORTEST_DISTINCT = 8;
const SHORTEST_ODD = 12;
const SHORTEST_PHRASE = 20;
const SHORTEST_ENCODED = 10;
const LINE_BREAK = /(?:\\r)?\\n|[\r\n]/;

/** Whether ordinary text is unlikely to hold the value by chance. */
function isDistinct(value: string): boolean {
  if (value.length >= SHORTEST_PHRASE) return true;
  if (value.length >= SHORTEST_ODD && wordiness(value) < WORDY && /[A-Za-z]/.test(value)) return true;
  const kind = readValue(value);
  // A space or a bracket makes a password read as text or code.
  if (kind === "text" || kind === "code") return value.length >= SHORTEST_ODD && /\d/.test(value);
  return value.length >= SHORTEST_DISTINCT && ["generated", "hex", "chosen", "phrase"].includes(kind);
}

const isEverydayWord = (value: string): boolean =>
  (["common", "stock", "terms", "standIns", "credentialWords", "services"] as const).some((list) =>
    isIn(list, value.toLowerCase()),
  );

const percentEncoded = (value: string): string =>
  value.replace(
    /[^\w.!~*'()-]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
  );

const spellingsOf = (value: string): Set<string> =>
  new Set([
    value,
    JSON.stringify(value).slice(1, -1),
    percentEncoded(value),
    percentEncoded(value).replace(/[!*'()]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`),
    value.replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))),
  ]);

/** Base64 spells a value in three ways, by where it starts. The characters that it shares with a neighbour are left off. */
function encodingsOf(value: string): Set<string> {
  const bytes = Buffer.from(value, "latin1");
  const base64 = [0, 1, 2].flatMap((shift) => {
    const padded = Buffer.concat([Buffer.alloc(shift), bytes]);
    const own = [Math.ceil((shift * 4) / 3), Math.floor((padded.length * 4) / 3)] as const;
    return [padded.toString("base64").slice(...own), padded.toString("base64url").slice(...own)];
  });
  const hex = bytes.toString("hex");
  return new Set([...base64, hex, hex.toUpperCase()].filter(({ length }) => length >= SHORTEST_ENCODED));
}

function fits(text: string, start: number, end: number, only: Needle["only"]): boolean {
  if (only === undefined) return true;
  if (only === "word") return !/[A-Za-z0-9]/.test(text.charAt(end));
  return (
    /(?:^|[\r\n]|: )["']?$/.test(text.slice(Math.max(0, start - 3), start)) &&
    /^["']?(?:[\r\n]|$)/.test(text.slice(end, end + 2))
  );
}

function* hitsOf(text: string, needles: Iterable<Needle>): Generator<Redaction> {
  for (const { text: needle, label, lead = 0, only } of needles) {
    for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + needle.length))
      if (fits(text, at, at + needle.length, only))
        yield { start: at + lead, end: at + needle.length, label };
  }
}

/** Encoders wrap their lines, so the search is in the text without its line breaks. */
function hitsAcrossLines(text: string, needles: Iterable<Needle>): Redaction[] {
  const hits = [...hitsOf(text.replace(/[\r\n]+/g, ""), needles)];
  if (hits.length === 0) return hits;
  const offsets = Array.from(text.matchAll(/[^\r\n]/g), ({ index }) => index);
  return hits.map(({ start, end, label }) => ({
    start: offsets[start] as number,
    end: (offsets[end - 1] as number) + 1,
    label,
  }));
}

export class KnownValues {
  private readonly plain = new Map<string, Needle>();
  private readonly encoded = new Map<string, Needle>();

  /** `lead` is what stands before the value on its line. With it, even a common word can be told for the secret. */
  add(value: string, label: string, lead = ""): void {
    const lines = value.split(LINE_BREAK);
    if (lines.length > 1) {
      // A key is often shown in part, or with a number before each line.
      for (const line of lines) if (!line.includes("-----")) this.add(line.trim(), label);
      return;
    }
    if (value.length < SHORTEST) return;
    if (isDistinct(value)) {
      for (const text of spellingsOf(value)) this.plain.set(text, { text, label });
    } else {
      if (!isEverydayWord(value)) this.plain.set(value, { text: value, label, only: "line" });
      if (lead.trim().length < SHORTEST) return;
      this.plain.set(lead + value, { text: lead + value, label, lead: lead.length, only: "word" });
    }
    for (const text of encodingsOf(isDistinct(value) ? value : lead + value))
      this.encoded.set(text, { text, label });
  }

  find(text: string): Redaction[] {
    return this.plain.size === 0
      ? []
      : [...hitsOf(text, this.plain.values()), ...hitsAcrossLines(text, this.encoded.values())];
  }
}
