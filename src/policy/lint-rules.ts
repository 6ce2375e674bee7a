/** Checks each rule of one tool on its own: does it match what it means? */
import { samplePaths } from "../patterns/intent.js";
import { isWithin } from "../project/paths.js";
import type { ProjectFile } from "../project/walk.js";
import type { ToolJudge } from "../verdicts/judge.js";
import type { RuleReading } from "../verdicts/near-miss.js";
import { about, at, type Problem, someOf } from "./problem.js";

export interface Findings {
  readonly faults: Problem[];
  readonly notes: Problem[];
}

function bangFault({ rule, list }: RuleReading): string | undefined {
  const pattern = (list.dialect.unwrap?.(rule.pattern) ?? rule.pattern).trim();
  if (pattern === "!")
    return "a lone ! does nothing at best, and makes older matchers reopen every file; remove it";
  return pattern.startsWith("!") && !list.dialect.negate
    ? "this list has no negation, so ! is part of the name; narrow the other rules instead"
    : undefined;
}

function faultOf(judge: ToolJudge, reading: RuleReading, files: readonly ProjectFile[]): Problem | undefined {
  const where = { tool: judge.tool.id, ...at(reading.rule) };
  const bang = bangFault(reading);
  if (bang !== undefined) return { code: "slip", ...where, message: bang };

  const isMissed = (file: ProjectFile): boolean => reading.means(file.path) && !reading.matches(file.path);
  const missed = files
    .filter((file) => isMissed(file) && judge.verdict(file).verdict !== "excluded")
    .map(({ path }) => path);
  if (missed[0] !== undefined) {
    const { cause, suggestion } = judge.nearMisses.describe(reading, missed[0]);
    return {
      code: "near-miss",
      ...where,
      message: `it misses ${someOf(missed)} for ${judge.tool.name}: ${cause}`,
      suggestion,
      ...about(missed),
    };
  }
  // A file that is void as a whole has its own fault.
  const samples =
    reading.list.voidBecause === undefined
      ? reading.intents.flatMap(samplePaths).filter((path) => reading.means(path))
      : [];
  if (
    samples[0] === undefined ||
    samples.some((path) => reading.matches(path)) ||
    files.some(({ path }) => reading.matches(path))
  )
    return undefined;
  const { cause, suggestion } = judge.nearMisses.describe(reading, samples[0]);
  return {
    code: "slip",
    ...where,
    message: `it cannot match what it means for ${judge.tool.name}: ${cause}`,
    suggestion,
  };
}

function loadedAnyway(judge: ToolJudge, { rule }: RuleReading, matched: readonly string[]): Problem[] {
  const paths = rule.pattern.startsWith("!") ? [] : matched.filter((path) => judge.verdict({ path }).unasked);
  const message = `it does not stop ${judge.tool.name} from loading ${someOf(paths)} unasked`;
  return paths.length === 0
    ? []
    : [{ code: "loaded-unasked", tool: judge.tool.id, ...at(rule), message, ...about(paths) }];
}

/** Rules in the home folder are not the project's to mend, and `.gitignore` was not written for the tool. */
export function lintRules(judge: ToolJudge, files: readonly ProjectFile[]): Findings {
  const findings: Findings = { faults: [], notes: [] };
  for (const list of judge.lists.filter(({ isBorrowed, file }) => !isBorrowed && !file.startsWith("~"))) {
    const below = files.filter(({ path }) => isWithin(list.folder ?? "", path));
    const lowerPaths = below.map(({ path }) => path.toLowerCase());
    for (const rule of list.rules) {
      const reading = judge.nearMisses.read(list, rule);
      const concerned = below.filter((_, index) => reading.mayConcern(lowerPaths[index] as string));
      const fault = faultOf(judge, reading, concerned);
      if (fault) findings.faults.push(fault);
      if (
        list.voidBecause !== undefined ||
        (list.dialect.unwrap && !/^\s*(?:Read|read_file)\b/.test(rule.pattern))
      )
        continue;
      const matched = concerned.map(({ path }) => path).filter((path) => reading.matches(path));
      const message = `matches ${matched.length === 0 ? "no" : matched.length} ${matched.length === 1 ? "file" : "files"}`;
      findings.notes.push({
        code: "match-count",
        tool: judge.tool.id,
        ...at(rule),
        message,
        ...about(matched),
      });
      findings.notes.push(...loadedAnyway(judge, reading, matched));
    }
  }
  return findings;
}
