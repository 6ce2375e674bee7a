import type { ExtractResult } from "../extract/extract.js";
import { plain } from "./escape.js";
import { toolNames } from "./phrases.js";
import { whereToRotate } from "./rotation.js";
import { counted, paragraphs, type Style } from "./style.js";
import { diffRows, labelled } from "./text-parts.js";

function advice({ moved, left, to, sentBy, nextSteps }: ExtractResult): string[] {
  const inGit = [...new Set(moved.flatMap(({ name, isInGit }) => (isInGit ? name : [])))];
  const rotate =
    inGit.length > 0
      ? `Rotate ${inGit.join(", ")}: git still holds the old text, and an agent can read it there.`
      : "Rotate any key that was sent; `ctxguard audit` tells which.";
  return [
    ...(left.some(({ takesText }) => takesText)
      ? ["To move a secret that was left, give its replacement yourself, with --with TEXT."]
      : []),
    ...nextSteps,
    ...(sentBy.length > 0
      ? [`No rule keeps ${to} from ${toolNames(sentBy)}; \`ctxguard scan ${to}\` says what would.`]
      : []),
    ...(moved.length > 0 ? [rotate + whereToRotate(moved)] : []),
  ];
}

export function extractText(result: ExtractResult, style: Style): string {
  const { moved, left, to, dryRun } = result;
  const done = `${dryRun ? "Would move" : "Moved"} ${counted(moved.length, "secret")} to ${plain(to)}`;
  const summary =
    moved.length + left.length === 0
      ? "No secret to move"
      : `${moved.length > 0 ? done : "Nothing was changed"}${left.length > 0 ? `; ${left.length} left in place` : ""}`;
  return paragraphs(
    ...result.edits.map((edit) => diffRows(style, edit)),
    [
      ...moved.map(
        ({ path, line, name, isReused }) =>
          `${style.mark("excluded")} ${plain(path)}:${line}  ${name}${isReused ? `, which ${plain(to)} had already` : ""}`,
      ),
      ...left.flatMap(({ path, line, reason }) => [
        `${style.mark("exposed")} ${plain(path)}:${line}`,
        labelled(style, "left, as", reason),
      ]),
    ],
    [
      style.ink.bold(style.paint(result.failed ? "exposed" : "excluded", summary)),
      ...(dryRun && moved.length > 0
        ? ["Nothing was written. Run it again without --dry-run to apply this."]
        : []),
    ],
    advice(result).map((text) => style.wrap(plain(text), "- ")),
  );
}
