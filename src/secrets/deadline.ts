import { createContext, Script } from "node:vm";
import { errorCode } from "../errors.js";

let sandbox: { context: { task?: () => unknown }; script: Script } | undefined;

/** A running regex can only be stopped from outside, as the vm module's timeout does. Nothing if it was. */
export function withDeadline<T>(milliseconds: number, task: () => T): T | undefined {
  sandbox ??= { context: createContext({}), script: new Script("task()") };
  sandbox.context.task = task;
  try {
    return sandbox.script.runInContext(sandbox.context, { timeout: milliseconds });
  } catch (error) {
    if (errorCode(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT" || error instanceof RangeError) return undefined;
    throw error;
  }
}
