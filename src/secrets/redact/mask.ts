/** A secret can also sit in a file's name or an ignore rule, and those are printed. This takes it out. */

import type { Detector } from "../detector.js";
import { createDetector } from "../search/create-detector.js";
import { Source } from "../search/source.js";
import { previewOf } from "../secret.js";

const SHORTEST_SECRET = 12;

export function maskText(text: string, detector: Detector = createDetector()): string {
  if (text.length < SHORTEST_SECRET) return text;
  const bytes = Buffer.from(text);
  const secrets = detector.detect(new Source(bytes, "")).filter(({ severity }) => severity !== "low");
  if (secrets.length === 0) return text;
  let masked = "";
  let done = 0;
  for (const secret of secrets) {
    masked += bytes.toString("utf8", done, secret.start) + previewOf(secret);
    done = secret.end;
  }
  return masked + bytes.toString("utf8", done);
}

/** A copy of a result with every string in it masked. */
export function maskResult<T>(result: T, detector: Detector): T {
  const seen = new Map<string, string>();
  const mask = (value: unknown): unknown => {
    if (typeof value === "string") {
      if (!seen.has(value)) seen.set(value, maskText(value, detector));
      return seen.get(value);
    }
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(mask);
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    return Object.fromEntries(
      fields.map(([key, field]) => [key, key === "fingerprint" ? field : mask(field)]),
    );
  };
  return mask(result) as T;
}
