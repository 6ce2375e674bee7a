/** Scans content of any format, with every text that is nested in it. */

import { type Content, contentOf, inMemory } from "../containers/content.js";
import { formatOf } from "../containers/formats.js";
import { visitTexts } from "../containers/open.js";
import type { SkipReason } from "../project/walk.js";
import type { FileScan, FileScanner } from "../secrets/search/file-scanner.js";
import type { Reading } from "../secrets/search/reading.js";
import type { Secret } from "../secrets/secret.js";
import type { ByteStream } from "../support/byte-stream.js";
import { LIMITS } from "../support/limits.js";
import { type Gap, notRead, type Outcome, outcomeOf } from "./share.js";

/** Past so many of one file, only a new reason is worth naming. */
const NAMED_MEMBERS = 100;

async function readFrom(stream: ByteStream, reading: Reading<FileScan>): Promise<FileScan> {
  let step = reading.next();
  while (!step.done) step = reading.next(await stream.read(step.value));
  return step.value;
}

export async function scanContent(
  scanner: FileScanner,
  path: string,
  content: Content,
  hasBaseline: boolean,
): Promise<Outcome> {
  const secrets: Secret[] = [];
  const gaps: Gap[] = [];
  const addGap = (reason: SkipReason, inside?: string): void => {
    if (gaps.length < NAMED_MEMBERS || !gaps.some((gap) => gap.reason === reason))
      gaps.push({ reason, inside });
  };
  let bytes = 0;
  let isStandIn: boolean | undefined;
  const isRead = await visitTexts(content, path, {
    unread: addGap,
    async text(stream, place) {
      const { inside } = place;
      const scan = await readFrom(stream, scanner.scan(place.path, hasBaseline));
      const room = LIMITS.findingsPerFile - secrets.length;
      for (const secret of scan.secrets.slice(0, room)) secrets.push({ ...secret, inside });
      bytes += scan.bytes;
      if (stream === content.stream) isStandIn = scan.isStandIn;
      const isFull = scan.cutShort === "too-many-findings" || scan.secrets.length > room;
      if (isFull) addGap("too-many-findings");
      return !isFull;
    },
  });
  if (!isRead && secrets.length + gaps.length === 0) return notRead("binary");
  return { bytes, secrets, isStandIn, gaps: gaps.length === 0 ? undefined : gaps };
}

/** Plain text, as most is, takes a shorter way. */
export function scanHeld(
  scanner: FileScanner,
  path: string,
  bytes: Buffer,
  hasBaseline: boolean,
): Outcome | Promise<Outcome> {
  return formatOf(bytes) === undefined
    ? outcomeOf(scanner.scanBytes(path, bytes, hasBaseline))
    : scanContent(scanner, path, contentOf(inMemory(bytes)), hasBaseline);
}
