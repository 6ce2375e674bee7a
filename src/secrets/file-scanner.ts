/** Scans a file of any size in overlapping blocks, so that memory stays flat and no secret is cut. */
import { LIMITS } from "../limits.js";
import { Cursor, type Position } from "./cursor.js";
import type { Detection, Detector } from "./detector.js";
import { hasUtf8Bom, sniffEncoding } from "./encoding.js";
import { describe, type Secret } from "./secret.js";
import { Source, type Span } from "./source.js";

/**
 * Work that needs a file's bytes, from a disk or a pipe alike. It yields a buffer, and is resumed with
 * the count of bytes put in it, which is less than its length only at the end of the file.
 */
export type Reading<T> = Generator<Buffer, T, number>;
type Read = (into: Buffer) => Reading<number>;

export interface FileScan {
  readonly bytes: number;
  readonly secrets: readonly Secret[];
  readonly cutShort?: "binary" | "too-many-findings";
}

const BLOCK_BYTES = 4 * 1024 * 1024;
/** Longer than any match with its surroundings. A block reports what starts outside its margins. */
const MARGIN_BYTES = 32 * 1024;
const ALLOW_MARKERS = ["ctxguard:allow", "gitleaks:allow", "trufflehog:ignore", "pragma: allowlist secret"];

export class FileScanner {
  private readonly block: Buffer;

  constructor(
    private readonly detector: Detector,
    blockBytes: number = BLOCK_BYTES,
  ) {
    this.block = Buffer.allocUnsafeSlow(blockBytes);
  }

  *scan(path: string): Reading<FileScan> {
    const { block } = this;
    let bytes = 0;
    let read: Read = function* (into) {
      const count = yield into;
      bytes += count;
      return count;
    };
    let length = yield* read(block);
    const encoding = sniffEncoding(block.subarray(0, length));
    if (encoding === "binary") return { bytes: 0, secrets: [], cutShort: "binary" };
    if (encoding !== "bytes") {
      read = asUtf8(encoding, block.subarray(0, length), read);
      length = yield* read(block);
    }

    const secrets: Secret[] = [];
    let from = length >= 3 && hasUtf8Bom(block) ? 3 : 0;
    let position: Position = { line: 1, column: 1 };
    for (;;) {
      const isLast = length < block.length;
      const to = isLast ? length : length - MARGIN_BYTES;
      const source = new Source(block.subarray(0, length), path);
      const owned = this.detector
        .detect(source)
        .filter((detection) => startsIn(reported(detection), from, to));
      if (owned.length === 0 && isLast) return { bytes, secrets };

      const cursor = new Cursor(source.bytes, from, position);
      const room = LIMITS.findingsPerFile - secrets.length;
      for (const secret of locate(owned.slice(0, room), source, cursor)) secrets.push(secret);
      if (owned.length > room) return { bytes, secrets, cutShort: "too-many-findings" };
      if (isLast) return { bytes, secrets };

      position = cursor.moveTo(to);
      const dropped = to - MARGIN_BYTES;
      from = cursor.offset - dropped;
      const kept = block.copy(block, 0, dropped, length);
      length = kept + (yield* read(block.subarray(kept)));
    }
  }
}

const reported = (detection: Detection): Span => detection.wrapper ?? detection;
const startsIn = ({ start }: Span, from: number, to: number): boolean => start >= from && start < to;

function locate(detections: Detection[], source: Source, cursor: Cursor): Secret[] {
  if (detections.length === 0) return [];
  const allowed = allowedLines(source);
  return detections
    .sort((a, b) => reported(a).start - reported(b).start)
    .map((detection) => {
      const span = reported(detection);
      const start = cursor.moveTo(span.start);
      const end = new Cursor(source.bytes, span.start, start).moveTo(span.end);
      while (allowed.length > 0 && (allowed.at(-1) as Span).end < span.start) allowed.pop();
      return describe(detection, start, end, (allowed.at(-1)?.start ?? Number.POSITIVE_INFINITY) < span.end);
    });
}

/** The lines that have an allow marker, last first. */
function allowedLines({ bytes }: Source): Span[] {
  const lines: Span[] = [];
  const endsLine = (offset: number): boolean => bytes[offset] === 0x0a || bytes[offset] === 0x0d;
  for (const marker of ALLOW_MARKERS) {
    let end = 0;
    for (let start = bytes.indexOf(marker); start >= 0; start = bytes.indexOf(marker, end)) {
      end = start;
      while (start > 0 && !endsLine(start - 1)) start--;
      while (end < bytes.length && !endsLine(end)) end++;
      lines.push({ start, end });
    }
  }
  return lines.sort((a, b) => b.start - a.start);
}

/** Reads UTF-16 as UTF-8, starting with the bytes that were read to recognise it. */
function asUtf8(encoding: "utf-16le" | "utf-16be", head: Buffer, read: Read): Read {
  const decoder = new TextDecoder(encoding);
  const wide = Buffer.allocUnsafe(64 * 1024);
  let pending = Buffer.from(decoder.decode(head, { stream: true }));
  return function* (into) {
    let filled = 0;
    for (;;) {
      const copied = pending.copy(into, filled);
      filled += copied;
      pending = pending.subarray(copied);
      const count = filled < into.length ? yield* read(wide) : 0;
      if (count === 0) return filled;
      pending = Buffer.from(decoder.decode(wide.subarray(0, count), { stream: true }));
    }
  };
}

/** Runs a reading to its end, from a source that can be read without waiting. */
export function readAll<T>(reading: Reading<T>, fill: (into: Buffer) => number): T {
  let step = reading.next();
  while (!step.done) step = reading.next(fill(step.value));
  return step.value;
}
