/**
 * Qwen Code's search obeys its ignore files only through ripgrep. It ships one, but a release that packs it without
 * leave to execute falls back on the system's, and else on a search that checks no rule.
 */
import { accessSync, constants, existsSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import type { ToolContext } from "../kit/context.js";

function canRun(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Whether the Qwen Code on this machine's PATH has no ripgrep that it can run. */
export function lacksRipgrep(context: ToolContext): boolean {
  const folders = context.variable("PATH")?.split(delimiter) ?? [];
  const onPath = (name: string): string | undefined =>
    folders.map((folder) => join(folder, name)).find(canRun);
  const program = onPath("qwen");
  if (program === undefined || onPath("rg") !== undefined) return false;
  const shipped = join(
    dirname(realpathSync(program)),
    `vendor/ripgrep/${process.arch}-${process.platform}/rg`,
  );
  return existsSync(shipped) && !canRun(shipped);
}
