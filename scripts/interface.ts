/**
 * Lists what a built checkout promises to programs, a line for each name. Run on a release, its output goes in
 * test/data, where a test holds every later one to it. Argument: the checkout.
 */
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parse } from "yaml";
import { createDemoProject, writeFiles } from "./demo-project.js";

const TSC = fileURLToPath(new URL("../node_modules/.bin/tsc", import.meta.url));
/** `explain` needs a path, and the last three write files. */
const JSON_COMMANDS = ["scan", "explain .env", "files", "lint", "tools", "rules", "fix", "baseline", "init"];

type Run = (...args: string[]) => string;

function* commandLines(run: Run, path: readonly string[] = []): Generator<string> {
  const help = run(...path, "--help");
  const command = ["ctxguard", ...path].join(" ");
  const section = (title: string): string => help.split(`\n${title}:\n`)[1]?.split("\n\n")[0] ?? "";
  yield `command ${command}`;
  for (const entry of section("Options").split(/\n(?= {2}-)/)) {
    const flags =
      entry
        .trim()
        .split(/ {2}|\n/)[0]
        ?.match(/(?<![\w-])--?[\w-]+/g) ?? [];
    const choices = /choices: ([^)]*)/.exec(entry.replace(/\s+/g, " "))?.[1]?.match(/[\w-]+(?=")/g) ?? [];
    for (const flag of flags)
      yield* [flag, ...choices.map((choice) => `${flag} ${choice}`)].map((each) => `flag ${command} ${each}`);
  }
  const listings = help
    .split("\n\n")
    .filter((part) => /^(?!Options|Arguments|Examples)[A-Z][a-z ]+:\n/.test(part));
  for (const [name] of listings.join("\n").matchAll(/(?<=^ {2})\w+/gm))
    if (name !== "help") yield* commandLines(run, [...path, name]);
}

/** The compiler spells out a type's fields, or its choices, when it turns down an assignment. */
function* typeLines(checkout: string, project: string): Generator<string> {
  const index = join(checkout, "dist/types/index.d.ts");
  const names = Array.from(readFileSync(index, "utf8").matchAll(/export (type )?\{(.*?)\}/gs)).flatMap(
    ([, isType, list = ""]) => list.match(isType ? /\w+/g : /(?<=type )\w+/g) ?? [],
  );
  const probes = names.map((name) => `export const ${name}: 0 = "" as unknown as Names<api.${name}>;`);
  const preamble = [
    `import type * as api from "${index.replace(/\.d\.ts$/, ".js")}";`,
    "type Names<T> = `=${T extends string ? T : keyof T & string}`;",
  ];
  writeFiles(project, { "probe.mts": [...preamble, ...probes].join("\n") });
  const args = [
    "--noEmit",
    "--noErrorTruncation",
    "--skipLibCheck",
    "--strict",
    "--module",
    "nodenext",
    "probe.mts",
  ];
  const { stdout } = spawnSync(TSC, args, { cwd: project, encoding: "utf8" });
  for (const [, line, message = ""] of stdout.matchAll(/^probe\.mts\((\d+),.*?: (.*)/gm))
    for (const [, member] of message.matchAll(/"=([^"]*)"/g))
      yield `type ${names[Number(line) - preamble.length - 1]} ${member}`;
}

function* fieldsOf(value: unknown, path: string): Generator<string> {
  yield `${path} ${Array.isArray(value) ? "array" : typeof value}`;
  if (typeof value !== "object" || value === null) return;
  for (const [key, inner] of Object.entries(value))
    yield* fieldsOf(inner, Array.isArray(value) ? `${path}[]` : `${path}.${key}`);
}

export async function interfaceOf(checkout: string): Promise<string[]> {
  const cwd = createDemoProject();
  const env = { PATH: process.env.PATH, HOME: join(cwd, "home") };
  const run: Run = (...args) =>
    spawnSync(process.execPath, [join(checkout, "dist/cli.cjs"), ...args], { cwd, env, encoding: "utf8" })
      .stdout;
  spawnSync("git", ["init"], { cwd, env });
  const library: typeof import("../src/index.js") = await import(
    pathToFileURL(join(checkout, "dist/index.js")).href
  );
  const action = parse(readFileSync(join(checkout, "action.yml"), "utf8"));
  const lines = [
    ...commandLines(run),
    ...JSON_COMMANDS.flatMap((line) => [
      ...fieldsOf(JSON.parse(run(...line.split(" "), "--format", "json")), `json ${line}: `),
    ]),
    ...Object.entries(library).map(([name, value]) => `export ${name} ${typeof value}`),
    ...typeLines(checkout, cwd),
    ...(await library.listTools()).map(({ id }) => `tool ${id}`),
    ...(await library.listRules({ cwd })).map(({ id }) => `rule ${id}`),
    ...Object.entries<{ default?: string }>(action.inputs).map(([name, input]) =>
      `input ${name} ${input.default ?? ""}`.trim(),
    ),
    ...Object.keys(action.outputs).map((name) => `output ${name}`),
  ];
  rmSync(cwd, { recursive: true, force: true });
  return [...new Set(lines)].sort();
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log((await interfaceOf(resolve(process.argv[2] ?? "."))).join("\n"));
