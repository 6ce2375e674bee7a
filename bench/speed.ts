/** Prints the speed of scans. Needs rg and GNU time. */

import { appendFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { writeFiles } from "../scripts/demo-project.js";
import { expand, seeded } from "../scripts/shapes.js";
import { builtInRules } from "../src/secrets/rules/built-in.js";
import { APPLICATIONS, type Application, applicationFolder } from "./applications.js";
import { gitleaks } from "./debian.js";
import { numbered, sourceFile, stagedRepository } from "./projects.js";
import { CTXGUARD, npmCorpus, printTable, scratchFolder } from "./setup.js";
import { comparison, type Job, peakMemory, ratio, seconds, timeInTurn } from "./timing.js";

const SCAN = [...CTXGUARD, "scan"];
const STAGED = [...SCAN, "--staged"];
const LARGEST = APPLICATIONS.find(({ name }) => name === "npm") as Application;
const corpus = npmCorpus();
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}, ${gitleaks()}\n`);

const keywords = join(scratchFolder(), "keywords");
writeFileSync(keywords, [...new Set(builtInRules().flatMap((rule) => rule.keywords ?? []))].join("\n"));
const [ours, theirs, limit] = timeInTurn(
  3,
  [corpus, SCAN],
  [corpus, [gitleaks(), "dir", "."]],
  [corpus, ["rg", "-uuu", "-i", "-F", "-c", "-f", keywords, "."]],
);
const byApplication = APPLICATIONS.map(applicationFolder).map((folder) =>
  timeInTurn(1, [folder, SCAN], [folder, [gitleaks(), "dir", "."]]),
);
const [summed, theirSum] = [0, 1].map((job) =>
  byApplication.reduce((sum, times) => sum + (times[job] ?? 0), 0),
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
    `\`scan\`, ${APPLICATIONS.length} applications, summed`,
    seconds(summed),
    `\`gitleaks dir\`: ${seconds(theirSum)}`,
    comparison(summed, theirSum),
  ],
  [
    "`scan`, 195 MB of npm packages",
    seconds(ours),
    `\`gitleaks dir\`: ${seconds(theirs)}`,
    comparison(ours, theirs),
  ],
  ["", "", `ripgrep, keywords only: ${seconds(limit)}`, comparison(ours, limit)],
  [
    "`scan --staged`, five files",
    seconds(hook),
    `\`gitleaks git --staged\`: ${seconds(theirHook)}`,
    comparison(hook, theirHook),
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
  ["The npm packages", peakMemory(corpus, SCAN)],
  ["The largest application", peakMemory(applicationFolder(LARGEST), SCAN)],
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
