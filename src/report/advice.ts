/** What to do about a scan's findings. A step is offered only where it helps. */

import { hasReferences } from "../extract/languages.js";
import { isWorkedOn, roleOf, takesComments } from "../project/file-roles.js";
import { isGitConfig } from "../project/git-config.js";
import { type Finding, isFailure, type ScanResult } from "../scan/result.js";
import { shellWord } from "../text/shell.js";
import { AUDITED_TOOLS } from "../tools/index.js";
import { plain } from "./escape.js";
import { newFindings } from "./phrases.js";
import { whereToRotate } from "./rotation.js";
import { counted, listed, somePaths } from "./style.js";

/** Not escaped yet. */
export interface Advice {
  readonly text: string;
  /** To be shown in one piece, so that it can be copied. */
  readonly command?: string;
}

export interface AdviceOptions {
  /** Gives a project path as it must be typed in the reader's folder. */
  readonly pathFromHere?: (path: string) => string;
  /** The most paths that a command names. */
  readonly maxPaths?: number;
}

/** From this many on, findings are more likely a project's past than one slip. */
const MANY = 3;

/** Nothing without a path that can be typed: one that is masked or escaped cannot. */
function withPaths(
  text: string,
  command: string,
  findings: readonly Finding[],
  { pathFromHere = (path) => path, maxPaths }: AdviceOptions,
  placeOf: (finding: Finding) => string = ({ path }) => path,
): Advice[] {
  const paths = [...new Set(findings.map(placeOf))].filter(
    (path) => plain(path) === path && !path.includes("…"),
  );
  const named = paths.slice(0, maxPaths);
  const rest =
    named.length < paths.length ? ` (the next scan names ${paths.length - named.length} more)` : "";
  const words = named.map((path) => shellWord(pathFromHere(path)));
  return paths.length === 0 ? [] : [{ text: `${text}${rest}:`, command: [command, ...words].join(" ") }];
}

const when = (findings: readonly Finding[], text: string): Advice[] =>
  findings.length === 0 ? [] : [{ text }];
const theSecrets = ({ length }: readonly Finding[]): string => `the secret${length === 1 ? "" : "s"}`;
const holdsSecrets = ({ path }: Finding): boolean => roleOf(path) === "secrets";

/** Lines are named where they are few. In a change or a piped text they may not be those of the file on disk. */
function moveOut(
  { scope }: ScanResult,
  findings: readonly Finding[],
  options: AdviceOptions,
  why = "",
): Advice[] {
  const hasLines = scope === "working-tree" && findings.length <= MANY;
  const inText = findings.filter(({ inside }) => inside === undefined);
  const others = findings.filter((finding) => !inText.includes(finding));
  const needsText = inText.some(({ path }) => !hasReferences(path));
  const how = needsText ? ", adding `--with TEXT` for a file that has no way to name a variable" : "";
  return [
    ...withPaths(
      `${why}Move ${theSecrets(inText)} into an env file${how}`,
      "ctxguard extract",
      inText,
      { ...options, maxPaths: MANY },
      ({ path, line }) => (hasLines ? `${path}:${line}` : path),
    ),
    ...when(others, `Take ${theSecrets(others)} out of ${somePaths(others, 2)}.`),
  ];
}

/** Under `failOn: any` no rule lets a change pass, so the secret has to stay out of git. */
function keepOutOfGit(result: ScanResult, findings: readonly Finding[], options: AdviceOptions): Advice[] {
  const regressed = findings.filter(({ exposedBy }) => exposedBy?.length);
  const brought = findings.filter(({ exposedBy }) => !exposedBy?.length);
  const then = result.scope === "staged" ? "" : ", and rewrite the commits that hold them";
  return [
    ...when(regressed, `Bring ${somePaths(regressed, 2)} back under the rule that this change takes away.`),
    ...when(
      brought,
      "Commit no secret: an agent can read it with `git show`, whatever rule covers its file.",
    ),
    ...withPaths(
      `Take env and key files out of git and list them in .gitignore${then}`,
      "git rm --cached",
      brought.filter(holdsSecrets),
      options,
    ),
    ...when(
      brought.filter(({ fixable }) => fixable),
      "Tools read git-ignored files too; `ctxguard scan` then says how to close those.",
    ),
    ...moveOut(
      result,
      brought.filter((finding) => !holdsSecrets(finding)),
      options,
    ),
  ];
}

function outOfGitConfig(all: readonly Finding[]): Advice[] {
  const findings = all.filter(({ path }) => isGitConfig(path));
  return when(
    findings,
    `Take the credential out of ${somePaths(findings, 2)}, with \`git remote set-url\` if it is in a remote's URL, and let a credential helper keep it.`,
  );
}

function keepFromTools(result: ScanResult, all: readonly Finding[], options: AdviceOptions): Advice[] {
  const { scope, projects } = result;
  const then =
    { staged: ", and stage the new rules", since: ", and commit the new rules" }[scope as string] ?? "";
  const findings = all.filter(({ path }) => !isGitConfig(path));
  const left = findings.filter(
    (finding) => !finding.fixable && (finding.verdict === "exposed" || isFailure(finding, result)),
  );
  const why = left.some(({ path }) => isWorkedOn(path))
    ? "Hiding source or docs would hinder the assistant. "
    : "";
  const beyondRules = left.filter((finding) => holdsSecrets(finding) && !finding.guardable);
  const guardable = findings.filter((finding) => finding.guardable);
  return [
    ...withPaths(
      `Exclude the files that exist to hold secrets${then}`,
      "ctxguard fix",
      findings.filter(({ fixable }) => fixable),
      options,
    ),
    ...when(
      guardable,
      `Where no rule keeps ${somePaths(guardable, 2)} from an agent, have its hooks hide the secrets${projects ? "; in each project, run" : ""}:`,
    ).map((advice) => ({ ...advice, command: "ctxguard guard install" })),
    ...when(
      beyondRules,
      `No new rule settles ${somePaths(beyondRules, 2)}: keep ${theSecrets(beyondRules)} outside the project.`,
    ),
    ...outOfGitConfig(all),
    ...moveOut(
      result,
      left.filter((finding) => !holdsSecrets(finding)),
      options,
      why,
    ),
  ];
}

function liveWith(result: ScanResult, findings: readonly Finding[]): Advice[] {
  const { scope, failed, projects } = result;
  const old = findings.filter((finding) => finding.wasThereBefore && isFailure(finding, result));
  const hasPast = scope === "working-tree" && failed && findings.length >= MANY;
  const comment = findings.some(({ path, inside }) => inside === undefined && takesComments(path))
    ? ", or put ctxguard:allow in a comment on its line (ctxguard:allow-next-line on the line before)"
    : "";
  return [
    ...when(
      old,
      `${counted(old.length, "finding was", "findings were")} there before this change. To fail only on new ones, pass --new-only, or put \`changes: { newOnly: true }\` in the config.`,
    ),
    ...when(
      hasPast ? findings : [],
      `To accept today's findings and fail only on new ones, run \`ctxguard baseline\`${projects ? " with the same paths" : ""}.`,
    ),
    ...when(
      findings.filter(({ added }) => added),
      "A manual or a template needs no key that looks real: put a placeholder such as <your key> in its place.",
    ),
    { text: `If a finding is no secret, list it under allow: in the config${comment}.` },
  ];
}

/** Given as a setting, the time leaves the stashes alone; `git reflog expire --all` with a time would drop them. */
const DROP_FROM_REFLOG = "git -c gc.reflogExpireUnreachable=now gc --prune=now";

function inHistory(all: readonly Finding[]): Advice[] {
  const findings = all.filter(({ path }) => !isGitConfig(path));
  return [
    ...outOfGitConfig(all),
    ...when(
      findings,
      `Rotate ${theSecrets(findings)}: no rule keeps git's history from an agent's shell.${whereToRotate(findings)}`,
    ),
    ...when(
      findings.filter(({ onlyInReflog }) => onlyInReflog),
      "To drop what only the reflog keeps, and with it the way back to every other commit that no branch has:",
    ).map((advice) => ({ ...advice, command: DROP_FROM_REFLOG })),
    ...when(
      findings.filter(({ inTree }) => inTree),
      "For what is still in the tree, `ctxguard scan` says what to do.",
    ),
    ...when(findings, "Then accept what is rotated, or is no secret, with `ctxguard baseline --history`."),
  ];
}

function beforePush(findings: readonly Finding[]): Advice[] {
  const commits = new Set(findings.flatMap(({ commit }) => commit?.slice(0, 7) ?? []));
  const inTags = findings.filter(({ commit }) => commit === undefined);
  const edit = `Take ${theSecrets(findings)} out of ${commits.size === 1 ? "commit" : "the commits"} ${listed([...commits].slice(0, MANY))}${commits.size > MANY ? " and more" : ""}, with \`git commit --amend\` or \`git rebase -i\`. A later commit that removes one is not enough.`;
  return [
    ...(commits.size === 0 ? [] : [{ text: edit }]),
    ...when(inTags, `Make ${somePaths(inTags, 2)} again without ${theSecrets(inTags)}.`),
    ...when(
      findings.filter(({ inTree }) => inTree),
      "For what is still in the tree, `ctxguard scan` says what to do.",
    ),
    ...when(
      findings,
      "To push one that is rotated, or is no secret, accept it with `ctxguard baseline --history`.",
    ),
  ];
}

function stepsFor(result: ScanResult, options: AdviceOptions): Advice[] {
  const { scope, failOn, paths } = result;
  if (scope === "history") return inHistory(result.findings);
  if (scope === "pre-push") return beforePush(newFindings(result));
  if (scope === "stdin" && paths === undefined)
    return when(result.findings, "Pass the text through `ctxguard redact` before an assistant sees it.");
  const open = newFindings(result).filter(
    (finding) => finding.verdict !== "excluded" || isFailure(finding, result),
  );
  const remedies = (
    (scope === "staged" || scope === "since") && failOn === "any" ? keepOutOfGit : keepFromTools
  )(result, open, options);
  if (remedies.length === 0) return [];
  const canTell = result.tools.some((id) => AUDITED_TOOLS.includes(id));
  return [
    ...remedies,
    {
      text: `Rotate any key that was sent${canTell ? "; `ctxguard audit` tells which" : ""}.${whereToRotate(open)}`,
    },
    ...liveWith(result, open),
  ];
}

export function adviceFor(result: ScanResult, options: AdviceOptions = {}): Advice[] {
  const steps = stepsFor(result, options);
  const elsewhere = { text: "A mirror has no files to change, so take these steps in a checkout of it." };
  return result.bare && steps.length > 0 ? [elsewhere, ...steps] : steps;
}
