import { maskText } from "../secrets/redact/mask.js";
import { CtxguardError, causeOf, errorCode } from "../support/errors.js";
import { plain } from "./escape.js";

/** One line for a failure. The message of an error that we did not write could quote a file, so it is left out. */
export function errorText(error: unknown): string {
  if (error instanceof CtxguardError) return plain(maskText(error.message));
  const path: unknown = Object(error).path;
  if (errorCode(error) !== undefined)
    return plain(maskText(typeof path === "string" ? `${path}: ${causeOf(error)}` : causeOf(error)));
  const frame =
    error instanceof Error
      ? /\n +at (?:async )?([\w.]+) \(/.exec(error.stack?.slice(String(error).length) ?? "")?.[1]
      : undefined;
  return `unexpected ${error instanceof Error ? error.name : "failure"}${frame ? ` in ${frame}` : ""}; please report it`;
}
