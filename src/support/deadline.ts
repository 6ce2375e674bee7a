import { Script } from "node:vm";
import { errorCode } from "./errors.js";

/** A script can reach the task only as a global. A context of its own would take longer to make than most tasks take. */
const TASK = Symbol.for("ctxguard.task");
const globals: { [TASK]?: () => unknown } = globalThis as object;

let script: Script | undefined;

/** A running regex can only be stopped from outside, as the vm module's timeout does. Nothing if it was. */
export function withDeadline<T>(milliseconds: number, task: () => T): T | undefined {
  script ??= new Script(`globalThis[Symbol.for("${TASK.description}")]()`);
  globals[TASK] = task;
  try {
    return script.runInThisContext({ timeout: milliseconds });
  } catch (error) {
    if (errorCode(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT" || error instanceof RangeError) return undefined;
    throw error;
  } finally {
    delete globals[TASK];
  }
}
