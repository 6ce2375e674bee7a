import type { ImportResult } from "../import/import.js";
import { groupBy } from "../support/collections.js";
import { plain } from "./escape.js";
import { stepRows } from "./init.js";
import { counted, listed, paragraphs, type Style } from "./style.js";

function leftOutRows({ leftOut }: ImportResult, style: Style): string[] {
  const groups = groupBy(leftOut, ({ file, why }) => `${file}: ${why}`);
  const rows = [...groups].flatMap(([cause, group]) => [
    style.wrap(plain(cause), "- "),
    style.aside(
      plain([...new Set(group.map(({ what }) => what))].join(", ").replace(/, rule /g, ", ")),
      "    ",
    ),
  ]);
  return rows.length === 0 ? [] : [style.ink.yellow("Not carried over:"), ...rows];
}

export function importText(result: ImportResult, style: Style): string {
  const { read, files, rules, allowed, accepted, unneeded, dryRun } = result;
  const parts = [
    counted(rules.length, "rule"),
    counted(allowed, "allow entry", "allow entries"),
    counted(accepted, "accepted finding"),
  ];
  const isCarried = rules.length + allowed + accepted > 0;
  const isChanged = files.some(({ action }) => action !== "kept");
  const sentences = [
    isCarried
      ? `${dryRun ? "Would carry" : "Carried"} over ${listed(parts)} from ${listed(read)}.`
      : `There is nothing new to carry over from ${listed(read)}.`,
    ...(unneeded > 0
      ? [
          `${counted(unneeded, "accepted finding needs", "accepted findings need")} no entry, as ctxguard reports nothing there.`,
        ]
      : []),
    ...(allowed + accepted > 0
      ? ["The exceptions hold only for files that git tracks, and never for the guard."]
      : []),
    ...(isChanged
      ? [dryRun ? "Nothing was written." : "Next: run `ctxguard scan`, and commit the changes."]
      : []),
  ];
  return paragraphs(
    ...(dryRun ? [] : stepRows({ files, notes: [] }, style)),
    leftOutRows(result, style),
    sentences.map((sentence) => style.wrap(plain(sentence))),
  );
}
