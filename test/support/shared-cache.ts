import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export default function sharedCache({ provide }) {
  const cache = mkdtempSync(join(tmpdir(), "ctxguard-cache-"));
  provide("cache", cache);
  return () => rmSync(cache, { recursive: true, force: true });
}
