/** Most scans find nothing to hash, so the module is loaded only here. */
export const sha256 = (text: string, encoding: "utf8" | "latin1" = "utf8"): string =>
  process.getBuiltinModule("node:crypto").createHash("sha256").update(text, encoding).digest("hex");
