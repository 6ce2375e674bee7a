/** Times whole processes, in turn, so that a slow minute of the machine falls on all of them. Needs rg and GNU time. */
import { appendFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { writeFiles } from "../scripts/demo-project.js";
import { expand, seeded } from "../scripts/shapes.js";
import { builtInRules } from "../src/secrets/built-in.js";
import { CTXGUARD, cached, git, gitleaks, npmCorpus, printTable, run, scratchFolder } from "./setup.js";

type Job = readonly [cwd: string, command: readonly string[]];

const lastNumber = (output: string): number => Number(output.trim().split("\n").at(-1));

/** A shell holds the clock, since forking this process would add several milliseconds to every job. */
function secondsOf([cwd, command]: Job): number {
  return lastNumber(run(cwd, ["bash", "-c", 'TIMEFORMAT=%3R; time "$@"', "bash", ...command]).stderr);
}

/** The median seconds of each job, after a round that warms the caches. */
function timeInTurn(rounds: number, ...jobs: Job[]): number[] {
  const times = Array.from({ length: rounds + 1 }, () => jobs.map(secondsOf)).slice(1);
  return jobs.map(
    (_, index) => times.map((round) => round[index] ?? 0).sort((a, b) => a - b)[rounds >> 1] ?? 0,
  );
}

function peakMemory(cwd: string, command: readonly string[]): string {
  const kilobytes = lastNumber(run(cwd, ["/usr/bin/time", "-f", "%M", ...command]).stderr);
  return `${(kilobytes / 1024).toFixed(0)} MB`;
}

const seconds = (time = 0): string => `${time.toFixed(time < 1 ? 3 : 2)} s`;
const ratio = (slow = 0, fast = 1): string => `${(slow / fast).toFixed(1)}×`;
const numbered = (count: number, entry: (index: number) => [string, string]): Record<string, string> =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));
const sourceFile = (index: number): [string, string] => [
  `src/d${index % 300}/f${index}.ts`,
  `export const value${index} = ${index};\n`.repeat(20),
];
/** A repository as `ctxguard init` leaves it, with five small files staged. */
const stagedRepository = (committed: number): string =>
  cached(`staged-${committed}`, (folder) => {
    writeFiles(folder, {
      ...numbered(committed, sourceFile),
      ".ctxguard.yml": "tools: [cursor, claude-code]\n",
      ".cursorignore": ".env\n",
    });
    git(folder, "init");
    git(folder, "add", ".");
    git(folder, "commit", "-qm", "start");
    writeFiles(
      folder,
      numbered(5, (index) => sourceFile(committed + index)),
    );
    git(folder, "add", ".");
  });

const SCAN = [...CTXGUARD, "scan"];
const STAGED = [...SCAN, "--staged"];
const corpus = npmCorpus();
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n`);

const keywords = join(scratchFolder(), "keywords");
writeFileSync(keywords, [...new Set(builtInRules().flatMap((rule) => rule.keywords ?? []))].join("\n"));
const [ours, theirs, limit] = timeInTurn(
  7,
  [corpus, SCAN],
  [corpus, [gitleaks(), "dir", "."]],
  [corpus, ["rg", "-uuu", "-i", "-F", "-c", "-f", keywords, "."]],
);
const small = stagedRepository(0);
const large = stagedRepository(100_000);
const query = ["sh", "-c", "git diff --cached --raw; git ls-files --stage > /dev/null"];
const [hook = 0, theirHook, largeHook = 0, largeQuery] = timeInTurn(
  31,
  [small, STAGED],
  [small, [gitleaks(), "git", "--staged"]],
  [large, STAGED],
  [large, query],
);
printTable([
  ["Work", "ctxguard", "Compared with", "Ratio"],
  [
    "`scan`, 195 MB corpus",
    seconds(ours),
    `\`gitleaks dir\`: ${seconds(theirs)}`,
    `${ratio(theirs, ours)} faster`,
  ],
  ["", "", `ripgrep, keywords only: ${seconds(limit)}`, `${ratio(ours, limit)} slower`],
  [
    "`scan --staged`, five files",
    seconds(hook),
    `\`gitleaks git --staged\`: ${seconds(theirHook)}`,
    `${ratio(theirHook, hook)} faster`,
  ],
  [
    "The same among 100,000 files",
    seconds(largeHook),
    `git's own two queries: ${seconds(largeQuery)}`,
    `adds ${seconds(largeHook - hook)}`,
  ],
]);

const hugeFile = scratchFolder();
const megabyte = Buffer.alloc(2 ** 20, 'const apiKey = settings.get("key");\n');
for (let count = 0; count < 600; count++) appendFileSync(join(hugeFile, "huge.js"), megabyte);
printTable([
  ["Peak memory", "ctxguard"],
  ["The corpus", peakMemory(corpus, SCAN)],
  ["One 600 MB file", peakMemory(hugeFile, SCAN)],
]);

const random = seeded(1);
const withSecret = (index: number): [string, string] => [
  sourceFile(index)[0],
  expand("ghp_<alnum:36>\n", random),
];
const repeated =
  (unit: string) =>
  (size: number): Record<string, string> => ({ "line.env": unit.repeat((size * 100) / unit.length) });
const GROWTH: Readonly<Record<string, (size: number) => Record<string, string>>> = {
  "Files: 5,000 to 50,000": (size) => numbered(size, sourceFile),
  "Findings: 5,000 to 50,000, a file each": (size) => numbered(size, withSecret),
  "Findings: 5,000 to 50,000, on one line": (size) => ({
    "line.txt": expand("ghp_<alnum:36> ".repeat(size), random),
  }),
  "Ignore rules: 500 to 5,000, with 500 findings": (size) => ({
    ...numbered(500, withSecret),
    ".cursorignore": Array.from({ length: size / 10 }, (_, index) => `build${index}/**/*.tmp\n`).join(""),
  }),
  "A line of `password=`: 0.5 to 5 MB": repeated("password="),
  "A line of `eyJ-`: 0.5 to 5 MB": repeated("eyJ-"),
};
printTable([
  ["Ten times the work", "Before", "After", "Ratio"],
  ...Object.entries(GROWTH).map(([title, filesFor]) => {
    const jobs = [5000, 50_000].map((size): Job => {
      const folder = scratchFolder();
      writeFiles(folder, filesFor(size));
      return [folder, SCAN];
    });
    const [before, after] = timeInTurn(3, ...jobs);
    return [title, seconds(before), seconds(after), ratio(after, before)];
  }),
]);
