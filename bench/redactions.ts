/** Compares what `redact` would change in an application's files, and in tools' output over them, with what `scan` finds there. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { NO_CONFIG } from "../src/config/config.js";
import { ProjectRedactor } from "../src/guard/project-redactor.js";
import { Repository } from "../src/project/repository.js";
import { walk } from "../src/project/walk.js";
import { WorkingTree } from "../src/project/working-tree.js";
import { reported } from "../src/secrets/detector.js";
import { createDetector } from "../src/secrets/search/create-detector.js";
import { BLOCK_BYTES } from "../src/secrets/search/file-scanner.js";
import { lineBefore, Source } from "../src/secrets/search/source.js";
import { sniffEncoding } from "../src/text/encoding.js";
import { lineFinder } from "../src/text/lines.js";
import { ctxguardScan } from "./scanners.js";

const EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";

/** An application has one commit, so its log adds every line, and the diff removes each. */
export const COMMANDS: Readonly<Record<string, readonly string[]>> = {
  "grep -rn": ["grep", "-rnIiE", "-C1", "--exclude-dir=.git", "pass|pwd|secret|token|key|auth|cred"],
  "git diff": ["git", "diff", "HEAD", EMPTY_TREE],
  "git log -p": ["git", "log", "-p"],
};

export interface Redactions {
  readonly files: number;
  readonly reported: number;
  /** Findings whose place is left as it is. */
  readonly missed: number;
  /** The places that are changed and not reported, with each file's path given. */
  readonly beyond: readonly string[];
  /** By what was redacted with no path, the places of text in which `scan` sees no credential, not even a `low` one. */
  readonly ordinary: Readonly<Record<string, readonly string[]>>;
}

function* blocksOf(bytes: Buffer): Generator<Source> {
  for (let start = 0; start < bytes.length; ) {
    // As in `redact`, a very long line is cut too.
    const end = Math.min(
      start + 2 * BLOCK_BYTES,
      bytes.indexOf("\n", start + BLOCK_BYTES) + 1 || bytes.length,
    );
    yield new Source(bytes.subarray(start, end), "");
    start = end;
  }
}

export function redactionsIn(folder: string): Redactions {
  const project = new WorkingTree(folder, new Repository(folder));
  const { redactor } = new ProjectRedactor(project, NO_CONFIG, folder).learnProject("afresh");
  const sources = walk(project, [], { includeDependencies: true })
    .files.map(({ path }) => new Source(readFileSync(join(folder, path)), path))
    .filter(({ bytes }) => sniffEncoding(bytes) === "bytes");
  const detector = createDetector();
  const credentials = sources
    .flatMap((source) => detector.detect(source).map((each) => ({ source, ...reported(each) })))
    .map(({ source, start, end }) => source.bytes.toString("latin1", start, end))
    .join("\n");
  // A place is given by what stands before it, since a value must not be printed.
  const ordinaryIn = (output: Buffer): string[] =>
    [...blocksOf(output)].flatMap((block) =>
      redactor
        .find(block)
        .filter(
          ({ start, end }) => !credentials.includes(block.text.slice(start, end).split(/\s/)[0] as string),
        )
        .map(({ start, label }) => `${label} after ${JSON.stringify(lineBefore(block.text, start, 30))}`),
    );
  const scanned = new Set(walk(project, [], {}).files.map(({ path }) => path));
  const texts = sources.filter(({ path }) => scanned.has(path));
  const changed = new Set(
    texts.flatMap((source) =>
      redactor.find(source).map(({ start }) => `${source.path}:${lineFinder(source.text)(start)}`),
    ),
  );
  const paths = new Set(texts.map(({ path }) => path));
  const findings = new Set(
    ctxguardScan(folder)
      .findings.filter(({ path, inside }) => paths.has(path) && !inside)
      .map(({ path, line }) => `${path}:${line}`),
  );
  // These come last, since a file that a search quotes is learnt, and its values are then hidden everywhere.
  const printed = texts.flatMap(({ bytes }) => ordinaryIn(bytes));
  const outputs = Object.entries(COMMANDS).map(([name, [program = "", ...args]]) => [
    name,
    ordinaryIn(execFileSync(program, args, { cwd: folder, maxBuffer: 2 ** 31 })),
  ]);
  return {
    files: texts.length,
    reported: findings.size,
    missed: [...findings].filter((place) => !changed.has(place)).length,
    beyond: [...changed].filter((place) => !findings.has(place)),
    ordinary: { cat: printed, ...Object.fromEntries(outputs) },
  };
}
