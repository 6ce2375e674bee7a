/** Scans a file of any size in overlapping blocks, so that memory stays flat and no secret is cut. */

import { LIMITS } from "../../support/limits.js";
import { hasUtf8Bom, sniffEncoding } from "../../text/encoding.js";
import { type Detection, type Detector, reported } from "../detector.js";
import { hasAllowMarker } from "../judge/allow.js";
import { purposeOf } from "../judge/rank/paths.js";
import { rankOf } from "../judge/rank/rank.js";
import { describe, digestOf, type Secret } from "../secret.js";
import { type AllowedTexts, allowMatches } from "./allow-matches.js";
import { Cursor, type Position } from "./cursor.js";
import { earlierSpans } from "./earlier-spans.js";
import { type Reading, readAll, Utf16Reader } from "./reading.js";
import { HEAD_BYTES, Source, type Span } from "./source.js";

export interface FileScan {
  readonly bytes: number;
  readonly secrets: readonly Secret[];
  readonly cutShort?: "binary" | "too-many-findings";
  /** It is an LFS pointer or git-crypt's ciphertext, which stands for content kept elsewhere. */
  readonly isStandIn?: boolean;
  /** It has no secret, and an edit could make one only within `EDIT_MARGIN` of itself. */
  readonly isPlain?: boolean;
}

export const BLOCK_BYTES = 1024 * 1024;
/** Longer than any match with its surroundings. A block reports what starts outside its margins. */
export const MARGIN_BYTES = 32 * 1024;

/** Further than the lines by which a value is named or judged, except where a rule reads far. */
export const EDIT_MARGIN = 1024;

export class FileScanner {
  private readonly block: Buffer;

  constructor(
    private readonly detector: Detector,
    blockBytes: number = BLOCK_BYTES,
    private readonly allow: readonly AllowedTexts[] = [],
  ) {
    this.block = Buffer.allocUnsafeSlow(blockBytes);
  }

  scanBytes(path: string, bytes: Buffer, hasBaseline = false): FileScan {
    let offset = 0;
    return readAll(this.scan(path, hasBaseline), (into) => {
      const count = bytes.copy(into, 0, offset);
      offset += count;
      return count;
    });
  }

  /** `hasBaseline` says that the baseline has entries for this file. */
  *scan(path: string, hasBaseline = false): Reading<FileScan> {
    const { block } = this;
    let length = yield block;
    if (isStandIn(block, length)) return { bytes: 0, secrets: [], isStandIn: true };
    const encoding = sniffEncoding(block.subarray(0, length));
    if (encoding === "binary") return { bytes: 0, secrets: [], cutShort: "binary" };
    const wide = encoding === "bytes" ? undefined : new Utf16Reader(encoding, block.subarray(0, length));
    let bytes = length;
    if (wide) length = yield* wide.read(block);

    const secrets: Secret[] = [];
    let from = length >= 3 && hasUtf8Bom(block) ? 3 : 0;
    let position: Position = { line: 1, column: 1 };
    let head: string | undefined;
    let isLocal = wide === undefined;
    for (;;) {
      if (wide) bytes = wide.bytesRead;
      const isLast = length < block.length;
      const to = isLast ? length : length - MARGIN_BYTES;
      const source = new Source(block.subarray(0, length), path, undefined, head);
      const owned = this.detector
        .detect(source)
        .filter((detection) => !detection.isExtra && startsIn(reported(detection), from, to));
      isLocal &&= !source.isReadFar;
      if (owned.length === 0 && isLast) return { bytes, secrets, isPlain: isLocal && secrets.length === 0 };

      const cursor = new Cursor(source.bytes, from, position);
      const room = LIMITS.findingsPerFile - secrets.length;
      for (const secret of locate(owned.slice(0, room), source, cursor, hasBaseline, this.allow))
        secrets.push(secret);
      if (owned.length > room) return { bytes, secrets, cutShort: "too-many-findings" };
      if (isLast) return { bytes, secrets };

      head ??= block.toString("latin1", 0, HEAD_BYTES);
      position = cursor.moveTo(to);
      const dropped = to - MARGIN_BYTES;
      from = cursor.offset - dropped;
      const kept = block.copy(block, 0, dropped, length);
      const count = wide ? yield* wide.read(block.subarray(kept)) : yield block.subarray(kept);
      length = kept + count;
      bytes += count;
    }
  }
}

const STAND_IN = /^(?:version https:\/\/git-lfs\S+\noid sha256:[0-9a-f]{64}\nsize \d+\n$|\0GITCRYPT\0)/;
const MAX_POINTER_BYTES = 1024;

const isStandIn = (block: Buffer, length: number): boolean =>
  (block[0] === 0 || block[0] === 0x76) &&
  STAND_IN.test(block.toString("latin1", 0, Math.min(length, MAX_POINTER_BYTES)));

const startsIn = ({ start }: Span, from: number, to: number): boolean => start >= from && start < to;

function locate(
  detections: Detection[],
  source: Source,
  cursor: Cursor,
  hasBaseline: boolean,
  allow: readonly AllowedTexts[],
): Secret[] {
  if (detections.length === 0) return [];
  const { bytes } = source;
  const purpose = purposeOf(source.path);
  detections.sort((a, b) => reported(a).start - reported(b).start);
  const allowed = allowMatches(source.text, detections, allow);
  // A name is printed, and what is a name on one line can be the password on another.
  const values = new Set(detections.map(({ value }) => value));
  return detections.map((detection, index) => {
    const span = reported(detection);
    const start = cursor.moveTo(span.start);
    return describe(values.has(detection.key ?? "") ? { ...detection, key: undefined } : detection, {
      start,
      end: new Cursor(bytes, span.start, start).moveTo(span.end),
      isAllowed: hasAllowMarker(source.text, span),
      ...allowed[index],
      ...rankOf(source, detection, purpose),
      earlierDigests: hasBaseline ? earlierSpans(source.text, detection).map(digestOf) : undefined,
    });
  });
}
