/** Writes a GitHub workflow that runs the Action. */
import { readOwnFile } from "../config/own-file.js";
import { CtxguardError } from "../errors.js";
import type { Project } from "../project/project.js";
import { writeInProject } from "../project/write.js";
import type { Step } from "./step.js";

const FILE = ".github/workflows/ctxguard.yml";
const UNKNOWN_HOME = "OWNER/ctxguard@main";

/** A project that installs ctxguard from GitHub has already said where it lives. */
function homeInManifest(project: Project): string | undefined {
  const spec =
    /"ctxguard" *: *"(?:github:|[^"]*github\.com[/:])?([\w-]+\/[\w.-]+?)(?:\.git)?(?:#([\w./-]+))?"/.exec(
      readOwnFile(project, "package.json") ?? "",
    );
  return spec ? `${spec[1]}@${spec[2] ?? "main"}` : undefined;
}

export function checkActionName(action: string | undefined): void {
  if (action !== undefined && !/^(?:[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(action))
    throw new CtxguardError("--action must have the form OWNER/REPO@REF");
}

export function writeWorkflow(project: Project, action: string | undefined): Step {
  if (project.kindOf(FILE) !== undefined) return { files: [{ path: FILE, action: "kept" }], notes: [] };
  const uses = action ?? homeInManifest(project) ?? UNKNOWN_HOME;
  const workflow = `name: ctxguard

on:
  pull_request:
  merge_group:

permissions:
  contents: read

jobs:
  scan:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          # With the base at hand, only the change is judged.
          fetch-depth: 0
          persist-credentials: false
      - uses: ${uses}
`;
  writeInProject(project, FILE, workflow);
  return {
    files: [{ path: FILE, action: "created" }],
    notes:
      uses === UNKNOWN_HOME
        ? [`In ${FILE}, replace OWNER with the account that hosts your copy of ctxguard.`]
        : [],
  };
}
