/** What a launcher starts. Its own path and the agent's id are the command line. */

import { readSync, writeSync } from "node:fs";
import { errorCode } from "../support/errors.js";
import { pause } from "../support/pause.js";
import type { Input } from "./agents/agent.js";
import { FAILED_COMMAND, redactCollected } from "./agents/failed-command.js";
import { Guard } from "./guard.js";
import { answerHook, replyText } from "./hook.js";
import { projectScope, type Scope, userScope } from "./scope.js";

/** Streams would take longer to load than all else; but an agent may hand over a pipe that does not block. */
function retrying(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) === "EOF") return 0;
      if (errorCode(error) !== "EAGAIN") throw error;
      pause(2);
    }
  }
}

function readInput(): string {
  const pieces: Buffer[] = [];
  for (let count = 1; count > 0; ) {
    const piece = Buffer.allocUnsafe(64 * 1024);
    count = retrying(() => readSync(0, piece));
    pieces.push(piece.subarray(0, count));
  }
  return Buffer.concat(pieces).toString();
}

function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) done += retrying(() => writeSync(descriptor, bytes, done));
}

export function main(): void {
  const [, launcher = "", agent = "", flag] = process.argv;
  const scopeOf = (input: Input): Scope =>
    flag === "--user" ? userScope(agent, input) : projectScope(launcher);
  if (agent === FAILED_COMMAND) {
    writeAll(
      1,
      redactCollected(readInput(), new Guard(scopeOf({ cwd: process.env.ctxguard_root }), process.cwd())),
    );
    process.exit(0);
  }
  const { json, refusal } = answerHook(agent, scopeOf, readInput);
  if (json !== undefined) writeAll(1, replyText(json));
  if (refusal !== undefined) writeAll(2, `${refusal}\n`);
  process.exit(refusal === undefined ? 0 : 2);
}
