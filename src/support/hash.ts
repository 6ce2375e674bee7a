/** Most scans find nothing to hash, so the module is loaded only here. */
const hashing =
  (algorithm: string) =>
  (text: string, encoding: "utf8" | "latin1" = "utf8"): string =>
    process.getBuiltinModule("node:crypto").createHash(algorithm).update(text, encoding).digest("hex");

export const sha256 = hashing("sha256");
/** For other programs' hashes. */
export const sha1 = hashing("sha1");
