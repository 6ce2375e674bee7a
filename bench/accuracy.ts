/** Prints what ctxguard and gitleaks find, and how much noise they make. Arguments: [--seed N] [--misses]. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { writeFiles } from "../scripts/demo-project.js";
import { seeded } from "../scripts/shapes.js";
import type { ScanResult } from "../src/index.js";
import { type Sample, SETTINGS, shapeSamples, writtenSamples } from "./samples.js";
import {
  CTXGUARD,
  DEBIAN_CORPUS,
  debianCorpus,
  gitleaks,
  npmCorpus,
  printTable,
  run,
  scratchFolder,
} from "./setup.js";

const ROUNDS = 5;
const { values: flags } = parseArgs({ options: { seed: { type: "string" }, misses: { type: "boolean" } } });
const seed = Number(flags.seed ?? Date.now() % 1e6);
const random = seeded(seed);

interface Place {
  readonly path: string;
  readonly line: number;
  readonly endLine: number;
}

const ctxguardScan = (folder: string): ScanResult =>
  JSON.parse(run(folder, [...CTXGUARD, "scan", "--include-dependencies", "--format", "json"]).stdout);

function gitleaksScan(folder: string): Place[] {
  const report = join(scratchFolder(), "report.json");
  run(folder, [gitleaks(), "dir", ".", "--redact", "--report-path", report]);
  const findings: { File: string; StartLine: number; EndLine: number }[] = JSON.parse(
    readFileSync(report, "utf8"),
  );
  return findings.map(({ File, StartLine, EndLine }) => ({ path: File, line: StartLine, endLine: EndLine }));
}

/** A secret counts as found if a finding covers its first line; a look-alike counts if its file has any. */
function rateRow(title: string, generate: () => Sample[]): string[] {
  const samples = Array.from({ length: ROUNDS }, generate)
    .flat()
    .map((sample, index) => ({ ...sample, path: `${index}/${sample.path}` }));
  const folder = scratchFolder();
  writeFiles(folder, Object.fromEntries(samples.map(({ path, text }) => [path, text.replace(/[«»]/g, "")])));
  const rates = [ctxguardScan(folder).findings, gitleaksScan(folder)].map(
    (places: readonly Place[], tool) => {
      const isReported = ({ path, text }: Sample): boolean => {
        const line = text.split("«")[0]?.split("\n").length ?? 1;
        return places.some(
          (place) =>
            place.path === path && (!text.includes("«") || (place.line <= line && line <= place.endLine)),
        );
      };
      const wrong = samples.filter((sample) => isReported(sample) !== sample.text.includes("«"));
      if (flags.misses && tool === 0)
        console.error(`${title}: ${[...new Set(wrong.map(({ label }) => label))].join(", ")}`);
      return `${((100 * samples.filter(isReported).length) / samples.length).toFixed(1)}%`;
    },
  );
  return [title, String(samples.length), ...rates];
}

function noiseRow(title: string, folder: string): string[] {
  const { findings, summary } = ctxguardScan(folder);
  return [
    title,
    String(summary.files),
    (summary.bytes / 1e6).toFixed(0),
    String(findings.length),
    String(gitleaksScan(folder).length),
  ];
}

console.log(`Seed ${seed}. Both tools run with their default settings.\n`);
printTable([
  ["Reported", "Samples", "ctxguard", "gitleaks"],
  ...Object.keys(SETTINGS).map((setting) =>
    rateRow(`Non-public shapes in ${setting}`, () => shapeSamples(setting, random)),
  ),
  rateRow("Secrets with no prefix", () => writtenSamples("prefixless", random)),
  rateRow("Harmless look-alikes", () => writtenSamples("harmless", random)),
]);
printTable([
  ["Findings in", "Text files", "MB", "ctxguard", "gitleaks"],
  noiseRow("11 npm packages", npmCorpus()),
  ...Object.keys(DEBIAN_CORPUS).map((language) =>
    noiseRow(`${language} from Debian`, debianCorpus(language)),
  ),
]);
