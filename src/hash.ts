import { createRequire } from "node:module";

let crypto: typeof import("node:crypto") | undefined;

/** Most scans find nothing to hash, so the module is loaded only here. */
export function sha256(text: string, encoding: "utf8" | "latin1" = "utf8"): string {
  crypto ??= createRequire(import.meta.filename)("node:crypto") as typeof import("node:crypto");
  return crypto.createHash("sha256").update(text, encoding).digest("hex");
}
