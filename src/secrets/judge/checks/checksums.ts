/** The checksums that providers put at the end of their tokens. */
import type { ChecksumName } from "../../rules/rule.js";

/** Loading zlib costs more than a small scan, and few scans meet a checksum. */
function crc32(text: string): number {
  const zlib = process.getBuiltinModule("node:zlib");
  return zlib.crc32(text);
}

const BASE62 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

function base62(value: number): string {
  return value === 0 ? "" : base62(Math.floor(value / 62)) + BASE62[value % 62];
}

function littleEndian(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

type Verifier = (token: string, prefix: string) => boolean;

/** Providers differ on whether the prefix counts, so either reading confirms a token. */
function endsInCrc(length: number, write: (crc: number) => string[]): Verifier {
  return (token, prefix) =>
    [0, prefix.length].some((from) =>
      write(crc32(token.slice(from, -length))).includes(token.slice(-length)),
    );
}

const BECH32 = "qpzry9x8gf2tvdw0s3jn54khce6mua7l";
const BECH32_GENERATORS = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3];

function isBech32(token: string): boolean {
  const lower = token.toLowerCase();
  const separator = lower.lastIndexOf("1");
  const head = [...Buffer.from(lower.slice(0, separator))];
  const data = [...lower.slice(separator + 1)].map((character) => BECH32.indexOf(character));
  let residue = 1;
  for (const value of [...head.map((code) => code >> 5), 0, ...head.map((code) => code & 31), ...data]) {
    const top = residue >> 25;
    residue = ((residue & 0x1ffffff) << 5) ^ value;
    BECH32_GENERATORS.forEach((generator, bit) => {
      if ((top >> bit) & 1) residue ^= generator;
    });
  }
  return residue === 1;
}

const hex = (crc: number): string => crc.toString(16).padStart(8, "0");

export const VERIFIERS: Readonly<Record<ChecksumName, Verifier>> = {
  "crc32-base62": endsInCrc(6, (crc) => [base62(crc).padStart(6, "0")]),
  "crc32-base36": endsInCrc(7, (crc) => [crc.toString(36).padStart(7, "0")]),
  "crc32-hex": endsInCrc(8, (crc) => [hex(crc), hex(crc).toUpperCase()]),
  "crc32-hex-le": (token) => token.endsWith(`_${littleEndian(crc32(token.slice(0, -9))).toString("hex")}`),
  "crc32-base64-le": endsInCrc(6, (crc) => [littleEndian(crc).toString("base64").slice(0, 6)]),
  bech32: isBech32,
};
