/** The generated sets: each sample is a file, with the lines that its secret is on. */
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { expand, pick, type Random } from "../scripts/shapes.js";

export interface Sample {
  readonly label: string;
  readonly path: string;
  /** The secret, if there is one, stands between « and ». */
  readonly text: string;
}

interface Kind {
  readonly id: string;
  readonly shapes: readonly string[];
  readonly context?: readonly string[];
  readonly public?: boolean;
}

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), "utf8");
const quoted = (value: string): string => `"«${JSON.stringify(value).slice(1, -1)}»"`;

/** No name says "key" or "secret". Only a kind that needs its provider's name is given that. */
export const SETTINGS: Readonly<
  Record<string, (value: string, context: string | undefined) => Omit<Sample, "label">>
> = {
  code: (value, context) => ({
    path: "app.js",
    text: `// ${context ?? "set-up"}\nconst value = ${quoted(value)};\n`,
  }),
  JSON: (value, context) => ({
    path: "data.json",
    text: `{\n  "${context ?? "item"}": ${quoted(value)}\n}\n`,
  }),
  prose: (value, context) => ({
    path: "notes.md",
    text: `For ${context ?? "now"} we use «${value}» until Friday.\n`,
  }),
};

export function shapeSamples(setting: string, random: Random): Sample[] {
  const kinds: Kind[] = JSON.parse(read("../test/data/token-formats.json"));
  const place = SETTINGS[setting] as (typeof SETTINGS)[string];
  return kinds
    .filter((kind) => !kind.public)
    .flatMap(({ id, shapes, context }) =>
      shapes.map((shape) => ({
        label: id,
        ...place(expand(shape, random), context && pick(random, context)),
      })),
    );
}

export function writtenSamples(name: string, random: Random): Sample[] {
  const entries: { path: string; text: string }[] = parse(read(`samples/${name}.yml`));
  return entries.map(({ path, text }) => ({ label: path, path, text: expand(text, random) }));
}
