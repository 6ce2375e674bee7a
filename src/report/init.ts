import type { InitResult } from "../setup/init.js";
import type { Step } from "../setup/step.js";
import { plain } from "./escape.js";
import { summaryText } from "./phrases.js";
import { paragraphs, type Style } from "./style.js";

function nextStep({ today, needsRules, activation, files }: InitResult): string {
  if (activation !== undefined) return `Next: run \`${activation}\`; until then no commit is checked.`;
  if (today === undefined) return "Next: mend that, and run `ctxguard scan`.";
  if (today.exposed > 0) return "Next: run `ctxguard scan`, which says what to do about each.";
  if (needsRules) return "Next: run `ctxguard fix` to keep env and key files from every tool.";
  return files.every(({ action }) => action === "kept") ? "" : "Next: commit the new files.";
}

export const stepRows = ({ files, notes }: Step, style: Style): string[][] => [
  files.map(
    ({ path, action }) =>
      `${(action === "kept" ? style.ink.dim : style.ink.green)(action.padEnd(7))}  ${plain(path)}`,
  ),
  notes.map((note) => style.wrap(plain(note), "note: ", style.ink.yellow)),
];

export function initText(result: InitResult, style: Style): string {
  const { files, today } = result;
  const isUnchanged = files.every(({ action }) => action === "kept");
  return paragraphs(
    ...stepRows(result, style),
    [
      ...(isUnchanged ? ["Nothing to change."] : []),
      ...(today
        ? [
            style.ink.bold(
              style.wrap(
                `Today's scan: ${summaryText({ summary: today, scope: "working-tree" })}${today.incomplete ? "; it is incomplete" : ""}`,
              ),
            ),
          ]
        : []),
      style.wrap(nextStep(result)),
    ].filter(Boolean),
  );
}
