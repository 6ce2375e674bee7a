import type { LintResult } from "../policy/lint.js";
import type { Problem } from "../policy/problem.js";
import { plain } from "./escape.js";
import { checkedFor } from "./phrases.js";
import { counted, paragraphs, type Style } from "./style.js";

const SHOWN_NOTES = 200;

const placeOf = ({ file, line, pattern }: Problem): string =>
  plain(`${file}:${line}${pattern === undefined ? "" : ` "${pattern}"`}`);

function faultRows(style: Style, fault: Problem): string {
  const { suggestion, file, message } = fault;
  const form =
    suggestion && `Use "${suggestion.pattern}"${suggestion.file === file ? "" : ` in ${suggestion.file}`}.`;
  const lines = [message, ...(form === undefined ? [] : [form])].map((text) =>
    style.wrap(plain(text), "    "),
  );
  return [`${style.mark("exposed")} ${style.ink.bold(placeOf(fault))}`, ...lines].join("\n");
}

export function lintText(result: LintResult, style: Style): string {
  const { faults, notes } = result;
  const noteRows = [...new Set(notes.map((note) => `${placeOf(note)} ${plain(note.message)}`))].map((text) =>
    style.aside(text, "  - "),
  );
  const outcome = `${faults.length === 0 ? "No faults" : counted(faults.length, "fault")}, ${counted(noteRows.length, "note")}`;
  const hasGaps = notes.some(({ code }) => code === "gap");
  return paragraphs(
    [style.aside(checkedFor(result))],
    noteRows.length === 0
      ? []
      : [
          "Notes",
          ...noteRows.slice(0, SHOWN_NOTES),
          ...(noteRows.length > SHOWN_NOTES ? ["  … and more, which --format json lists"] : []),
        ],
    faults.length === 0 ? [] : [faults.map((fault) => faultRows(style, fault)).join("\n\n")],
    [
      style.ink.bold(style.paint(result.failed ? "exposed" : "excluded", outcome)),
      ...(faults.some(({ code }) => code === "protect")
        ? ["Run `ctxguard fix` to add the protect: patterns to each tool's rules."]
        : []),
      ...(hasGaps ? ["Run `ctxguard fix --unify` to close the gaps between tools."] : []),
    ],
  );
}
