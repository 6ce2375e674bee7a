/** Writes a GitHub workflow that runs the project's own ctxguard, or else the Action. */
import { posix } from "node:path";
import type { Project } from "../project/project.js";
import { writeInProject } from "../project/write.js";
import { CtxguardError } from "../support/errors.js";
import { type Dependency, findDependency } from "./dependency.js";
import type { Step } from "./step.js";

const FILE = ".github/workflows/ctxguard.yml";
const UNKNOWN_HOME = "OWNER/ctxguard@main";

const OPENING = `name: ctxguard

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
`;

export function checkActionName(action: string | undefined): void {
  if (action !== undefined && !/^(?:[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(action))
    throw new CtxguardError("--action must have the form OWNER/REPO@REF");
}

const inFolder = (folder: string): string =>
  folder === "" ? "" : `\n        working-directory: ${JSON.stringify(folder)}`;

const stepsFor = ({
  folder,
  installFolder,
  install,
  start,
}: Dependency): string => `      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - run: ${install}${inFolder(installFolder)}
      - name: Scan the change${inFolder(folder)}
        env:
          QUEUE_BASE: \${{ github.event.merge_group.base_sha }}
        # A pull request is checked out as a merge, whose first parent is the base.
        run: |
          base="\${QUEUE_BASE:-HEAD^1}"
          ${start} scan --since "$base" --format markdown >>"$GITHUB_STEP_SUMMARY" || true
          ${start} scan --since "$base"
`;

/** A runner has only what is committed. */
function isOnThisMachineOnly({ folder, spec }: Dependency): boolean {
  const path = /^(?:git\+file:|file:|link:|portal:|(?=[./]))(.*)/.exec(spec)?.[1];
  return path !== undefined && (posix.isAbsolute(path) || posix.join(folder, path).startsWith("../"));
}

export function writeWorkflow(
  project: Project,
  folders: readonly string[],
  action: string | undefined,
): Step {
  if (project.kindOf(FILE) !== undefined) return { files: [{ path: FILE, action: "kept" }], notes: [] };
  const dependency = action === undefined ? findDependency(project, folders) : undefined;
  writeInProject(
    project,
    FILE,
    OPENING + (dependency ? stepsFor(dependency) : `      - uses: ${action ?? UNKNOWN_HOME}\n`),
  );
  const notes = [
    ...(dependency && isOnThisMachineOnly(dependency)
      ? [
          "ctxguard is installed from a path outside the project, which a runner will not have. Install it from a git URL, or from a tarball that is committed.",
        ]
      : []),
    ...(dependency || action
      ? []
      : [`In ${FILE}, replace OWNER with the account that hosts your copy of ctxguard.`]),
  ];
  return { files: [{ path: FILE, action: "created" }], notes };
}
