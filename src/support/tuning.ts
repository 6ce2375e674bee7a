/**
 * V8 settings. Only the command sets them: a library must leave its host's alone. Each is a threshold or turns an
 * optimisation off, which is safe at any moment. `--regexp-interpret-all` is not: V8 then takes machine code for bytecode.
 */

/** V8 complains of a flag that it does not know, so each is limited to the Node releases that are known to have it. */
type Flags = readonly (readonly [flag: string, usual: string, lastNode: number])[];

/** A run is over before eager optimising pays, or a second thread for the garbage. Most of its 200 regexes run a few times. */
const ANY_RUN: Flags = [
  ["--no-parallel-scavenge", "--parallel-scavenge", 24],
  ["--interrupt-budget=1000000", "--interrupt-budget=67584", 20],
  ["--max-inlined-bytecode-size-cumulative=150", "--max-inlined-bytecode-size-cumulative=920", 24],
  ["--regexp-tier-up-ticks=200", "--regexp-tier-up-ticks=1", 24],
  ["--no-regexp-peephole-optimization", "--regexp-peephole-optimization", 24],
];

/** A long scan makes many short-lived strings. */
const LONG_SCAN: Flags = [["--semi-space-growth-factor=1", "--semi-space-growth-factor=2", 24]];

/** Two threads that each let garbage grow to four times their heap would pass the limit on memory. */
const AUDIT: Flags = [["--heap-growing-percent=100", "--heap-growing-percent=0", 26]];

const LONG_SCAN_FILES = 1000;

const applied = new Set<Flags>();

function set(flags: Flags, column: 0 | 1): void {
  const v8 = process.getBuiltinModule("node:v8");
  for (const row of flags)
    if (Number.parseInt(process.versions.node, 10) <= row[2]) v8.setFlagsFromString(row[column]);
}

function apply(flags: Flags): void {
  if (!applied.has(flags)) set(flags, 0);
  applied.add(flags);
}

/** V8 takes compiled code back only under the settings that it was saved with. */
export const untune = (): void => set([...ANY_RUN, ...LONG_SCAN, ...AUDIT], 1);

export function tuneForScan(files: number): void {
  apply(ANY_RUN);
  if (files >= LONG_SCAN_FILES) apply(LONG_SCAN);
}

export const tuneForAudit = (): void => apply(AUDIT);
