/** Goes through a file and all that is nested in it, and hands over each text. Nothing is written to disk. */

import { nameOf } from "../project/paths.js";
import { type ByteStream, Unread, type UnreadReason } from "../support/byte-stream.js";
import { LIMITS } from "../support/limits.js";
import { Allowance } from "./allowance.js";
import type { Content, Member } from "./content.js";
import { type Format, formatOf, HEAD_BYTES } from "./formats.js";
import { openGzip, openZlib } from "./gzip.js";
import { openDer, openJavaKeyStore } from "./key-stores.js";
import type { Opener } from "./opener.js";
import { openPng } from "./png.js";
import { openSqlite } from "./sqlite/database.js";
import { openBinary } from "./strings.js";
import { openTar } from "./tar.js";
import { openZip } from "./zip.js";

export interface Place {
  /** The path that the rules are to go by, with an archive as a folder in it. */
  readonly path: string;
  /** The member's name; `!/` leads into a nested one. Absent for the file itself. */
  readonly inside?: string;
}

export interface Visitor {
  /** Returns whether to go on. */
  text(stream: ByteStream, place: Place): Promise<boolean>;
  unread(reason: UnreadReason, inside: string | undefined): void;
}

/** A format that is named as not scanned, after what can be read of it. */
const closed = (reason: UnreadReason, readable?: Opener): Opener =>
  async function* (content, surroundings) {
    if (readable) yield* readable(content, surroundings);
    throw new Unread(reason);
  };

const OPENERS: Readonly<Record<Exclude<Format, "media">, Opener>> = {
  zip: openZip,
  gzip: openGzip,
  zlib: openZlib,
  tar: openTar,
  sqlite: openSqlite,
  // On disk, its rows are read with its database.
  "sqlite-log": (log, surroundings) =>
    (log.stored?.beside ? openBinary : closed("unopened", openBinary))(log, surroundings),
  png: openPng,
  der: openDer,
  "java-key-store": openJavaKeyStore,
  binary: openBinary,
  document: closed("unopened", openBinary),
  packed: closed("unopened"),
  encrypted: closed("encrypted"),
};

const LONGEST_NAME = 1000;

function placeOf({ path, inside }: Place, { name, readAs }: Member): Place {
  const own = name?.replace(/^(?:\.\/)+/, "").slice(-LONGEST_NAME);
  return {
    path: readAs === undefined && own !== undefined ? `${path}/${own}` : path + (readAs ?? ""),
    inside: inside === undefined || own === undefined ? (own ?? inside) : `${inside}!/${own}`,
  };
}

class Opening {
  /** Whether anything in the file was text, or was known to hold none. */
  isRead = false;
  private goesOn = true;

  constructor(
    private readonly visitor: Visitor,
    readonly allowance: Allowance,
  ) {}

  async visit(member: Member, place: Place, depth: number): Promise<void> {
    const { stream } = member;
    let fault: UnreadReason | undefined;
    try {
      const format = member.readAs === undefined ? formatOf(await stream.peek(HEAD_BYTES)) : undefined;
      this.isRead ||= !member.isChance && !["media", "binary", "der", "png"].includes(format ?? "");
      if (format === undefined) this.goesOn = await this.visitor.text(stream, place);
      else if (format !== "media") await this.enter(OPENERS[format], member, place, depth);
    } catch (error) {
      if (!(error instanceof Unread)) throw error;
      fault = error.reason;
    } finally {
      await stream.close();
    }
    // Where the bytes gave out, the fault that their reader met is only a result of that.
    const cause = stream.fault ?? fault;
    if (cause !== undefined && !this.allowance.spent) this.visitor.unread(cause, place.inside);
  }

  private async enter(open: Opener, content: Content, place: Place, depth: number): Promise<void> {
    const { allowance } = this;
    if (depth >= LIMITS.nestingDepth) allowance.stop("too-nested");
    for await (const member of open(content, { name: nameOf(place.path), depth, allowance })) {
      await this.visit(member, placeOf(place, member), depth + 1);
      if (allowance.spent || !this.goesOn) return;
    }
  }
}

/** Returns false for a file that turns out to be plain binary data. */
export async function visitTexts(content: Content, path: string, visitor: Visitor): Promise<boolean> {
  const opening = new Opening(visitor, new Allowance(content.size));
  await opening.visit(content, { path }, 0);
  if (opening.allowance.spent) visitor.unread(opening.allowance.spent, undefined);
  return opening.isRead;
}
