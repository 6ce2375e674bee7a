import * as core from "@actions/core";
import type { ScanResult, Warning } from "../index.js";
import { plain } from "../report/escape.js";
import { findingText, newFindings, regionOf, warningText } from "../report/phrases.js";
import { incompleteText } from "../report/skipped.js";
import { isFailure, worstFirst } from "../scan/result.js";

/** GitHub shows this many of each level for a step. The summary lists the rest. */
const PER_LEVEL = 10;

const EMITTERS = { error: core.error, warning: core.warning, notice: core.notice };
type Level = keyof typeof EMITTERS;

const isHiding = ({ code }: Warning): boolean => code === "hidden-by-change";

export function annotate(result: ScanResult): void {
  const { warnings, skipped } = result;
  const counts = { error: 0, warning: 0, notice: 0 };
  const emit = (level: Level, text: string, properties?: core.AnnotationProperties): void => {
    if (counts[level]++ < PER_LEVEL) EMITTERS[level](plain(text), properties);
  };
  for (const text of incompleteText(skipped)) emit("warning", text);
  for (const warning of warnings.filter(isHiding)) emit("warning", warningText(warning));
  for (const finding of newFindings(result).sort(worstFirst)) {
    const { path, verdict, name } = finding;
    const { line, endLine, column, endColumn } = regionOf(finding);
    const level = isFailure(finding, result) ? "error" : verdict === "excluded" ? "notice" : "warning";
    // The toolkit escapes line breaks in a property, so such a name can stay exact.
    const file = path
      .split(/([\r\n])/)
      .map((part, index) => (index % 2 === 1 ? part : plain(part)))
      .join("");
    const columns = line === endLine ? { startColumn: column, endColumn } : {};
    emit(level, findingText(finding), { title: plain(name), file, startLine: line, endLine, ...columns });
  }
  for (const warning of warnings.filter((each) => !isHiding(each))) emit("warning", warningText(warning));
}
