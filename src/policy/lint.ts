/** Finds rules that do not do what they say, and gaps between tools. */

import type { PathRule } from "../patterns/dialect.js";
import { isNamedLikeKey } from "../project/file-roles.js";
import { compareText } from "../project/paths.js";
import { type Project, readIfPossible } from "../project/project.js";
import type { ProjectFile } from "../project/walk.js";
import { readSecrets } from "../reading/read-secrets.js";
import { triage } from "../scan/findings.js";
import { walkOptions } from "../scan/target.js";
import { inEachProject, type OfProjects } from "../session/projects.js";
import type { ProjectOptions, WalkChoices } from "../session/request.js";
import { resolveOptions } from "../session/request.js";
import { listFiles, openSession, publish, type ResultHeader, type Session } from "../session/session.js";
import { groupBy } from "../support/collections.js";
import { OTHER_REPOSITORY } from "../tools/copilot/repository.js";
import type { ToolJudge } from "../verdicts/judge.js";
import { formFor } from "../verdicts/near-miss.js";
import { NOT_CHECKED } from "../verdicts/unchecked.js";
import { lintRules } from "./lint-rules.js";
import { ownExclusions, ownRuleTest } from "./own-rules.js";
import { about, at, type Problem, someOf } from "./problem.js";
import { type Protection, protectionsOf } from "./protect.js";

/** `paths` only say which projects to check; each is checked whole. */
export type LintOptions = ProjectOptions & WalkChoices;

export interface LintResult extends ResultHeader, OfProjects<Pick<LintResult, "failed">> {
  readonly faults: readonly Problem[];
  /** These do not fail the run. */
  readonly notes: readonly Problem[];
  readonly failed: boolean;
}

/** Certificates and public keys share their file endings with private keys. */
const isLikelyKey = (project: Project, path: string): boolean =>
  isNamedLikeKey(path) &&
  !/BEGIN (?:CERTIFICATE|(?:RSA )?PUBLIC KEY)/.test(String(readIfPossible(project, path)));

const pathsOf = (files: readonly ProjectFile[]): string[] => files.map(({ path }) => path);

/** Sensitive is a file that holds a secret, is under `protect:`, or is named like a key. */
async function reopenings(
  session: Session,
  files: readonly ProjectFile[],
  protectedPaths: ReadonlySet<string>,
): Promise<Problem[]> {
  const { project, config, judge } = session;
  const reopened = judge.tools.flatMap((tool) =>
    files.flatMap((file) => {
      const { verdict, source } = tool.verdict(file);
      return verdict === "exposed" && source ? { tool: tool.tool, file, source } : [];
    }),
  );
  const { withSecrets } = await readSecrets(project, [...new Set(reopened.map(({ file }) => file))], config);
  const holders = new Set(triage(withSecrets, config).open.map(({ file }) => file.path));
  const sensitive = reopened.filter(
    ({ file: { path } }) => holders.has(path) || protectedPaths.has(path) || isLikelyKey(project, path),
  );
  return Array.from(
    groupBy(sensitive, ({ tool, source }) => JSON.stringify([tool.id, source])).values(),
    (group) => {
      const { tool, source } = group[0] as (typeof group)[number];
      const paths = group.map(({ file }) => file.path);
      const message = `it re-exposes ${someOf(paths)} to ${tool.name}; narrow or remove the negation`;
      return { code: "negation", tool: tool.id, ...at(source), message, ...about(paths) };
    },
  );
}

function unprotected(
  judge: ToolJudge,
  { rule, intent, files, samples }: Protection,
  verdict: "exposed" | "conditional",
): Problem[] {
  const open = (subjects: readonly ProjectFile[]): string[] =>
    pathsOf(subjects.filter((file) => judge.verdict(file).verdict === verdict));
  const paths = open(files);
  if (paths.length === 0 && (files.length > 0 || open(samples.slice(0, 2)).length === 0)) return [];
  const { id, name, remedy } = judge.tool;
  const what = paths.length === 0 ? "a file that matches it" : someOf(paths);
  if (verdict === "conditional")
    return [
      {
        code: "protect",
        tool: id,
        ...at(rule),
        message: `${name} excludes ${what} only under a condition`,
        ...about(paths),
      },
    ];
  const [path = ""] = paths.length > 0 ? paths : open(samples);
  const ruleFile = judge
    .byRuleFile()
    .find((part) => part.verdict({ path }).verdict === "exposed")
    ?.ruleFile();
  const { unasked, reason } = judge.verdict({ path });
  const pattern = ruleFile && !unasked ? formFor(ruleFile.dialect, intent, path) : undefined;
  const suggestion = ruleFile && pattern !== undefined ? { file: ruleFile.path, pattern } : undefined;
  return [
    {
      code: "protect",
      tool: id,
      ...at(rule),
      message: `${name} would send ${what}${unasked ? `: ${reason}` : suggestion ? "" : `. ${remedy}`}`,
      suggestion,
      ...about(paths),
    },
  ];
}

function gaps(judges: readonly ToolJudge[], files: readonly ProjectFile[]): Problem[] {
  const hasRule = new Map(judges.map((judge) => [judge, ownRuleTest(judge)]));
  const gapOf = (owner: ToolJudge, rule: PathRule, covered: readonly ProjectFile[]): Problem[] => {
    const others = judges.filter((other) => other !== owner);
    const sends = (other: ToolJudge, file: ProjectFile): boolean =>
      other.verdict(file).verdict === "exposed" && !hasRule.get(other)?.(file.path);
    const paths = pathsOf(covered.filter((file) => others.some((other) => sends(other, file))));
    const senders = others
      .filter((other) => covered.some((file) => sends(other, file)))
      .map(({ tool }) => tool.name);
    const message = `keeps ${someOf(paths)} from ${owner.tool.name}, but not from ${senders.join(", ")}`;
    return paths.length === 0
      ? []
      : [{ code: "gap", tool: owner.tool.id, ...at(rule), message, ...about(paths) }];
  };
  return judges.flatMap((owner) =>
    ownExclusions(owner, files).flatMap(({ rule, files: covered }) => gapOf(owner, rule, covered)),
  );
}

/** Under `skip:` lie templates and fixtures. The files that a tool reads for the whole project count even there. */
function concernTest(session: Session): (problem: Problem) => boolean {
  const { isSkipped } = walkOptions(session);
  const central = new Set(
    session.choice.tools.flatMap(({ ruleFiles }) => ruleFiles.map((file) => file.replace("**/", ""))),
  );
  return ({ file }) => !file.includes("/") || /^[~/]/.test(file) || central.has(file) || !isSkipped?.(file);
}

/** A BOM that spoils a rule shows as that rule's fault. */
const HARMLESS: ReadonlySet<string> = new Set(["bom", NOT_CHECKED, OTHER_REPOSITORY]);

const byPlace = (a: Problem, b: Problem): number => compareText(a.file, b.file) || a.line - b.line;

export const lint = (options: LintOptions = {}): Promise<LintResult> =>
  inEachProject(options, { run: lintProject, details: ({ failed }) => ({ failed }) });

async function lintProject(options: LintOptions): Promise<LintResult> {
  const session = openSession({ ...resolveOptions(options), paths: [] });
  const { judge, config } = session;
  const { files } = listFiles(session);
  const protections = protectionsOf(config.protect, files);
  // This comes first because it judges every file, which loads the nested rule files.
  const negations = await reopenings(
    session,
    files,
    new Set(protections.flatMap((each) => pathsOf(each.files))),
  );
  for (const tool of judge.tools) for (const { path } of files) tool.unread.lookAbove(path);

  const ofRules = judge.tools.map((tool) => lintRules(tool, files));
  const asides = judge.tools.flatMap(({ context }) => context.notes);
  const ofFiles = [...session.unchecked, ...judge.warnings, ...asides].map(
    ({ code, file = "", line = 1, message }): Problem => ({ code, file, line, message }),
  );
  const ofProtect = (verdict: "exposed" | "conditional"): Problem[] =>
    protections.flatMap((each) => judge.tools.flatMap((tool) => unprotected(tool, each, verdict)));
  const isHarmless = ({ code, file }: Problem): boolean => HARMLESS.has(code) || file.startsWith("~");
  const isOfConcern = concernTest(session);
  const faults = [
    ...ofFiles.filter((each) => !isHarmless(each)),
    ...ofRules.flatMap((each) => each.faults),
    ...negations,
    ...ofProtect("exposed"),
  ].filter(isOfConcern);
  const notes = [
    ...ofFiles.filter(isHarmless),
    ...ofRules.flatMap((each) => each.notes),
    ...ofProtect("conditional"),
    ...gaps(judge.tools, files),
  ].filter(isOfConcern);
  return publish(session, {
    faults: faults.sort(byPlace),
    notes: notes.sort(byPlace),
    failed: faults.length > 0,
  });
}
