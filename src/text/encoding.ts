/** Tells text from binary data, and which text is UTF-16. All other text is scanned as bytes. */

export type FileEncoding = "bytes" | "utf-16le" | "utf-16be" | "binary";

const SAMPLE_BYTES = 4096;

const isControl = (code: number): boolean => code < 0x20 && !(code >= 0x09 && code <= 0x0d) && code !== 0x1b;

export function sniffEncoding(head: Buffer): FileEncoding {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  const sample = head.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return "bytes";
  if (isUtf16(sample, 1)) return "utf-16le";
  if (isUtf16(sample, 0)) return "utf-16be";
  return isBinary(sample) ? "binary" : "bytes";
}

/** With no BOM: ASCII characters leave a NUL on one side of their pair, from the start of the file on. */
function isUtf16(sample: Buffer, highByte: 0 | 1): boolean {
  const units = sample.length >> 1;
  let ascii = 0;
  let swapped = 0;
  let firstAscii = units;
  for (let unit = 0; unit < units; unit++) {
    const high = sample[2 * unit + highByte] as number;
    const low = sample[2 * unit + 1 - highByte] as number;
    if (high === 0 && isControl(low)) return false;
    if (high === 0) firstAscii = Math.min(firstAscii, unit);
    if (high === 0) ascii++;
    else if (low === 0) swapped++;
  }
  const opensAsBytes = firstAscii >= 2 && /^[ -~\t\r\n]*$/.test(sample.toString("latin1", 0, 2 * firstAscii));
  return ascii >= Math.max(2, units / 10) && ascii > 4 * swapped && !opensAsBytes;
}

/** A few stray bytes, padding at the end, or UTF-16 appended to a text file do not make it binary. */
function isBinary(sample: Buffer): boolean {
  const length = sample.findLastIndex((byte) => byte !== 0) + 1;
  let controls = 0;
  for (let at = 0; at < length && controls <= SAMPLE_BYTES / 20; at++) {
    const isInWideText = sample[at] === 0 && !isControl(sample[at - 1] ?? 0) && sample[at + 1] !== 0;
    if (isControl(sample[at] as number) && !isInWideText) controls++;
  }
  return length === 0 || (controls >= 4 && controls > length / 20);
}

export function hasUtf8Bom(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

/** A small file's text as its author saw it, whatever the encoding, without a BOM. */
export function decodeText(bytes: Buffer): string {
  const encoding = sniffEncoding(bytes);
  return new TextDecoder(encoding.startsWith("utf-16") ? encoding : "utf-8").decode(bytes);
}
