/** Finds a set of keywords in the kernel's text, blind to case. This builds the tables; kernel.wat searches. */
import type { Kernel } from "./kernel.js";

export const MIN_KEYWORD_LENGTH = 3;
/** The rule's regex confirms a hit, so the start of a keyword is enough and keeps the trie small. */
export const PREFIX_LENGTH = 12;
/** Text is searched in batches, so that there is room for the hits however dense they are. */
const BATCH_BYTES = 16 * 1024;
const HIT_BYTES = 8;

/** Clears the bit that tells the cases apart. It merges other pairs of bytes too, which only adds false hits. */
const FOLD = 0x5f;
const SLOT_BITS = 18;
const cellOf = (node: number, byte: number): number => (node << 6) | ((byte & 0x40) >> 1) | (byte & 0x1f);

const wordAt = (text: string, at: number): number =>
  text.charCodeAt(at) |
  (text.charCodeAt(at + 1) << 8) |
  (text.charCodeAt(at + 2) << 16) |
  (text.charCodeAt(at + 3) << 24);

/** An opening is four bytes. Its keyword would start a byte before them, with them, or a byte into them. */
const STARTS_BEFORE = 1;
const STARTS_HERE = 2;
const STARTS_NEXT = 4;

export interface Keyword<T> {
  readonly text: string;
  readonly owner: T;
}

export interface KeywordTables<T> {
  /** The openings, and then the trie. */
  readonly bytes: Uint8Array;
  /** By the trie's node at which their keyword ends. */
  readonly owners: Readonly<Record<number, readonly T[]>>;
}

const OPENINGS_BYTES = 1 << SLOT_BITS;

/** With a `shift`, marks the word once for each folded byte that can stand there: 0 to 1f, and 40 to 5f. */
function mark(openings: Uint8Array, word: number, shift: number | undefined, start: number): void {
  const last = shift === undefined ? 0 : FOLD;
  for (let byte = 0; byte <= last; byte += byte === 0x1f ? 0x21 : 1) {
    // The kernel's hash.
    const slot = Math.imul((word | (byte << (shift ?? 0))) & 0x5f5f5f5f, 0x9e3779b1) >>> (32 - SLOT_BITS);
    openings[slot] = (openings[slot] as number) | start;
  }
}

/** A keyword at an even offset shows its first four bytes; at an odd one, its next four or else its first three. */
function addOpenings(openings: Uint8Array, text: string): void {
  const head = wordAt(text, 0);
  mark(openings, head, text.length === MIN_KEYWORD_LENGTH ? 24 : undefined, STARTS_HERE);
  if (text.length > 4) mark(openings, wordAt(text, 1), undefined, STARTS_BEFORE);
  else mark(openings, head << 8, 0, STARTS_NEXT);
}

export function tablesFor<T>(keywords: readonly Keyword<T>[]): KeywordTables<T> {
  const bytes = new Uint8Array(OPENINGS_BYTES + 2 * cellOf(keywords.length * PREFIX_LENGTH + 1, 0));
  const trie = new Int16Array(bytes.buffer, OPENINGS_BYTES);
  const owners: Record<number, T[]> = {};
  let nodes = 0;
  for (const { text, owner } of keywords) {
    if (text.length < MIN_KEYWORD_LENGTH)
      throw new RangeError(`a keyword needs ${MIN_KEYWORD_LENGTH} characters`);
    addOpenings(bytes, text);
    let [node, cell] = [0, 0];
    for (const character of text.slice(0, PREFIX_LENGTH)) {
      cell = cellOf(node, character.charCodeAt(0));
      trie[cell] ||= ++nodes;
      node = Math.abs(trie[cell] as number);
    }
    trie[cell] = -node;
    owners[node] = [...(owners[node] ?? []), owner];
  }
  return { bytes: bytes.subarray(0, OPENINGS_BYTES + 2 * cellOf(nodes + 1, 0)), owners };
}

export class KeywordFinder<T> {
  private readonly tables: number;
  private readonly hits: number;
  private readonly owners: KeywordTables<T>["owners"];

  constructor(
    private readonly kernel: Kernel,
    { bytes, owners }: KeywordTables<T>,
  ) {
    this.tables = kernel.reserve(bytes.length);
    kernel.bytes.set(bytes, this.tables);
    // A start can be tried twice, and each time meet several keywords, of which one opens the next.
    this.hits = kernel.reserve((BATCH_BYTES + 16) * 2 * (PREFIX_LENGTH / 2) * HIT_BYTES);
    this.owners = owners;
  }

  /** Calls `onHit`, in order, for each keyword that starts from `from` up to `to`; at times twice. */
  find(from: number, to: number, onHit: (start: number, owner: T) => void): void {
    const { tables, hits, owners } = this;
    const { loops, words, text } = this.kernel;
    for (let batch = from; batch < to; batch += BATCH_BYTES) {
      const end = Math.min(batch + BATCH_BYTES, to);
      const written = loops.keywords(text + batch, text + end, tables, tables + OPENINGS_BYTES, hits) >> 2;
      for (let index = hits >> 2; index < written; index += 2) {
        const start = (words[index] as number) - text;
        if (start < batch || start >= end) continue;
        for (const owner of owners[words[index + 1] as number] as T[]) onHit(start, owner);
      }
    }
  }
}
