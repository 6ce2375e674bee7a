/** Prints the speed of scans and of a guard call. Needs rg and GNU time. */

import { appendFileSync, cpSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { writeFiles } from "../scripts/demo-project.js";
import { expand, seeded } from "../scripts/shapes.js";
import { builtInRules } from "../src/secrets/rules/built-in.js";
import { APPLICATIONS, type Application, applicationFolder } from "./applications.js";
import { gitleaks } from "./debian.js";
import { BARE, hookCall } from "./hook-calls.js";
import { numbered, sourceFile, stagedRepository } from "./projects.js";
import { CTXGUARD, exec, npmCorpus, printTable, scratchFolder } from "./setup.js";
import { comparison, type Job, peakMemory, ratio, seconds, secondsOf, timeInTurn } from "./timing.js";

const SCAN = [...CTXGUARD, "scan"];
const STAGED = [...SCAN, "--staged"];
const LARGEST = APPLICATIONS.find(({ name }) => name === "npm") as Application;
const corpus = npmCorpus();
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}, ${gitleaks()}\n`);

const keywords = join(scratchFolder(), "keywords");
writeFileSync(keywords, [...new Set(builtInRules().flatMap((rule) => rule.keywords ?? []))].join("\n"));
const GREP = ["rg", "-uuu", "-i", "-F", "-c", "-f", keywords, "--glob=!.git", "."];
const [ours, limit] = timeInTurn(3, [corpus, SCAN], [corpus, GREP]);
const ordinary = APPLICATIONS.map(applicationFolder).filter((folder) => {
  const { length } = exec(folder, "git", "ls-files").split("\n");
  return length >= 200 && length <= 5000;
});
const byApplication = ordinary.map((folder) => [
  ...timeInTurn(1, [folder, SCAN], [folder, GREP]),
  secondsOf([folder, [gitleaks(), "dir", "."]]),
]);
const [summed, grepSum, theirSum] = [0, 1, 2].map((job) =>
  byApplication.reduce((sum, times) => sum + (times[job] ?? 0), 0),
);
const ratios = byApplication.map(([own = 1, , theirs = 0]) => theirs / own).sort((a, b) => a - b);
const small = stagedRepository(0);
const large = stagedRepository(100_000);
const query = ["sh", "-c", "git diff --cached --raw; git ls-files --stage > /dev/null"];
const [hook, theirHook, largeHook, largeQuery] = timeInTurn(
  31,
  [small, STAGED],
  [small, [gitleaks(), "git", "--staged"]],
  [large, STAGED],
  [large, query],
);
const guarded = scratchFolder();
cpSync(small, guarded, { recursive: true });
const [call, empty] = timeInTurn(31, [guarded, hookCall(guarded)], [guarded, [...BARE, "node", "-e", ""]]);
const row = (work: string, own: number | undefined, other: string, theirs: number | undefined): string[] => [
  work,
  work === "" ? "" : seconds(own),
  `${other}: ${seconds(theirs)}`,
  comparison(own, theirs),
];
printTable([
  ["Work", "ctxguard", "Compared with", "Ratio"],
  row(
    `\`scan\`, ${ordinary.length} applications of 200 to 5,000 files, summed`,
    summed,
    "`gitleaks dir`",
    theirSum,
  ),
  row("", summed, "ripgrep, keywords only", grepSum),
  row("`scan`, 195 MB of npm packages", ours, "ripgrep, keywords only", limit),
  row("`scan --staged`, five files", hook, "`gitleaks git --staged`", theirHook),
  row("The same among 100,000 files", largeHook, "git's own two queries", largeQuery),
  row("A guard call on 10 kB of output", call, "an empty Node start", empty),
]);
const [least, middle, most] = [ratios[0], ratios[ratios.length >> 1], ratios.at(-1)].map((each) =>
  ratio(each),
);
console.log(`The lead over gitleaks on one application: ${least} to ${most}, with a median of ${middle}.\n`);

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
    const [before, after] = timeInTurn(1, ...jobs);
    return [title, seconds(before), seconds(after), ratio(after, before)];
  }),
]);
