/** The config with its tools' ids checked. The guard goes by no tool, and has no time to load them all. */
import type { Project } from "../project/project.js";
import { unknownToolFault } from "../verdicts/detect.js";
import { unusedToolFault } from "../verdicts/unchecked.js";
import type { Config } from "./config.js";
import type { Layer } from "./layer.js";
import { type Check, readConfig } from "./read.js";

export function* toolFaults({ tools, unusedTools }: Layer): ReturnType<Check> {
  if (tools?.length === 0) yield [["tools"], "tools must not be empty"];
  for (const [index, id] of (tools ?? []).entries()) yield [["tools", index], unknownToolFault(id)];
  for (const [index, id] of unusedTools.entries()) yield [["unusedTools", index], unusedToolFault(id)];
}

export const loadConfig = (project: Project, named?: string, mustExist = true): Config =>
  readConfig(project, named, mustExist, toolFaults);
