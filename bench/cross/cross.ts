/** Every real setting's name, with every generator's value, in every everyday kind of file. */
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { expand, type Random } from "../../scripts/shapes.js";
import type { Sample } from "../samples.js";
import { FILE_KINDS } from "./file-kinds.js";
import type { Generator } from "./generators.js";

const read = <T>(file: string): Record<string, T> =>
  parse(readFileSync(new URL(file, import.meta.url), "utf8"));

export const NAMES: readonly string[] = Object.values(read<string>("names.yml"))
  .join(" ")
  .trim()
  .split(/\s+/);
const STAND_INS: readonly string[] = Object.values(read<string[]>("stand-ins.yml")).flat();

/** Each label is the name, what made the value, and the kind of file, parted by tabs. */
function cross(values: Readonly<Record<string, (name: string) => string>>): Sample[] {
  return NAMES.flatMap((name) =>
    Object.entries(values).flatMap(([maker, make]) =>
      Object.entries(FILE_KINDS).map(([kind, write]) => ({
        label: [name, maker, kind].join("\t"),
        ...write(name, make(name)),
      })),
    ),
  );
}

export const secretSamples = (generators: Readonly<Record<string, Generator>>): Sample[] => cross(generators);

export function standInSamples(random: Random): Sample[] {
  const filled =
    (shape: string) =>
    (name: string): string =>
      expand(
        shape.replace(/NAME|name/g, (word) => (word === "NAME" ? name : name.toLowerCase())),
        random,
      );
  const samples = cross(Object.fromEntries(STAND_INS.map((shape) => [shape, filled(shape)])));
  return samples.map((sample) => ({ ...sample, text: sample.text.replace(/[«»]/g, "") }));
}
