import type { FixQuestion } from "../policy/consent.js";
import type { FixedFile, FixResult } from "../policy/fix.js";
import { isWorkedOn } from "../project/file-roles.js";
import { groupBy } from "../support/collections.js";
import { VERDICTS, type Warning } from "../tools/verdict.js";
import { plain } from "./escape.js";
import { checkedFor, toolName, toolNames } from "./phrases.js";
import { incompleteText } from "./skipped.js";
import { counted, digits, paragraphs, type Style } from "./style.js";
import { diffRows, labelled, warningRows } from "./text-parts.js";

const NAMED_FILES = 5;
const ASKED_ITEMS = 10;

/** A diff with no context, since the lines round a rule in a settings file can hold a secret. */
const editRows = (style: Style, { added, tools, ...edit }: FixResult["edits"][number]): string[] =>
  diffRows(style, { ...edit, lines: added.map((pattern) => `+${pattern}`) }, toolNames(tools));

/** A pattern can close hundreds of files, of which only those with a secret are news. */
function namesOf(files: readonly FixedFile[]): string[] {
  const others = files.filter(({ hasSecret }) => !hasSecret);
  if (others.length <= NAMED_FILES) return files.map(({ path }) => path);
  const holders = files.filter(({ hasSecret }) => hasSecret).map(({ path }) => path);
  return [...holders, `${counted(others.length, "file")} with no secret found`];
}

function outcomeRows(style: Style, files: readonly FixedFile[]): string[][] {
  return VERDICTS.flatMap((verdict) => {
    const groups = groupBy(
      files.filter((file) => file.verdict === verdict),
      ({ open }) => JSON.stringify(open),
    ).values();
    const outcome = {
      exposed: "still exposed",
      conditional: "closed, under a condition",
      excluded: "closed",
    }[verdict];
    return Array.from(groups, (group) => [
      ...namesOf(group).map((name) => `${style.mark(verdict)} ${style.ink.bold(plain(name))}: ${outcome}`),
      ...(group[0] as FixedFile).open.map(({ tool, verdict: left, reason, remedy }) =>
        labelled(
          style,
          left === "exposed" ? "sent by" : "may reach",
          `${toolName(tool)}: ${reason}${remedy ? `. ${remedy}` : ""}`,
          left,
        ),
      ),
    ]);
  });
}

function pasteRows(style: Style, patterns: readonly string[], root?: string): string[] {
  const where = `For Copilot, paste this into ${root === undefined ? "the repository" : plain(root)}'s Settings > Copilot > Content exclusion on GitHub, and then into your copy of those settings:`;
  return patterns.length === 0
    ? []
    : [style.wrap(where), "", ...patterns.map((pattern) => `  - ${plain(JSON.stringify(pattern))}`)];
}

const isDenial = ({ code }: Warning): boolean => code === "read-denial";

export function fixText(result: FixResult, style: Style): string {
  const { edits, files, dryRun } = result;
  const rules = edits.reduce((sum, { added }) => sum + added.length, 0);
  const open = files.filter(({ verdict }) => verdict === "exposed").length;
  const done =
    rules === 0
      ? "No rules to add"
      : `${dryRun ? "Would add" : "Added"} ${counted(rules, "rule")} to ${counted(edits.length, "file")}`;
  const accepted = result.warnings.filter(({ code }) => code === "accepted-secret").length;
  const left = open + accepted === 0 ? "nothing is left exposed" : `${digits(open + accepted)} still exposed`;
  const explained = new Set(files.flatMap((file) => file.open.map(({ reason }) => reason)));
  const refusals = result.refusals
    .filter(({ reason }) => !explained.has(reason))
    .map(({ reason }) => ({ code: "refused", message: reason }));
  return paragraphs(
    [style.aside(checkedFor(result))],
    warningRows(style, result.warnings.filter(isDenial)),
    ...edits.map((edit) => editRows(style, edit)),
    ...outcomeRows(style, files),
    ...(result.projects?.map(({ copilotExclusions, root }) => pasteRows(style, copilotExclusions, root)) ?? [
      pasteRows(style, result.copilotExclusions),
    ]),
    warningRows(style, [...refusals, ...result.warnings.filter((warning) => !isDenial(warning))]),
    [
      style.ink.bold(style.paint(open + accepted > 0 ? "exposed" : "excluded", `${done}; ${left}`)),
      ...incompleteText(result.unread).map((text) => style.ink.yellow(style.wrap(plain(text)))),
      ...(files.some(({ hasSecret }) => hasSecret)
        ? [
            style.wrap(
              "Rotate any key that was sent, as a new rule cannot call it back; `ctxguard audit` tells which.",
            ),
          ]
        : []),
      ...(rules > 0 &&
      files.some(({ path, hasSecret, verdict }) => hasSecret && verdict !== "exposed" && isWorkedOn(path))
        ? [
            style.wrap(
              "Excluding a source file hides all of it from the assistant; it is often better to move the secret out.",
            ),
          ]
        : []),
      ...(dryRun && rules > 0 ? ["Nothing was written. Run it again without --dry-run to apply this."] : []),
    ],
  );
}

const QUESTIONS: Readonly<Record<FixQuestion["kind"], readonly [lead: string, question: string]>> = {
  "read-denial": ["These rules would do more for other tools than for their own:", "Carry them over?"],
  hide: [
    "An assistant works with these files, and would no longer see any of them. It is often better to move a secret out.",
    "Hide them?",
  ],
};

/** The last line is the question itself. */
export function questionText({ kind, items }: FixQuestion, style: Style): string {
  const [lead, question] = QUESTIONS[kind];
  const rest = items.length > ASKED_ITEMS ? [`… and ${digits(items.length - ASKED_ITEMS)} more`] : [];
  const rows = [...items.slice(0, ASKED_ITEMS), ...rest].map((item) => style.wrap(plain(item), "  "));
  return [style.wrap(lead), ...rows, question].join("\n");
}
