/** Turns a store's records into passages. An agent's reader says which parts were sent; all that it leaves is only stored. */

import { readName } from "../secrets/judge/name.js";
import { asText } from "../secrets/rules/words.js";
import { dig } from "../support/data.js";
import { remembering } from "../support/remember.js";
import { type Origin, originOf } from "./calls.js";
import type { AuditState } from "./result.js";

/** Its text is bytes, one character each. */
export interface Passage extends Origin {
  readonly text: string;
  readonly time: unknown;
  /** `written` is by the model itself. */
  readonly state: AuditState | "written";
}

const SHORTEST = 6;
const SHORT_VALUE = 1000;
const DEEPEST = 64;
const MOST_CALLS = 20_000;
/** Pictures, and the model's sealed thoughts. */
const NO_TEXT = /^(?:type|base64|inlineData|image_url|encrypted_content|(?:thought_?)?signature)$/i;
/** A store's own ids and times. In what was sent, such a key may hold anything. */
const BOOKKEEPING =
  /^(?:u?u?id|role|cwd|time(?:stamp)?|version|model|hash)$|(?:Id|ID|_id|Uuid|Hash|At|_at|Ref)$/;

const LONG_TEXT = 400;
export const LINE_NUMBER: RegExp = /^ *\d{1,7}(?:\t|\xe2\x86\x92| ?\| ?|\. |: ?|-(?=\D))/gm;

const isText = remembering((key: string): boolean => !NO_TEXT.test(key));
const isBookkeeping = remembering((key: string): boolean => BOOKKEEPING.test(key));
const namesSecret = remembering((key: string): boolean => readName(key) !== "no");

/** Some stores keep JSON inside a string. */
export function parsed(value: unknown): unknown {
  try {
    return typeof value === "string" && /^[{[]/.test(value) ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

export class Conversation {
  session: string | undefined;
  /** The folder that the agent worked in. */
  folder: string | undefined;
  /** Whether the reader knew this record's form. */
  isUnderstood = false;
  private time: unknown;
  private passages: Passage[] = [];
  private readonly taken = new Set<unknown>();
  private readonly calls = new Map<unknown, Origin>();
  /** Those that are told by a part of this record, and have no id. */
  private readonly ownCalls = new Map<unknown, Origin>();
  private origin: Origin | undefined;

  /** `folders` has the folder of each conversation that an earlier record or file named. */
  constructor(private readonly folders: Map<string, string>) {}

  /** Says which conversation this record belongs to, for a file that holds many. */
  of(session: unknown, folder?: unknown): void {
    this.session = typeof session === "string" ? session : undefined;
    if (typeof folder === "string") this.folders.set(this.session ?? "", asText(folder));
    this.folder = this.folders.get(this.session ?? "");
  }

  at(time: unknown): void {
    this.time = time ?? this.time;
  }

  /** The record is of a known form, whatever else is said of it. */
  known(): void {
    this.isUnderstood = true;
  }

  prompt(value: unknown): void {
    this.add(value, { via: "prompt" }, "sent");
  }

  /** What the agent sent by itself, of this file if one is named. */
  context(value: unknown, file?: unknown): void {
    this.add(value, { via: "context", files: typeof file === "string" ? [asText(file)] : undefined }, "sent");
  }

  written(value: unknown): void {
    this.add(value, { via: "record" }, "written");
  }

  call(id: unknown, tool: unknown, input: unknown): void {
    if (this.calls.size > MOST_CALLS) this.calls.clear();
    this.callsFor(id).set(id, originOf(String(tool), parsed(input)));
    this.written(parsed(input));
    this.skip(input);
    this.known();
  }

  result(id: unknown, value: unknown): void {
    this.add(value, this.callsFor(id).get(id) ?? { via: "tool" }, "sent");
  }

  /** The rest of this record is about that call. */
  about(id: unknown): void {
    this.origin = this.callsFor(id).get(id);
    this.known();
  }

  /** This part of the record has been given in another form, or is of no conversation. */
  skip(value: unknown): void {
    this.taken.add(value);
  }

  /** Kept, and not shown to have been sent. */
  kept(value: unknown, origin: Origin): void {
    this.add(value, origin, "stored");
  }

  /** The passages of one record, which `read` is shown first. */
  passagesOf(record: unknown, read?: (record: unknown, conversation: Conversation) => void): Passage[] {
    [this.passages, this.origin, this.isUnderstood] = [[], undefined, false];
    this.taken.clear();
    this.ownCalls.clear();
    try {
      read?.(record, this);
    } catch (error) {
      // A field of a kind that no reader expects.
      if (!(error instanceof TypeError)) throw error;
      this.isUnderstood = false;
    }
    const { isUnderstood } = this;
    this.kept(record, this.origin ?? { via: "record" });
    this.isUnderstood = isUnderstood;
    return this.passages;
  }

  private callsFor(id: unknown): Map<unknown, Origin> {
    return typeof id === "object" ? this.ownCalls : this.calls;
  }

  private add(value: unknown, origin: Origin, state: Passage["state"]): void {
    const texts: string[] = [];
    this.collect(value, "", texts, state, 0);
    this.taken.add(value);
    // A field that is missing has moved, and who knows what else has.
    this.isUnderstood ||= texts.length > 0 || typeof value === "string";
    if (state === "sent") this.origin = origin;
    // A record often keeps what was sent a second time, without its line numbers.
    const last = state === "stored" ? this.passages.at(-1) : undefined;
    const all = texts.filter((each) => each.length < LONG_TEXT || !last?.text.includes(each)).join("\n\n");
    const text = origin.files?.length === 1 && state !== "written" ? all.replace(LINE_NUMBER, "") : all;
    if (text !== "")
      this.passages.push({ via: origin.via, files: origin.files, state, time: this.time, text });
  }

  /** No part of a record is taken twice. In structured output, a key is what shows a value to be a secret. */
  private collect(
    value: unknown,
    key: string,
    texts: string[],
    state: Passage["state"],
    depth: number,
  ): void {
    if (typeof value === "string") {
      if (value.length < SHORTEST || (state === "stored" && this.taken.has(value))) return;
      this.taken.add(value);
      const isNamed = value.length < SHORT_VALUE && !/\s/.test(value) && namesSecret(key);
      texts.push(isNamed ? `"${key}": "${value}"` : value);
    } else if (
      typeof value === "object" &&
      value !== null &&
      depth < DEEPEST &&
      !this.taken.has(value) &&
      !isPicture(value)
    ) {
      const isList = Array.isArray(value);
      for (const name in value)
        if (isList || (isText(name) && (state === "sent" || !isBookkeeping(name))))
          this.collect(
            (value as Record<string, unknown>)[name],
            isList ? key : name,
            texts,
            state,
            depth + 1,
          );
    }
  }
}

const isPicture = (value: object): boolean =>
  "type" in value && (value.type === "image" || value.type === "base64") && dig(value, "text") === undefined;
