/** How many of a set of samples each scanner reports. */
import { rmSync } from "node:fs";
import { writeFiles } from "../scripts/demo-project.js";
import { groupBy } from "../src/support/collections.js";
import type { Sample } from "./samples.js";
import { ctxguardScan, gitleaksScan, type Place } from "./scanners.js";
import { scratchFolder } from "./setup.js";

export interface Outcome extends Sample {
  readonly ctxguard: boolean;
  readonly gitleaks: boolean;
}

/** A secret counts as found if a finding covers its first line; a look-alike counts if its file has any. */
function reportedIn(places: readonly Place[]): (sample: Sample) => boolean {
  const byPath = groupBy(places, ({ path }) => path);
  return ({ path, text }) => {
    const line = text.split("«")[0]?.split("\n").length ?? 1;
    return (byPath.get(path) ?? []).some(
      (place) => !text.includes("«") || (place.line <= line && line <= place.endLine),
    );
  };
}

/** Each sample goes in a folder of its own, under its own path. `atRoot` are further files. */
export function measure(
  samples: readonly Sample[],
  atRoot: Readonly<Record<string, string>> = {},
): Outcome[] {
  const placed = samples.map((sample, index) => ({
    ...sample,
    path: `${index >> 8}/${index}/${sample.path}`,
  }));
  const folder = scratchFolder();
  writeFiles(folder, {
    ...atRoot,
    ...Object.fromEntries(placed.map(({ path, text }) => [path, text.replace(/[«»]/g, "")])),
  });
  const byCtxguard = reportedIn(ctxguardScan(folder).findings);
  const byGitleaks = reportedIn(gitleaksScan(folder));
  rmSync(folder, { recursive: true });
  return placed.map((sample) => ({ ...sample, ctxguard: byCtxguard(sample), gitleaks: byGitleaks(sample) }));
}

export const SCANNERS = ["ctxguard", "gitleaks"] as const;

export const rateOf = (outcomes: readonly Outcome[], scanner: (typeof SCANNERS)[number]): number =>
  outcomes.filter((outcome) => outcome[scanner]).length / outcomes.length;
