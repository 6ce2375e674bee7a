import type { FilesResult, SentFile } from "../inspect/files.js";
import { groupBy } from "../support/collections.js";
import { plain } from "./escape.js";
import { checkedFor, toolNames } from "./phrases.js";
import { skippedText } from "./skipped.js";
import { counted, digits, paragraphs, type Style } from "./style.js";
import { warningRows } from "./text-parts.js";

const MAX_NAME_WIDTH = 28;

/** One row a top-level folder, or a folder under the one that holds everything. */
function folderRows(style: Style, files: readonly SentFile[], tools: readonly string[]): string[] {
  const first = files[0]?.path ?? "";
  let shared = first.slice(0, first.lastIndexOf("/") + 1);
  while (!files.every(({ path }) => path.startsWith(shared))) shared = shared.replace(/[^/]*\/$/, "");
  const folders = groupBy(files, ({ path }) =>
    plain(path.slice(0, path.indexOf("/", shared.length) + 1 || shared.length) || "./"),
  );
  const width = Math.min(
    MAX_NAME_WIDTH,
    [...folders.keys()].reduce((widest, name) => Math.max(widest, name.length), 0),
  );
  return [...folders.keys()].sort().map((name) => {
    const group = folders.get(name) as SentFile[];
    const senders = tools.filter((id) => group.some(({ sentBy }) => sentBy.includes(id)));
    return style.wrap(toolNames(senders), `  ${name.padEnd(width)}  ${digits(group.length).padStart(7)}  `);
  });
}

export function filesSummary(result: FilesResult, style: Style): string {
  const sent = result.files.filter(({ verdict }) => verdict === "exposed");
  const conditional = result.files.length - sent.length;
  return paragraphs(
    [style.aside(checkedFor(result))],
    folderRows(style, sent, result.tools),
    warningRows(style, result.warnings),
    [
      style.ink.bold(
        `${counted(sent.length, "file")} would be sent, ${digits(conditional)} conditional, ${digits(result.excluded)} excluded`,
      ),
      ...(result.skipped.length === 0
        ? []
        : [style.aside(plain(`Not listed: ${skippedText(result.skipped)}.`))]),
      "Run `ctxguard files --list` for every path.",
    ],
  );
}
