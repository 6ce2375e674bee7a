/** What a program that filters text would print. Only sed and grep can tell that, so they are run, on text alone. */
import type { Program } from "../steps.js";

const SECONDS = 2;
const IN_PLACE = /^(?:-([Enrs]*)i|--in-place)$/;
/** No flag here names a file or a program. GNU sed's sandbox bars both in a script, and another sed fails. */
const SAFE = {
  sed: { flags: /^-[Enrs]*i?$|^--in-place$/, always: ["--sandbox"] },
  grep: { flags: /^-[EFivwx]+$/, always: [] },
} as const;

export interface Filter {
  readonly files: readonly string[];
  readonly isInPlace: boolean;
  /** The input itself, if the program fails. */
  run(input: string): string;
}

export function filterOf({ name, args }: Program): Filter | undefined {
  const safe = name === "sed" || name === "grep" ? SAFE[name] : undefined;
  const flags = args.filter((arg) => arg.startsWith("-") && arg !== "-e");
  if (safe === undefined || !flags.every((flag) => safe.flags.test(flag))) return undefined;
  const words = args.filter((arg) => arg !== "" && !arg.startsWith("-"));
  const scripts = args.includes("-e")
    ? args.filter((_, index) => args[index - 1] === "-e")
    : words.slice(0, 1);
  const options = [
    ...safe.always,
    ...flags.map((flag) => (name === "sed" ? flag.replace(IN_PLACE, "-s$1") : flag)),
    ...scripts.flatMap((script) => ["-e", script]),
  ];
  return {
    files: words.filter((word) => !scripts.includes(word)),
    isInPlace: name === "sed" && flags.some((flag) => IN_PLACE.test(flag)),
    run(input) {
      const { status, stdout } = process
        .getBuiltinModule("node:child_process")
        .spawnSync(name, options, { input, encoding: "utf8", timeout: SECONDS * 1000 });
      return status === 0 || (name === "grep" && status === 1) ? stdout : input;
    },
  };
}
