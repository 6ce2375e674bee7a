/** The permission profile in use: what it denies, and how `fix` adds to it. */

import { CODEX_PATH, isGlob, keyByName, plainPath } from "../../patterns/codex-path.js";
import type { PathRule } from "../../patterns/dialect.js";
import { nameOf } from "../../project/paths.js";
import { dig } from "../../support/data.js";
import { CtxguardError } from "../../support/errors.js";
import { lineEndOf } from "../../text/lines.js";
import { allFiles } from "../kit/all-files.js";
import type { ToolContext } from "../kit/context.js";
import { type Gate, sends, stops } from "../kit/gates.js";
import { rulesGate } from "../kit/ignore-file.js";
import type { RuleFile } from "../kit/rule-file.js";
import { CONFIG, type Config, denies, isBelowRoot, ROOT_TABLES, settingIn } from "./config.js";

export const REMEDY = `Set no sandbox_mode anywhere; in ${CONFIG}, set default_permissions = "NAME" and put "PATH" = "deny" under [permissions.NAME.filesystem.":workspace_roots"].`;
export const INSTRUCTIONS = ["AGENTS.md", "AGENTS.override.md"];

export interface Profile {
  readonly name: unknown;
  readonly denials: readonly PathRule[];
  readonly grants: readonly PathRule[];
  /** How deep it looks for the files that a glob matches. */
  readonly globDepth: number;
}

export function profileIn(configs: readonly Config[]): Profile {
  const name = settingIn(configs, "default_permissions");
  const entries = configs.flatMap(({ file, values, lineOf }) =>
    ROOT_TABLES.flatMap((table) =>
      Object.entries(Object(dig(values, "permissions", name, "filesystem", table))),
    ).map(([pattern, access]) => ({ rule: { pattern, file, line: lineOf(pattern) }, access })),
  );
  return {
    name,
    denials: entries.filter(({ access }) => denies(access)).map(({ rule }) => rule),
    grants: entries.filter(({ access }) => !denies(access)).map(({ rule }) => rule),
    globDepth: Number(
      settingIn(configs, "permissions", name, "filesystem", "glob_scan_max_depth") ??
        Number.POSITIVE_INFINITY,
    ),
  };
}

export function profileGate(context: ToolContext, { denials, grants, globDepth }: Profile): Gate {
  for (const file of new Set(denials.map((rule) => rule.file ?? "")))
    context.lists.push({ file, dialect: CODEX_PATH, rules: denials.filter((rule) => rule.file === file) });
  const denied = rulesGate(context, CODEX_PATH, denials);
  const blocked = INSTRUCTIONS.find((file) => context.project.kindOf(file) && stops(denied(file)));
  if (blocked !== undefined) {
    const message = `Codex will not start, as it is denied ${blocked}`;
    context.warn({
      code: "unparsable",
      file: denied(blocked)?.source?.file,
      line: denied(blocked)?.source?.line,
      message,
    });
    return sends(message);
  }
  const deniedAtAnyDepth = rulesGate(
    context,
    CODEX_PATH,
    denials.filter(({ pattern }) => !isGlob(pattern)),
  );
  const granted = rulesGate(
    context,
    CODEX_PATH,
    grants.toSorted((a, b) => b.pattern.length - a.pattern.length),
  );
  return (path) => {
    const denial = (path.split("/").length > globDepth ? deniedAtAnyDepth : denied)(path);
    const grant = stops(denial) ? granted(path)?.source : undefined;
    const isReopened = grant !== undefined && grant.pattern.length > (denial?.source?.pattern.length ?? 0);
    return isReopened
      ? { verdict: "exposed", reason: "a more specific entry allows it", source: grant }
      : denial;
  };
}

/** Only adds to a profile that the project has: making one would change what else Codex may do. */
function addDenials(profile: unknown, text: string, patterns: readonly string[]): string {
  const headers = text.matchAll(
    /^\[permissions\."?([^\s".]+)"?\.filesystem\.["']:(?:workspace|project)_roots["']\].*(?:\r?\n|$)/gm,
  );
  const header = [...headers].find((match) => match[1] === profile);
  if (header === undefined)
    throw new CtxguardError(`it has no [table] of a permission profile to add to. ${REMEDY}`);
  const at = header.index + header[0].length;
  const lineEnd = lineEndOf(text);
  const added = patterns.map((pattern) => `${JSON.stringify(pattern)} = "deny"${lineEnd}`).join("");
  return text.slice(0, at) + (header[0].endsWith("\n") ? "" : lineEnd) + added + text.slice(at);
}

/** Codex will not start if it is denied its instructions, nor on Linux with a denial inside a denied folder. */
function filesToSpare({ project }: ToolContext, { denials }: Profile): string[] {
  const folders = denials
    .filter(({ pattern }) => !isGlob(pattern))
    .map(({ pattern }) => `${plainPath(pattern)}/`);
  const paths = allFiles(project).map(({ path }) => path);
  return [
    ...INSTRUCTIONS,
    ...paths.filter(
      (path) => INSTRUCTIONS.includes(nameOf(path)) || folders.some((folder) => path.startsWith(folder)),
    ),
  ];
}

export function profileFile(context: ToolContext, profile: Profile): RuleFile {
  const taken = new Set([...profile.denials, ...profile.grants].map(({ pattern }) => pattern));
  let spared: readonly string[] | undefined;
  return {
    path: CONFIG,
    dialect: CODEX_PATH,
    byName: keyByName,
    add: (text, patterns) => addDenials(profile.name, text, patterns),
    isBrokenBy(pattern) {
      spared ??= filesToSpare(context, profile);
      return taken.has(pattern) || !isBelowRoot(pattern) || spared.some(CODEX_PATH.compile([{ pattern }]));
    },
  };
}
