import type { LintResult } from "../policy/lint.js";
import type { Problem } from "../policy/problem.js";
import { groupBy } from "../support/collections.js";
import { plain } from "./escape.js";
import { checkedFor } from "./phrases.js";
import { counted, paragraphs, type Style } from "./style.js";

const SHOWN_NOTES = 5;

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

/** A tool's condition is the same for every protected pattern, so one note tells of them all. */
function briefly(notes: readonly Problem[]): Problem[] {
  const worthALine = notes.filter(({ code }) => code !== "match-count");
  return Array.from(
    groupBy(worthALine, (note) => (note.code === "protect" ? note.tool : note)).values(),
    (group) => {
      const first = group[0] as Problem;
      return group.length === 1
        ? first
        : { ...first, message: `${first.message}; so too for ${counted(group.length - 1, "more pattern")}` };
    },
  );
}

export function lintText(result: LintResult, style: Style, isVerbose: boolean): string {
  const { faults } = result;
  const notes = isVerbose ? result.notes : briefly(result.notes);
  const noteRows = [...new Set(notes.map((note) => `${placeOf(note)} ${plain(note.message)}`))].map((text) =>
    style.aside(text, "  - "),
  );
  const outcome = `${faults.length === 0 ? "No faults" : counted(faults.length, "fault")}, ${counted(noteRows.length, "note")}`;
  const shown = isVerbose ? noteRows : noteRows.slice(0, SHOWN_NOTES);
  const hasGaps = notes.some(({ code }) => code === "gap");
  return paragraphs(
    [style.aside(checkedFor(result))],
    noteRows.length === 0
      ? []
      : [
          "Notes",
          ...shown,
          ...(shown.length < noteRows.length
            ? [`  … and ${noteRows.length - shown.length} more, which --verbose shows`]
            : []),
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
