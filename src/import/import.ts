/** Turns the files of gitleaks and detect-secrets into our config and baseline. */

import { BASELINE_FILE, type BaselineEntry, formatBaseline, readBaseline } from "../config/baseline.js";
import { CONFIG_FILES } from "../config/config.js";
import { otherScannersFiles } from "../config/other-scanners.js";
import { readOwnFile } from "../config/own-file.js";
import type { Project } from "../project/project.js";
import { inTurn } from "../project/turn.js";
import { writeInProject } from "../project/write.js";
import { placedFrom, resolveOptions } from "../session/request.js";
import { masked, openSession, type Session } from "../session/session.js";
import type { SetupFile } from "../setup/step.js";
import { newAmong } from "../support/collections.js";
import { CtxguardError } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { acceptedEntries } from "./accepted.js";
import { Carried, type LeftOut } from "./carried.js";
import { editConfig } from "./config-edit.js";
import { carryDetectSecrets } from "./detect-secrets.js";
import { carryGitleaksConfig, carryGitleaksIgnore } from "./gitleaks.js";
import { readGitleaksConfig } from "./gitleaks-config.js";

export interface ImportOptions {
  readonly cwd?: string;
  /** Relative to `cwd`. Default: those with the usual names at the project's root. */
  readonly files?: readonly string[];
  /** Say what would be carried over, and write nothing. */
  readonly dryRun?: boolean;
}

export interface ImportResult {
  readonly version: 1;
  readonly dryRun: boolean;
  /** The other scanners' files. */
  readonly read: readonly string[];
  readonly files: readonly SetupFile[];
  /** The ids of the new rules. */
  readonly rules: readonly string[];
  /** The new entries under `allow`, and in the baseline. */
  readonly allowed: number;
  readonly accepted: number;
  /** The other scanner's accepted findings that ctxguard does not report. */
  readonly unneeded: number;
  readonly leftOut: readonly LeftOut[];
}

function carry(project: Project, file: string, source: string, carried: Carried): void {
  if (file.endsWith(".toml"))
    carryGitleaksConfig(file, readGitleaksConfig(project, file, source, carried), carried);
  else if (file.endsWith("ignore")) carryGitleaksIgnore(file, source, carried);
  else carryDetectSecrets(file, source, carried);
}

function sourcesOf(project: Project, files: readonly string[]): Map<string, string> {
  if (files.length === 0)
    throw new CtxguardError(
      "this project's root has no .gitleaks.toml, .gitleaksignore or .secrets.baseline; name a file that lies elsewhere",
    );
  return new Map(
    files.map((file) => {
      const source = readOwnFile(project, file, LIMITS.baselineBytes);
      if (source === undefined) throw new CtxguardError(`cannot read ${file}: no such file`);
      return [file, source];
    }),
  );
}

/** Returns the file if it changes, and how many entries are new. */
function addToBaseline(
  session: Session,
  entries: readonly BaselineEntry[],
  dryRun: boolean,
): [SetupFile[], number] {
  const before = readBaseline(session.project, BASELINE_FILE);
  const keyOf = ({ fingerprint }: BaselineEntry): string => fingerprint;
  const added = newAmong(entries, keyOf, before?.map(keyOf));
  if (added.length === 0) return [[], 0];
  if (!dryRun)
    writeInProject(
      session.project,
      BASELINE_FILE,
      formatBaseline([...(before ?? []), ...masked(session, added)]),
    );
  return [[{ path: BASELINE_FILE, action: before ? "updated" : "created" }], added.length];
}

export async function importScanners({
  cwd = process.cwd(),
  files = [],
  dryRun = false,
}: ImportOptions = {}): Promise<ImportResult> {
  const request = resolveOptions({ cwd });
  const project = request.tree;
  const file = CONFIG_FILES.find((name) => project.kindOf(name)) ?? CONFIG_FILES[0];
  const sources = sourcesOf(
    project,
    files.length === 0 ? otherScannersFiles(project) : files.map((each) => placedFrom(project, cwd, each)),
  );
  const carried = new Carried();
  for (const [name, source] of sources) carry(project, name, source, carried);
  const session = openSession(request, project, {
    config: editConfig(project, file, sources, carried).config,
  });
  const { entries, unneeded } = await acceptedEntries(session, carried);

  return inTurn(project, () => {
    const { before, text, added, clashing, allowed } = editConfig(project, file, sources, carried);
    // The baseline goes first, since the config says that the import is done.
    const [baselineFiles, accepted] = addToBaseline(session, entries, dryRun);
    if (!dryRun && text !== before) writeInProject(project, file, text);
    for (const id of clashing)
      carried.leave(file, `rule ${id}`, "the config has another rule with this id, which stays");
    // An imported rule may match any word, so only the built-in ones mask this report.
    return masked<ImportResult>(
      { ...session, config: { ...session.config, rules: [] } },
      {
        version: 1,
        dryRun,
        read: [...sources.keys()],
        files: [
          { path: file, action: before === undefined ? "created" : text === before ? "kept" : "updated" },
          ...baselineFiles,
        ],
        rules: added,
        allowed,
        accepted,
        unneeded,
        leftOut: carried.leftOut,
      },
    );
  });
}
