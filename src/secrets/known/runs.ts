/** Finds the stretches that a text shares with any of many values, in one pass that looks at only some of its bytes. */
import type { Span } from "../search/source.js";

const GRAM = 4;
/** Any shared stretch this long is found. */
export const SHORTEST_RUN = 8;
const STRIDE = SHORTEST_RUN - GRAM + 1;
const SLOT_BITS = 18;

export interface Run<T> extends Span {
  readonly owner: T;
  /** Where the stretch starts in the value. */
  readonly offset: number;
}

interface Gram<T> {
  readonly owner: T;
  readonly value: string;
  readonly offset: number;
}

const slotOf = (gram: number): number => Math.imul(gram, 0x9e3779b1) >>> (32 - SLOT_BITS);

export class RunIndex<T> {
  /** A bit for each slot, so that the table stays in the processor's nearest cache. */
  private readonly slots = new Int32Array(2 ** (SLOT_BITS - 5));
  private readonly grams = new Map<number, Gram<T>[]>();

  get isEmpty(): boolean {
    return this.grams.size === 0;
  }

  /** Only stretches with `SHORTEST_RUN` bytes from `from` on are sure to be found. */
  add(owner: T, value: string, from: number): void {
    const bytes = Buffer.from(value, "latin1");
    for (let offset = Math.max(0, from); offset + GRAM <= bytes.length; offset++) {
      const gram = bytes.readInt32LE(offset);
      const slot = slotOf(gram);
      this.slots[slot >> 5] = (this.slots[slot >> 5] as number) | (1 << slot);
      const others = this.grams.get(gram);
      if (others) others.push({ owner, value, offset });
      else this.grams.set(gram, [{ owner, value, offset }]);
    }
  }

  /** Each as long as it can be. */
  runsIn(bytes: Buffer): Run<T>[] {
    const runs: Run<T>[] = [];
    const latest = new Map<T, Run<T>>();
    for (const at of this.candidatesIn(bytes)) {
      for (const gram of this.grams.get(bytes.readInt32LE(at)) ?? []) {
        const last = latest.get(gram.owner);
        if (last && at < last.end && last.start - last.offset === at - gram.offset) continue;
        const run = widened(bytes, at, gram);
        if (run.end - run.start < SHORTEST_RUN) continue;
        runs.push(run);
        latest.set(gram.owner, run);
      }
    }
    return runs;
  }

  private candidatesIn(bytes: Buffer): number[] {
    const { slots } = this;
    const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const candidates: number[] = [];
    for (let at = 0, last = bytes.length - GRAM; at <= last; at += STRIDE) {
      const slot = Math.imul(words.getInt32(at, true), 0x9e3779b1) >>> (32 - SLOT_BITS);
      if ((slots[slot >> 5] as number) & (1 << slot)) candidates.push(at);
    }
    return candidates;
  }
}

function widened<T>(bytes: Buffer, at: number, { owner, value, offset }: Gram<T>): Run<T> {
  let before = 0;
  let after = GRAM;
  while (before < offset && bytes[at - before - 1] === value.charCodeAt(offset - before - 1)) before++;
  while (offset + after < value.length && bytes[at + after] === value.charCodeAt(offset + after)) after++;
  return { owner, start: at - before, end: at + after, offset: offset - before };
}
