/** Reads an XML part as it is unpacked. The library expands no entity of a document's own, and fetches nothing. */

import { Unread } from "../../support/byte-stream.js";
import { loadPackage } from "../../support/lazy.js";
import { LIMITS } from "../../support/limits.js";
import { detached } from "../../support/remember.js";
import { sniffEncoding } from "../../text/encoding.js";
import type { Allowance } from "../allowance.js";
import type { ZipEntry } from "../zip-directory.js";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** An element's name comes without its prefix, which a writer is free to choose. */
export interface XmlReader {
  open?(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

const MAX_DEPTH = 1000;
/** About the memory that a string takes beside its text. */
const PIECE_COST = 24;

const withoutPrefix = (name: string): string => name.slice(name.indexOf(":") + 1);

export async function readXml(entry: ZipEntry, reader: XmlReader): Promise<void> {
  const { SaxesParser } = loadPackage<typeof import("saxes")>("saxes");
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  // The parser holds on to all that comes between two tags, and to every open tag.
  let held = 0;
  let depth = 0;
  parser.on("opentag", ({ name, attributes }) => {
    held = 0;
    if (++depth > MAX_DEPTH) throw new Unread("damaged");
    reader.open?.(withoutPrefix(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    reader.close?.(withoutPrefix(name));
  });
  for (const event of ["text", "cdata"] as const) parser.on(event, (text) => reader.text?.(text));
  parser.on("error", () => {
    throw new Unread("damaged");
  });
  const { stream } = entry.open();
  try {
    const encoding = sniffEncoding(await stream.peek(2));
    const decoder = new TextDecoder(encoding.startsWith("utf-16") ? encoding : "utf-8");
    for await (const piece of stream.pieces()) {
      held += piece.length;
      if (held > LIMITS.partTextBytes) throw new Unread("too-large");
      parser.write(decoder.decode(piece, { stream: true }));
    }
    if (stream.fault) throw new Unread(stream.fault);
    parser.close();
  } finally {
    await stream.close();
  }
}

/** Counts the text that one part gives, all of which is held at once. A few bytes can stand for a great deal. */
export class TextMeter {
  private length = 0;

  constructor(private readonly allowance: Allowance) {}

  add(length: number): void {
    this.length += length;
    if (this.length > LIMITS.partTextBytes) throw new Unread("too-large");
    this.allowance.unpack(length);
  }

  /** A short piece of text to hold on to, without the rest of the XML that it was cut from. */
  kept(text: string): string {
    this.add(text.length + PIECE_COST);
    return detached(text);
  }
}
