/** Hashes of short texts. Node's own module takes longer to load than a scan's few hashes take here. */

import { sha1 as sha1Of } from "@noble/hashes/legacy.js";
import { sha256 as sha256Of } from "@noble/hashes/sha2.js";

const hashing =
  (algorithm: (bytes: Uint8Array) => Uint8Array) =>
  (text: string, encoding: "utf8" | "latin1" = "utf8"): string =>
    Buffer.from(algorithm(Buffer.from(text, encoding))).toString("hex");

export const sha256 = hashing(sha256Of);

/** For other programs' hashes. */
export const sha1 = /* @__PURE__ */ hashing(sha1Of);
