/**
 * Prints what ctxguard and gitleaks find, and how much noise they make.
 * Arguments: [--seed N] [--misses] [--findings]; the last two list the wrong samples and the applications' findings.
 */
import { parseArgs } from "node:util";
import { seeded } from "../scripts/shapes.js";
import { groupBy } from "../src/support/collections.js";
import { APPLICATIONS, applicationFolder } from "./applications.js";
import { NAMES, secretSamples, standInSamples } from "./cross/cross.js";
import { generators } from "./cross/generators.js";
import { IGNORED_NAME, plantedSamples } from "./planted.js";
import { measure, type Outcome, rateOf, SCANNERS } from "./rates.js";
import { type Sample, SETTINGS, shapeSamples, writtenSamples } from "./samples.js";
import { ctxguardScan, gitleaksScan } from "./scanners.js";
import { npmCorpus, printTable } from "./setup.js";

const ROUNDS = 5;
const { values: flags } = parseArgs({
  options: { seed: { type: "string" }, misses: { type: "boolean" }, findings: { type: "boolean" } },
});
const seed = Number(flags.seed ?? Date.now() % 1e6);
const random = seeded(seed);

const percent = (rate: number): string => `${(100 * rate).toFixed(2)}%`;
const count = (number: number): string => number.toLocaleString("en");
const inRounds = (generate: () => Sample[]): Outcome[] =>
  measure(Array.from({ length: ROUNDS }, generate).flat());

function rateRow(title: string, outcomes: readonly Outcome[]): string[] {
  const wrong = outcomes.filter(({ ctxguard, text }) => ctxguard !== text.includes("«"));
  if (flags.misses) for (const { label, path } of wrong) console.error(`${title}: ${label} (${path})`);
  return [title, count(outcomes.length), ...SCANNERS.map((scanner) => percent(rateOf(outcomes, scanner)))];
}

function crossRows(): string[][] {
  const outcomes = measure(secretSamples(generators(random)));
  const byName = [...groupBy(outcomes, ({ label }) => label.split("\t")[0]).values()];
  const worst = SCANNERS.map((scanner) =>
    percent(Math.min(...byName.map((group) => rateOf(group, scanner)))),
  );
  return [
    rateRow(`${NAMES.length} names × generators × file kinds`, outcomes),
    ["The worst of those names", count(outcomes.length / byName.length), ...worst],
    rateRow("References and placeholders there (lower is better)", measure(standInSamples(random))),
  ];
}

function plantedRows(): string[][] {
  const samples = APPLICATIONS.flatMap((application) =>
    plantedSamples(applicationFolder(application), random),
  );
  const outcomes = measure(samples, { ".gitignore": `${IGNORED_NAME}\n` });
  return Array.from(
    groupBy(outcomes, ({ label }) => label),
    ([label, group]) => rateRow(`Planted: ${label}`, group),
  );
}

/** Text files, ctxguard's findings and gitleaks's. */
function noiseIn(name: string, folder: string): number[] {
  const { findings, summary } = ctxguardScan(folder);
  if (flags.findings)
    for (const { path, line, rule, key = "" } of findings)
      console.error(`${name}/${path}:${line} ${rule} ${key}`);
  return [summary.files, findings.length, gitleaksScan(folder).length];
}

function noiseRows(): string[][] {
  const measured = APPLICATIONS.map((application) => ({
    ...application,
    counts: noiseIn(application.name, applicationFolder(application)),
  }));
  const total = (title: string, group: typeof measured): string[] => [
    `${title} (${group.length})`,
    ...[0, 1, 2].map((column) => count(group.reduce((sum, { counts }) => sum + (counts[column] ?? 0), 0))),
  ];
  return [
    ...measured.map(({ name, language, counts }) => [`${name} (${language})`, ...counts.map(count)]),
    total("All applications", measured),
    total(
      "The last batch",
      measured.filter(({ isInLastBatch }) => isInLastBatch),
    ),
    ["11 npm packages", ...noiseIn("npm", npmCorpus()).map(count)],
  ];
}

console.log(`Seed ${seed}. Both tools run with their default settings.\n`);
printTable([
  ["Reported", "Samples", ...SCANNERS],
  ...crossRows(),
  ...plantedRows(),
  ...Object.keys(SETTINGS).map((setting) =>
    rateRow(
      `Known shapes in ${setting}`,
      inRounds(() => shapeSamples(setting, random)),
    ),
  ),
  rateRow(
    "Excerpts with a secret that has no prefix",
    inRounds(() => writtenSamples("prefixless", random)),
  ),
  rateRow(
    "Excerpts with a look-alike (lower is better)",
    inRounds(() => writtenSamples("harmless", random)),
  ),
]);
printTable([["Findings in", "Text files", ...SCANNERS], ...noiseRows()]);
