/** A scan that did a part of its job has failed, and still has something to report. */
import type { Skipped } from "../project/walk.js";
import { unreadText } from "../session/projects.js";
import { CtxguardError } from "../support/errors.js";
import { isGap, type ScanResult } from "./result.js";

export class PartialScanError extends CtxguardError {
  constructor(
    message: string,
    /** What was found in the rest. */
    readonly result: ScanResult,
  ) {
    super(message);
  }
}

export function whyIncomplete(skipped: readonly Skipped[]): string {
  const gap = skipped.find(isGap);
  return `the scan is incomplete, starting with ${gap?.path || "."} (${gap?.reason})`;
}

export function checkIsWhole(result: ScanResult, failOnIncomplete = false): void {
  if (result.unreadProjects) throw new PartialScanError(unreadText(result.unreadProjects), result);
  if (failOnIncomplete && result.summary.incomplete)
    throw new PartialScanError(whyIncomplete(result.skipped), result);
}

/** For a caller that reports first, and fails after. */
export const withFailure = (
  scanning: Promise<ScanResult>,
): Promise<readonly [ScanResult, PartialScanError?]> =>
  scanning.then(
    (result) => [result],
    (error) => (error instanceof PartialScanError ? [error.result, error] : Promise.reject(error)),
  );
