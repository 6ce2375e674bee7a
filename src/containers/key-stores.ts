/**
 * The private keys in DER, PKCS#12 and Java key stores. Each is given as the PEM block that holds the same bytes, so
 * that the detector judges it like any other. No password is needed: a store encrypts a key, but not the fact of it.
 */
import { ANDROID_DEBUG, BAG, namesDebugKey } from "../secrets/judge/checks/key-stores.js";
import { Unread } from "../support/byte-stream.js";
import { errorCode } from "../support/errors.js";
import { type Content, type Member, textMember } from "./content.js";
import type { Surroundings } from "./opener.js";
import { openBinary } from "./strings.js";

const LARGEST_STORE = 16 * 1024 ** 2;
/** More than a key of 16,384 bits. */
const LONGEST_KEY = 9600;

const KEY_FILE = ".key";
const DUMMY_KEY_FILE = ".dummy.key";

const ENCRYPTED = "ENCRYPTED PRIVATE KEY";
const LABELS = { pkcs8: "PRIVATE KEY", pkcs1: "RSA PRIVATE KEY", sec1: "EC PRIVATE KEY" } as const;

function keyMember(label: string, key: Buffer, name?: string, isDebug = false): Member {
  const body = key
    .subarray(0, LONGEST_KEY)
    .toString("base64")
    .replace(/.{64}(?=.)/g, "$&\n");
  const [begin, end] = ["BEGIN", "END"].map((edge) => `-----${edge} ${label}-----`);
  return textMember(`${begin}\n${body}\n${end}\n`, isDebug ? DUMMY_KEY_FILE : KEY_FILE, name);
}

/** By the tag of what follows a key's version. */
const FORMS: Readonly<Record<number, keyof typeof LABELS>> = { 48: "pkcs8", 2: "pkcs1", 4: "sec1" };

/** Nothing if OpenSSL does not take it for a private key. */
function labelOf(key: Buffer): string | undefined {
  const inner = contentAt(key, 0);
  const type = (inner[0] === 0x02 && FORMS[inner[3] ?? 0]) || "pkcs8";
  try {
    process.getBuiltinModule("node:crypto").createPrivateKey({ key, format: "der", type });
    return LABELS[type];
  } catch (error) {
    return errorCode(error) === "ERR_MISSING_PASSPHRASE" ? ENCRYPTED : undefined;
  }
}

/** What the element at `offset` holds. BER may leave its length open. */
function contentAt(bytes: Buffer, offset: number): Buffer {
  const first = bytes[offset + 1] ?? 0;
  const digits = bytes.subarray(offset + 2, offset + 2 + Math.max(0, first - 0x80));
  const length = first < 0x80 ? first : digits.reduce((sum, byte) => sum * 256 + byte, 0) || LONGEST_KEY;
  return bytes.subarray(offset + 2 + digits.length, offset + 2 + digits.length + length);
}

/** A store keeps its keys' bags in the clear, and encrypts only those of its certificates. */
function* bagsIn(store: Buffer): Generator<Member> {
  const isDebug = namesDebugKey(store);
  let count = 0;
  for (let at = store.indexOf(BAG); at >= 0; at = store.indexOf(BAG, at + 1)) {
    const label = { 1: LABELS.pkcs8, 2: ENCRYPTED }[store[at + BAG.length] ?? 0];
    if (label) yield keyMember(label, contentAt(store, at + BAG.length + 1), `key ${++count}`, isDebug);
  }
}

export async function* openDer(content: Content, surroundings: Surroundings): AsyncGenerator<Member> {
  const bytes = await content.stream.peek(LARGEST_STORE);
  const label = bytes.length <= LONGEST_KEY ? labelOf(bytes) : undefined;
  if (label !== undefined) return yield keyMember(label, bytes);
  if (!bytes.includes(BAG)) return yield* openBinary(content, surroundings);
  for (const member of bagsIn(bytes)) {
    surroundings.allowance.count(1);
    yield member;
  }
}

const PRIVATE_KEY = 1;
const CERTIFICATE = 2;
const SECRET_KEY = 3;
const DATE_BYTES = 8;

/** JKS and JCEKS. */
export async function* openJavaKeyStore(
  { stream }: Content,
  { allowance }: Surroundings,
): AsyncGenerator<Member> {
  const take = async (length: number): Promise<Buffer> => {
    const bytes = length <= LARGEST_STORE ? await stream.bytes(length) : undefined;
    if (bytes?.length !== length) throw new Unread("damaged");
    return bytes;
  };
  const number = async (width = 4): Promise<number> => (await take(width)).readUIntBE(0, width);
  const field = async (width: number): Promise<Buffer> => take(await number(width));
  const namesTypes = (await take(8)).readUInt32BE(4) > 1;
  for (let entries = await number(); entries > 0; entries--) {
    allowance.count(1);
    const kind = await number();
    const alias = (await field(2)).toString();
    await take(DATE_BYTES);
    if (kind === SECRET_KEY) {
      // It is a Java object, whose end only Java can find.
      yield keyMember(ENCRYPTED, await stream.peek(LONGEST_KEY), alias);
      if (entries > 1) throw new Unread("unopened");
      return;
    }
    if (kind !== PRIVATE_KEY && kind !== CERTIFICATE) throw new Unread("damaged");
    if (kind === PRIVATE_KEY) yield keyMember(ENCRYPTED, await field(4), alias, alias === ANDROID_DEBUG);
    for (let chain = kind === PRIVATE_KEY ? await number() : 1; chain > 0; chain--) {
      if (namesTypes) await field(2);
      await field(4);
    }
  }
}
