/** A redactor that goes by a project's config, and knows the values in its files and in the environment. */
import { statSync } from "node:fs";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { allowTest } from "../config/allow.js";
import type { Config } from "../config/config.js";
import { relativeTo, withSlashes } from "../project/paths.js";
import type { Project } from "../project/project.js";
import { readDiskFileIfPresent } from "../project/working-tree.js";
import { privateTest } from "../reading/quiet.js";
import { Redactor } from "../secrets/redact/redactor.js";
import { createDetector } from "../secrets/search/create-detector.js";
import { LIMITS } from "../support/limits.js";
import { decodeText, sniffEncoding } from "../text/encoding.js";
import { everywhere, nearRoot, readList, writeList } from "./secret-files.js";

/** Nothing for what is no small text file. The name may be any word of a command. */
function readText(file: string): Buffer | undefined {
  try {
    const bytes = statSync(file, { throwIfNoEntry: false })?.isFile()
      ? readDiskFileIfPresent(file, LIMITS.knownFileBytes)
      : undefined;
    const encoding = bytes && sniffEncoding(bytes);
    if (bytes === undefined || encoding === "binary") return undefined;
    return encoding === "bytes" ? bytes : Buffer.from(decodeText(bytes));
  } catch {
    return undefined;
  }
}

export class ProjectRedactor {
  readonly redactor: Redactor;
  /** By absolute path, how many secrets each file that was learnt has. */
  private readonly counts = new Map<string, number>();
  readonly hasSecretVariable: boolean;

  constructor(
    private readonly project: Project,
    config: Config,
    private readonly cwd: string,
  ) {
    const isPrivate = privateTest(project);
    this.redactor = new Redactor({
      detector: createDetector(config),
      // A higher floor only quiets reports, as the baseline does.
      minSeverity: config.minSeverity === "low" ? "low" : "medium",
      valuePatterns: config.allow.flatMap(({ value }) => value ?? []),
      isListed: allowTest(config.allow),
      isPrivate: (path) => path !== "" && isPrivate(path),
      onQuoted: (path) => this.secretsIn(path),
    });
    const variables = Object.entries(process.env).map(([name, value = ""]) => [name, value] as const);
    this.hasSecretVariable = this.redactor.learnVariables(variables) > 0;
  }

  /** Learns a file, named as a command would name it, and tells how many secrets it has. */
  secretsIn(name: string, from: string = this.cwd): number {
    const file = resolve(from, name.replace(/^~(?=\/)/, homedir));
    let count = this.counts.get(file);
    if (count === undefined) {
      const bytes = readText(file);
      const path = relativeTo(this.project.root, file);
      // Outside the project, nothing is a fixture.
      count = bytes
        ? this.redactor.learn(path ?? withSlashes(file).slice(1), bytes, path === undefined || undefined)
        : 0;
      this.counts.set(file, count);
    }
    return count;
  }

  /** `afresh` walks a large project again, and does not go by the list of its files. */
  learnProject(afresh: boolean): this {
    const { project } = this;
    const learn = (path: string): boolean => this.secretsIn(path, project.root) > 0;
    const near = nearRoot(project);
    const listed = near.isWhole ? [] : afresh ? undefined : readList(project);
    for (const path of [...near.paths, ...(listed ?? [])]) learn(path);
    if (listed === undefined) writeList(project, everywhere(project), learn);
    return this;
  }
}
