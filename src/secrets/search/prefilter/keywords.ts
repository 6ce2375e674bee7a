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

export class KeywordFinder<T> {
  private readonly openings: number;
  private readonly trie: number;
  private readonly hits: number;
  /** By the trie's node at which their keyword ends. */
  private readonly owners = new Map<number, T[]>();
  private nodes = 0;

  constructor(
    private readonly kernel: Kernel,
    keywords: readonly { readonly text: string; readonly owner: T }[],
  ) {
    const cells = cellOf(keywords.length * PREFIX_LENGTH + 1, 0);
    this.openings = kernel.reserve(1 << SLOT_BITS);
    this.trie = kernel.reserve(cells * 2);
    // A start can be tried twice, and each time meet several keywords, of which one opens the next.
    this.hits = kernel.reserve((BATCH_BYTES + 16) * 2 * (PREFIX_LENGTH / 2) * HIT_BYTES);
    const trie = new Int16Array(kernel.bytes.buffer, this.trie, cells);
    for (const { text, owner } of keywords) {
      if (text.length < MIN_KEYWORD_LENGTH)
        throw new RangeError(`a keyword needs ${MIN_KEYWORD_LENGTH} characters`);
      this.addOpenings(text);
      this.addToTrie(trie, text.slice(0, PREFIX_LENGTH), owner);
    }
  }

  /** Calls `onHit`, in order, for each keyword that starts from `from` up to `to`; at times twice. */
  find(from: number, to: number, onHit: (start: number, owner: T) => void): void {
    const { loops, words, text } = this.kernel;
    for (let batch = from; batch < to; batch += BATCH_BYTES) {
      const end = Math.min(batch + BATCH_BYTES, to);
      const written = loops.keywords(text + batch, text + end, this.openings, this.trie, this.hits) >> 2;
      for (let index = this.hits >> 2; index < written; index += 2) {
        const start = (words[index] as number) - text;
        if (start < batch || start >= end) continue;
        for (const owner of this.owners.get(words[index + 1] as number) as T[]) onHit(start, owner);
      }
    }
  }

  /** A keyword at an even offset shows its first four bytes; at an odd one, its next four or else its first three. */
  private addOpenings(text: string): void {
    const head = wordAt(text, 0);
    const isShortest = text.length === MIN_KEYWORD_LENGTH;
    this.mark(head, isShortest ? 24 : undefined, STARTS_HERE);
    if (text.length > 4) this.mark(wordAt(text, 1), undefined, STARTS_BEFORE);
    else this.mark(head << 8, 0, STARTS_NEXT);
  }

  /** With a `shift`, marks the word once for each folded byte that can stand there: 0 to 1f, and 40 to 5f. */
  private mark(word: number, shift: number | undefined, start: number): void {
    const { openings } = this;
    const { bytes } = this.kernel;
    const { imul } = Math;
    const last = shift === undefined ? 0 : FOLD;
    for (let byte = 0; byte <= last; byte += byte === 0x1f ? 0x21 : 1) {
      // The kernel's hash. This loop is most of the time that a hook takes to start the detector.
      const slot =
        openings + (imul((word | (byte << (shift ?? 0))) & 0x5f5f5f5f, 0x9e3779b1) >>> (32 - SLOT_BITS));
      bytes[slot] = (bytes[slot] as number) | start;
    }
  }

  private addToTrie(trie: Int16Array, prefix: string, owner: T): void {
    let node = 0;
    let cell = 0;
    for (let index = 0; index < prefix.length; index++) {
      cell = cellOf(node, prefix.charCodeAt(index));
      trie[cell] ||= ++this.nodes;
      node = Math.abs(trie[cell] as number);
    }
    trie[cell] = -node;
    this.owners.set(node, [...(this.owners.get(node) ?? []), owner]);
  }
}
