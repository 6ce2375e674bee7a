import type { BaselineChange, BaselineResult } from "../scan/baseline/baseline.js";
import { plain } from "./escape.js";
import { incompleteText } from "./skipped.js";
import { counted, paragraphs, type Style } from "./style.js";
import { warningRows } from "./text-parts.js";

const entries = (count: number, kind = ""): string => counted(count, `${kind}entry`, `${kind}entries`);

function changeRows(result: BaselineChange, style: Style, wasPruned: boolean): string[] {
  const { file, local, added, removed, stale } = result;
  const sentences = [
    `${wasPruned ? `Removed ${entries(removed, "stale ")}` : `Accepted ${counted(added, "new finding")}`}; ${file} has ${entries(result.entries)}.`,
    ...(result.moved === 0 ? [] : [`${entries(result.moved)} followed a file that moved.`]),
    ...(local.entries === 0
      ? []
      : [
          `${counted(local.entries, "password")} that git does not hold could be guessed from a hash, so ${local.file} accepts ${local.entries === 1 ? "it" : "them"} on this machine only.`,
        ]),
    ...(stale === 0
      ? []
      : [`It keeps ${entries(stale, "stale ")}; \`ctxguard baseline --prune\` removes them.`]),
    ...incompleteText(result.unread),
    ...(added + result.moved === 0
      ? []
      : [`Commit ${file}. An accepted secret can still be sent: only the report is quiet.`]),
  ];
  return [
    ...warningRows(style, result.warnings ?? []),
    ...sentences.map((sentence) => style.wrap(plain(sentence))),
  ];
}

export const baselineText = (result: BaselineResult, style: Style, wasPruned: boolean): string =>
  paragraphs(...(result.projects ?? [result]).map((change) => changeRows(change, style, wasPruned)));
