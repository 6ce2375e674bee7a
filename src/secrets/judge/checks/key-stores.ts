/** Tells a key store in base64 from a store of certificates, which holds nothing secret. */
import { type Check, lowered, textOf } from "./check.js";

/** The object id of PKCS#12's bags, less its last number: 1 is a key, and 2 an encrypted one. */
export const BAG: Buffer = Buffer.from("060b2a864886f70d010c0a01", "hex");

/** Every Android project signs its debug builds under this name, with a password that the manual gives. */
export const ANDROID_DEBUG = "androiddebugkey";

export const namesDebugKey = (store: Buffer): boolean =>
  store.includes(ANDROID_DEBUG) || store.includes(Buffer.from(ANDROID_DEBUG, "utf16le").swap16());

const MARKS_OF_KEYS: Readonly<Record<string, Buffer>> = {
  "a PKCS#12 key": Buffer.concat([BAG, Buffer.of(1)]),
  "an encrypted PKCS#12 key": Buffer.concat([BAG, Buffer.of(2)]),
  "Java's own encryption of a key": Buffer.from("2b060104012a02", "hex"),
  "a secret key in JCEKS": Buffer.from("SealedObject"),
};

export const keyStore: Check = (source, span) => {
  const store = Buffer.from(textOf(source, span), "base64");
  if (!Object.values(MARKS_OF_KEYS).some((mark) => store.includes(mark))) return undefined;
  return namesDebugKey(store) ? lowered(span, "Android's debug key") : span;
};
