/** Compares what `redact` would change in an application's files with what `scan` reports there. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { NO_CONFIG } from "../src/config/config.js";
import { ProjectRedactor } from "../src/guard/project-redactor.js";
import { Repository } from "../src/project/repository.js";
import { walk } from "../src/project/walk.js";
import { WorkingTree } from "../src/project/working-tree.js";
import { Source } from "../src/secrets/search/source.js";
import { sniffEncoding } from "../src/text/encoding.js";
import { lineFinder } from "../src/text/lines.js";
import { ctxguardScan } from "./scanners.js";

export interface Redactions {
  readonly files: number;
  readonly reported: number;
  /** The places, as `path:line label`, that are changed and not reported: with each file's path given, and without. */
  readonly beyond: readonly string[];
  readonly beyondWithoutPath: readonly string[];
  /** Findings whose place is left as it is. */
  readonly missed: number;
}

export function redactionsIn(folder: string): Redactions {
  const project = new WorkingTree(folder, new Repository(folder));
  const { redactor } = new ProjectRedactor(project, NO_CONFIG, folder).learnProject(true);
  const { findings } = ctxguardScan(folder);
  const [withPath, withoutPath] = [new Map<string, string>(), new Map<string, string>()];
  const texts = new Set<string>();
  for (const { path } of walk(project, [], {}).files) {
    const bytes = readFileSync(join(folder, path));
    if (sniffEncoding(bytes) !== "bytes") continue;
    texts.add(path);
    for (const [places, source] of [
      [withPath, new Source(bytes, path)],
      [withoutPath, new Source(bytes, "")],
    ] as const) {
      const lineAt = lineFinder(source.text);
      for (const { start, label } of redactor.find(source)) places.set(`${path}:${lineAt(start)}`, label);
    }
  }
  const reported = new Set(
    findings
      .filter(({ path, inside }) => texts.has(path) && !inside)
      .map(({ path, line }) => `${path}:${line}`),
  );
  const beyond = (places: ReadonlyMap<string, string>): string[] =>
    [...places].filter(([place]) => !reported.has(place)).map(([place, label]) => `${place} ${label}`);
  const missed = [...reported].filter((place) => !withPath.has(place)).length;
  return {
    files: texts.size,
    reported: reported.size,
    beyond: beyond(withPath),
    beyondWithoutPath: beyond(withoutPath),
    missed,
  };
}
