/** Prints what 500 known values add to a hook call and to a scan. */
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeFiles } from "../scripts/demo-project.js";
import { expand, seeded } from "../scripts/shapes.js";
import { applicationFolder } from "./applications.js";
import { BARE, hookCall } from "./hook-calls.js";
import { stagedRepository } from "./projects.js";
import { CTXGUARD, printTable, scratchFolder } from "./setup.js";
import { type Job, seconds, timeInTurn } from "./timing.js";

const VALUES = 500;
const random = seeded(2);
const ENV = Array.from({ length: VALUES }, (_, index) =>
  expand(`SERVICE_${index}_API_KEY=<alnum:40>\n`, random),
).join("");

/** The same work in two copies of a project, of which one has all the values in its env file. The other has `instead`. */
function pair(original: string, prepare: (project: string) => readonly string[], instead = {}): Job[] {
  return [
    instead,
    { ".env": ENV, ...(".ctxguard.yml" in instead && { ".ctxguard.yml": "disableRules: []\n" }) },
  ].map((files) => {
    const project = scratchFolder();
    cpSync(original, project, { recursive: true, verbatimSymlinks: true });
    const command = prepare(project);
    rmSync(join(project, ".env"), { force: true });
    writeFiles(project, files);
    return [project, command];
  });
}

function row(title: string, rounds: number, jobs: readonly Job[]): string[] {
  const [none = 0, many = 0] = timeInTurn(rounds, ...jobs);
  return [title, seconds(none), seconds(many), `${(100 * (many / none - 1)).toFixed(0)}%`];
}

const scan = (...flags: string[]): string[] => [...BARE, ...CTXGUARD, "scan", "--fail-on", "never", ...flags];
/** A whole scan reports the env file's own secrets, whether it follows them or not. */
const NOT_FOLLOWED = { ".env": ENV, ".ctxguard.yml": "disableRules: [copied-secret]\n" };
const redmine = applicationFolder({ name: "redmine" });

printTable([
  ["Work", "No known value", `${VALUES} of them`, "More"],
  row("A hook call on 10 kB of output", 61, pair(stagedRepository(0), hookCall)),
  row(
    "`scan` of Redmine",
    21,
    pair(redmine, () => scan(), NOT_FOLLOWED),
  ),
  row(
    "`scan --staged`, five files",
    41,
    pair(stagedRepository(0), () => scan("--staged")),
  ),
]);
