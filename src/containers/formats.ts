/** Tells a file's format by its first bytes. Its name may say anything. */
import { isUtf8 } from "node:buffer";
import { sniffEncoding } from "../text/encoding.js";
import { isPlainPicture } from "./png.js";

/**
 * `media` holds no text worth reading. `binary` may hold some as it is. `document` may too, but keeps the rest in a
 * form that ctxguard cannot open, as `packed` and `encrypted` keep all of theirs.
 */
export type Format =
  | "zip"
  | "gzip"
  | "zlib"
  | "tar"
  | "sqlite"
  | "sqlite-log"
  | "png"
  | "der"
  | "java-key-store"
  | "document"
  | "packed"
  | "encrypted"
  | "media"
  | "binary";

/** Enough for `formatOf`, and for the script in front of an archive that can be run. */
export const HEAD_BYTES = 64 * 1024;

export const GZIP = "\x1f\x8b\x08";
export const ZIP_MEMBER = "PK\x03\x04";

/** Each as the bytes that a file starts with; `?` stands for any. */
const SIGNATURES: readonly (readonly [Format, ...string[]])[] = [
  ["zip", ZIP_MEMBER, "PK\x05\x06", "PK\x07\x08"],
  ["gzip", GZIP],
  ["png", "\x89PNG\r\n\x1a\n"],
  ["zlib", "x\x01", "x\x9c", "x\xda"],
  ["sqlite", "SQLite format 3\0"],
  ["sqlite-log", "7\x7f\x06\x82", "7\x7f\x06\x83"],
  ["java-key-store", "\xfe\xed\xfe\xed\0\0\0", "\xce\xce\xce\xce\0\0\0"],
  // PDF, and Office before 2007 or with a password
  ["document", "%PDF-?.", "\xd0\xcf\x11\xe0"],
  ["packed", "7z\xbc\xaf", "Rar!\x1a", "\xfd7zXZ", "BZh?1AY&SY", "\x28\xb5\x2f\xfd", "\x04\x22\x4d\x18"],
  [
    "packed",
    "\x1f\x9d",
    "LZIP\x01",
    "]\0\0?\0",
    "]\0\0\0",
    "MSCF\0",
    "\xed\xab\xee\xdb",
    "!<arch>\ndebian",
    "xar!\0",
  ],
  // Data files and dumps
  ["packed", "PAR1\x15", "Obj\x01", "PGDMP\x01", "PACK\0\0\0", "# v? git bundle\n"],
  // KeePass, and openssl enc
  ["encrypted", "\x03\xd9\xa2\x9a", "Salted__"],
];

/** Some of these are letters, so they count only in a file that is not text. */
const MEDIA: readonly string[] = [
  ...["\x89PNG", "\xff\xd8\xff", "GIF8", "RIFF", "II*\0", "MM\0*", "BM", "\0\0\x01\0", "\0\0\x02\0"],
  ...[
    "8BPS",
    "gimp xcf",
    "icns",
    "????jP  ",
    "????ftyp",
    "\x1a\x45\xdf\xa3",
    "OggS",
    "ID3",
    "fLaC",
    "\xff\xfb",
  ],
  ...["wOFF", "wOF2", "OTTO", "ttcf", "\0\x01\0\0\0"],
  // Machine code, whose strings run into each other
  ...["\x7fELF", "MZ", "\xcf\xfa\xed\xfe", "\xca\xfe\xba\xbe\0\0\0\x02", "\0asm", "!<arch>\n"],
];

/** The scanner knows this for a stand-in. */
const GIT_CRYPT = "\0GITCRYPT\0";

function hasAt(head: Buffer, signature: string, offset = 0): boolean {
  for (let at = 0; at < signature.length; at++)
    if (head[offset + at] !== signature.charCodeAt(at) && signature[at] !== "?") return false;
  return true;
}

const FIRST_BYTES: ReadonlySet<number | undefined> = new Set(
  SIGNATURES.flatMap(([, ...signatures]) => signatures.map((each) => each.charCodeAt(0))),
);

/** A sequence whose first element is a small number or another sequence, as in every key and certificate. */
function isDer(head: Buffer): boolean {
  const length = head[1] ?? 0;
  const inner = length > 0x80 ? 2 + length - 0x80 : 2;
  const isKey = head[inner] === 0x02 && head[inner + 1] === 0x01;
  return (
    head[0] === 0x30 &&
    length <= 0x83 &&
    (isKey || (head[inner] === 0x30 && (length > 0x80 || head[inner + 2] === 0x06)))
  );
}

/** One of zlib's headers is `x^`, with which a formula can start too. */
function opensAsZlib(head: Buffer): boolean {
  if (isUtf8(head.subarray(0, HEAD_BYTES))) return false;
  const { inflateSync, constants } = process.getBuiltinModule("node:zlib");
  try {
    return inflateSync(head.subarray(0, 1024), { finishFlush: constants.Z_SYNC_FLUSH }).length > 0;
  } catch {
    return false;
  }
}

/** Nothing for text. */
export function formatOf(head: Buffer): Format | undefined {
  if (hasAt(head, "ustar\0", 257) || hasAt(head, "ustar  \0", 257)) return "tar";
  const known = FIRST_BYTES.has(head[0])
    ? SIGNATURES.find(([, ...signatures]) => signatures.some((each) => hasAt(head, each)))
    : undefined;
  if (known !== undefined) return known[0] === "png" && isPlainPicture(head) ? "media" : known[0];
  if (hasAt(head, "x^") && opensAsZlib(head)) return "zlib";
  if (isDer(head)) return "der";
  const isText = sniffEncoding(head) !== "binary";
  const isPlain = isText && !hasAt(head, "#!") && head[3] !== 0 && head[5] !== 0;
  if (isPlain || hasAt(head, GIT_CRYPT)) return undefined;
  if (!isText && MEDIA.some((each) => hasAt(head, each))) return "media";
  // A script or a short header can stand in front of an archive.
  const start = head.subarray(0, HEAD_BYTES);
  if (start.includes(ZIP_MEMBER, 0, "latin1")) return "zip";
  if (isText) return start.includes("\n\x1f\x8b\x08", 0, "latin1") ? "document" : undefined;
  return "binary";
}
