/** Gathers each value's sightings, and tells which values a model made up. The values stay in here, in memory. */
import type { Detection } from "../secrets/detector.js";
import type { Original } from "../secrets/known/known.js";
import { digestOf } from "../secrets/secret.js";
import { LIMITS } from "../support/limits.js";
import { detached } from "../support/remember.js";
import type { Passage } from "./conversation.js";
import { type Find, quoteAt } from "./judge.js";
import type { Via } from "./result.js";

/** Where a passage is. */
export interface Scene {
  readonly tool: string;
  readonly session: string | undefined;
  readonly file: string;
  /** When that file last changed. */
  readonly changed: number;
  /** It is not this project's own, and may be about it. So it counts only for a value that this one has. */
  readonly isStray: boolean;
}

export interface Seen extends Scene, Pick<Find, "isPartial" | "quote"> {
  readonly time: number;
  readonly via: Via;
  readonly isSent: boolean;
  readonly path: string | undefined;
}

export interface Account {
  readonly value: string;
  detection?: Pick<Detection, "rule" | "key" | "severity">;
  original?: Original;
  readonly seen: Map<string, Seen>;
  count: number;
  /** When a model first wrote it unprompted, and when it was first sent to one that had not. */
  madeAt: number;
  sentAt: number;
  lastSentAt: number;
  /** Where the model wrote it, if the store tells the time. */
  made?: Seen;
}

const MOST_SEEN = 60;
const RECENT_BYTES = 1024 ** 2;
/** A shorter value may stand in earlier text by chance. */
const SHORTEST_TRACED = 12;
const NEVER = Number.POSITIVE_INFINITY;

const LAST_SECOND = 1e11;

/** A store gives a time as text, in seconds or in milliseconds. */
function timeOf({ time }: Passage, { changed }: Scene): number {
  const number = typeof time === "number" ? time : typeof time === "string" ? Date.parse(time) : Number.NaN;
  return new Date(number < LAST_SECOND ? number * 1000 : number).getTime() || changed;
}

export class Ledger {
  readonly accounts: Map<string, Account> = new Map();
  isFull = false;
  private file = "";
  /** For that file: by conversation and value, whether the model was the first to have it. */
  private readonly isMade = new Map<string, boolean>();
  private recent: (readonly [Passage, Scene])[] = [];
  private recentBytes = 0;

  constructor(private readonly since: number) {}

  add(passage: Passage, scene: Scene, finds: readonly Find[]): void {
    if (scene.file !== this.file) {
      this.isMade.clear();
      [this.file, this.recent, this.recentBytes] = [scene.file, [], 0];
    }
    for (const find of finds) this.enter(find, passage, scene);
    if (passage.state === "stored") return;
    this.recent.push([passage, scene]);
    this.recentBytes += passage.text.length;
    if (this.recentBytes < 2 * RECENT_BYTES) return;
    const kept = this.recent.findIndex(([{ text }]) => {
      this.recentBytes -= text.length;
      return this.recentBytes <= RECENT_BYTES;
    });
    this.recent = this.recent.slice(kept + 1);
  }

  private enter(find: Find, passage: Passage, scene: Scene): void {
    const digest = digestOf(find.value);
    const account = this.accounts.get(digest) ?? this.open(digest, find.value);
    if (account === undefined) return;
    const { detection, original } = find;
    account.original ??= original;
    const isBetter =
      passage.state !== "written" && (account.count === 0 || account.detection?.key === undefined);
    if (detection && (isBetter || account.detection === undefined))
      account.detection = {
        rule: detection.rule,
        severity: detection.severity,
        key: detection.key && detached(detection.key),
      };
    const id = `${scene.session} ${digest}`;
    if (!this.isMade.has(id)) this.trace(id, account, passage, scene);
    if (passage.state !== "written") this.note(account, find, passage, scene, this.isMade.get(id));
  }

  /** A bare value is often seen before anything shows what it is, as when a user pastes a key and the model names it. */
  private trace(id: string, account: Account, passage: Passage, scene: Scene): void {
    const { value } = account;
    const isTraced = account.original === undefined && value.length >= SHORTEST_TRACED;
    const earlier = isTraced
      ? this.recent.find(([{ text }, { session }]) => session === scene.session && text.includes(value))
      : undefined;
    const [first] = earlier ?? [passage];
    if (first.state !== "stored") this.isMade.set(id, first.state === "written");
    const time = timeOf(first, scene);
    if (first.state === "written" && time < account.madeAt) {
      account.madeAt = time;
      const isDated = time !== scene.changed && time >= this.since;
      account.made = isDated ? { ...scene, time, via: "reply", isSent: true, path: undefined } : undefined;
    }
    // A file's text has been judged as that file, and that stands.
    if (
      earlier === undefined ||
      first.state !== "sent" ||
      first.files ||
      account.detection?.severity === "low"
    )
      return;
    const start = first.text.indexOf(value);
    const quote = first.via === "prompt" ? undefined : quoteAt(first.text, start, start + value.length);
    this.note(account, { value, quote }, first, earlier[1], false);
  }

  private open(digest: string, value: string): Account | undefined {
    this.isFull ||= this.accounts.size >= LIMITS.auditedValues;
    if (this.isFull) return undefined;
    const account = {
      value: detached(value),
      seen: new Map(),
      count: 0,
      madeAt: NEVER,
      sentAt: NEVER,
      lastSentAt: 0,
    };
    this.accounts.set(digest, account);
    return account;
  }

  private note(
    account: Account,
    { file: path, isPartial, quote }: Find,
    passage: Passage,
    scene: Scene,
    isMade = false,
  ): void {
    const [via, isSent, time] = [passage.via, passage.state === "sent", timeOf(passage, scene)];
    if (isSent && (!isMade || time < account.madeAt)) account.sentAt = Math.min(account.sentAt, time);
    if (isSent) account.lastSentAt = Math.max(account.lastSentAt, time);
    if (time < this.since) return;
    account.count++;
    const { seen } = account;
    const id = [scene.tool, scene.session, via, isSent, path, isPartial, quote, scene.isStray].join("\n");
    if (seen.has(id)) return;
    const entry = { ...scene, time, via, isSent, path, isPartial, quote: quote && detached(quote) };
    const weakest =
      seen.size < MOST_SEEN
        ? undefined
        : [...seen].reduce((a, b) => (weightOf(b[1]) < weightOf(a[1]) ? b : a));
    if (weakest && weightOf(weakest[1]) >= weightOf(entry)) return;
    if (weakest) seen.delete(weakest[0]);
    seen.set(detached(id), entry);
  }
}

/** When there are too many sightings to keep, those go that could least change the verdict. */
const weightOf = ({ isSent, quote, isStray }: Seen): number =>
  Number(isSent) * 4 + Number(quote === undefined) * 2 + Number(!isStray);

/** Clocks and a store's times are not exact. */
const SLACK_MS = 60_000;

/** A model cannot have made up what a file already held. It was given that in a way that its store does not show. */
export function checkAgainstFiles(account: Account, heldSince: number): void {
  const { made } = account;
  if (made === undefined || heldSince > made.time - SLACK_MS) return;
  account.madeAt = NEVER;
  if (account.sentAt <= made.time) return;
  account.seen.set("", made);
  account.count++;
}

export const isMadeUp = ({ madeAt, sentAt }: Account): boolean => madeAt < sentAt;
