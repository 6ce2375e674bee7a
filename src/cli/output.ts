/** Reports go to stdout or a file; progress and errors go to stderr. */

import { fstatSync } from "node:fs";
import { resolve } from "node:path";
import { writeAtomically } from "../project/write.js";
import type { Progress } from "../reading/read-secrets.js";
import { errorText } from "../report/error.js";
import { json } from "../report/escape.js";
import { digits, Style, type TextOptions } from "../report/style.js";
import { CtxguardError, causeOf, errorCode } from "../support/errors.js";
import { tuneForScan } from "../support/tuning.js";
import type { OutputFlags } from "./options.js";

export const EXIT = { passed: 0, findings: 1, failed: 2 } as const;

const MIN_COLUMNS = 50;
const MAX_COLUMNS = 100;
const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;

/** A report that did not arrive is no clean verdict. A reader that closed the pipe needs no message. */
export function guardStreams(): void {
  process.stdout.on("error", (error) => {
    const isClosed = errorCode(error) === "EPIPE";
    if (!isClosed) process.stderr.write(`ctxguard: cannot write the report: ${causeOf(error)}\n`);
    process.exit(isClosed && process.exitCode === EXIT.findings ? EXIT.findings : EXIT.failed);
  });
}

export function textOptions(output?: string): TextOptions {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isTerminal = output === undefined && process.stdout.isTTY;
  const wantsColor = FORCE_COLOR
    ? FORCE_COLOR !== "0" && output === undefined
    : isTerminal && TERM !== "dumb";
  const columns = isTerminal
    ? Math.max(MIN_COLUMNS, Math.min(MAX_COLUMNS, process.stdout.columns || 80))
    : undefined;
  return { color: !NO_COLOR && wantsColor, columns };
}

export function failWith(error: unknown): void {
  process.exitCode = EXIT.failed;
  process.stderr.write(`ctxguard: ${errorText(error)}\n`);
}

/** A command's last step. */
export function finish(report: string | Buffer, output: string | undefined, failed = false): void {
  if (output !== undefined) writeAtomically(resolve(output), report, { shownAs: output });
  process.exitCode = failed ? EXIT.findings : EXIT.passed;
  // Leaving at once spares the wait for V8 to take itself apart.
  if (output === undefined) process.stdout.write(report, (error) => error ?? process.exit());
}

export function finishAs<T>(
  result: T,
  flags: OutputFlags,
  asText: (result: T, style: Style) => string,
  failed = false,
): void {
  finish(
    flags.format === "json" ? json(result) : asText(result, new Style(textOptions(flags.output))),
    flags.output,
    failed,
  );
}

/** Runs work with a progress line, which shows only on a terminal and only once the wait is felt. */
export async function withProgressLine<T>(
  work: (show: (line: () => string) => void) => Promise<T>,
): Promise<T> {
  let due = Date.now() + PROGRESS_DELAY_MS;
  let width = 0;
  try {
    return await work((lineNow) => {
      if (Date.now() < due) return;
      const isWatched = process.stderr.isTTY && process.env.TERM !== "dumb";
      due = isWatched ? Date.now() + PROGRESS_INTERVAL_MS : Number.POSITIVE_INFINITY;
      if (!isWatched) return;
      const line = lineNow();
      width = line.length;
      process.stderr.write(`\r${line}`);
    });
  } finally {
    if (width > 0) process.stderr.write(`\r${" ".repeat(width)}\r`);
  }
}

/** The same for a scan. */
export function withProgress<T>(work: (onProgress: (progress: Progress) => void) => Promise<T>): Promise<T> {
  tuneForScan(0);
  return withProgressLine((show) =>
    work(({ done, total }) => {
      tuneForScan(total);
      show(() => `Scanning… ${digits(done)} of ${digits(total)} files`);
    }),
  );
}

/** Node reads a folder on standard input as empty, which would pass for clean. */
export function standardInput(): NodeJS.ReadStream {
  if (fstatSync(0).isDirectory()) throw new CtxguardError("standard input is a folder");
  return process.stdin;
}
