/** Finds the files that people write for a tool and that it never reads, and keeps their rules for near misses. */

import type { PathRule } from "../patterns/dialect.js";
import { GIT } from "../patterns/gitignore.js";
import { foldersAbove, joinPath } from "../project/paths.js";
import { decodeText } from "../text/encoding.js";
import { JSONC, nodeAt, parseJson } from "../text/json.js";
import { splitLines } from "../text/lines.js";
import type { ToolContext } from "../tools/kit/context.js";
import { linesAsRules } from "../tools/kit/ignore-file.js";
import type { Tool } from "../tools/tool.js";

function rulesIn(file: string, text: string): PathRule[] {
  if (!text.trimStart().startsWith("{")) return linesAsRules(file, splitLines(text));
  const { root, lineOf } = parseJson(text, JSONC);
  return (nodeAt(root, ["ignore"])?.children ?? []).map((item) => ({
    pattern: String(item.value),
    file,
    line: lineOf(item),
  }));
}

export class UnreadFiles {
  private readonly visited = new Set<string>();

  constructor(
    private readonly tool: Tool,
    private readonly context: ToolContext,
  ) {
    this.lookIn("");
  }

  lookAbove(path: string): void {
    for (const folder of foldersAbove(path)) this.lookIn(folder);
  }

  private lookIn(folder: string): void {
    if (this.visited.has(folder)) return;
    this.visited.add(folder);
    for (const [entry, cause] of Object.entries(this.tool.unreadFiles ?? {})) {
      if (entry.startsWith("*/") !== (folder !== "")) continue;
      const file = joinPath(folder, entry.replace("*/", ""));
      const bytes = this.context.project.kindOf(file) && this.context.read(file);
      if (!bytes) continue;
      this.context.warn({ code: "never-read", file, message: `it has no effect: ${cause}` });
      this.context.lists.push({
        file,
        folder,
        dialect: GIT,
        rules: rulesIn(file, decodeText(bytes)),
        voidBecause: cause,
      });
    }
  }
}
