import type { ExplainedFile, ExplainResult } from "../inspect/explain.js";
import { plain } from "./escape.js";
import { checkedFor, toolName } from "./phrases.js";
import { paragraphs, type Style } from "./style.js";
import { verdictRows, warningRows } from "./text-parts.js";

function fileRows(style: Style, { path, verdict, tools, linkTo, missing }: ExplainedFile): string {
  const remark = missing
    ? " (no such file yet)"
    : linkTo === undefined
      ? ""
      : ` (a link to ${plain(linkTo)})`;
  const heading = `${style.mark(verdict)} ${style.ink.bold(plain(path))}${style.ink.dim(remark)}: ${style.paint(verdict, verdict)}`;
  return [heading, ...verdictRows(style, tools)].join("\n");
}

export function explainText(result: ExplainResult, style: Style): string {
  const caveats = Object.entries(result.caveats).map(([id, caveat]) =>
    style.aside(`${toolName(id)}: ${caveat}`, "  - "),
  );
  return paragraphs(
    [style.aside(checkedFor(result))],
    [result.files.map((file) => fileRows(style, file)).join("\n\n") || "There are no files there."],
    warningRows(style, result.warnings),
    ["Ways round that no ignore file closes:", ...caveats],
  );
}
