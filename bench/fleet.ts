/** Prints the time and memory of one scan of many repositories. Needs Linux and apt-get. */
import { applicationFolder } from "./applications.js";
import { CTXGUARD, git, printTable, scratchFolder } from "./setup.js";
import { peakMemoryWithChildren, seconds } from "./timing.js";

const SIZES = [20, 200] as const;
const ORIGINS = ["pgbouncer", "caddy", "gh", "composer"].map((name) => applicationFolder({ name }));
const KINDS = [
  { title: "Checkouts", cloning: [], scanning: [] },
  { title: "Mirrors, with `--history`", cloning: ["--mirror"], scanning: ["--history"] },
] as const;

const rows = [["Fleet", ...SIZES.map((size) => `${size} repositories`)]];
for (const { title, cloning, scanning } of KINDS) {
  const folder = scratchFolder();
  const names = Array.from({ length: Math.max(...SIZES) }, (_, index) => `r${index}`);
  for (const [index, name] of names.entries())
    git(folder, "clone", "--quiet", "--shared", ...cloning, ORIGINS[index % ORIGINS.length] as string, name);
  const cells: string[] = [title];
  for (const size of SIZES) {
    const command = [...CTXGUARD, "scan", ...names.slice(0, size), ...scanning];
    const start = performance.now();
    const memory = await peakMemoryWithChildren(folder, command);
    cells.push(`${seconds((performance.now() - start) / 1000)}, ${memory}`);
  }
  rows.push(cells);
}
printTable(rows);
