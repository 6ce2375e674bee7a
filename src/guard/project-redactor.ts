/** A redactor that goes by a project's config, and knows the values in its files, the environment and the user's own logins. */
import { resolve } from "node:path";
import type { Config } from "../config/config.js";
import { judgedPath, relativeTo } from "../project/paths.js";
import type { Project } from "../project/project.js";
import { isSourceFile, nearRoot, policyOf, readSource } from "../reading/source-files.js";
import { lessonOf, type Policy } from "../secrets/known/sources.js";
import { Redactor } from "../secrets/redact/redactor.js";
import { Source } from "../secrets/search/source.js";
import { locate } from "./named-files.js";
import { credentialFiles, everywhere, readList, writeList } from "./secret-files.js";

/** So many entries nearest the root are looked at on every call. */
const NEAR_ENTRIES = 300;
type Teach<T> = (path: string, bytes: Buffer, isPrivate: true | undefined) => T;

export class ProjectRedactor {
  readonly redactor: Redactor;
  private readonly policy: Policy;
  /** By absolute path, how many secrets each file that was learnt has. */
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly project: Project,
    config: Config,
    private readonly cwd: string,
  ) {
    this.policy = policyOf(project, config);
    this.redactor = new Redactor(this.policy, (path) => this.secretsIn(path));
    this.redactor.offerVariables(Object.entries(process.env).map(([name, value = ""]) => [name, value]));
  }

  /** Learns a file, named as a command would name it, and tells how many secrets it has. */
  secretsIn(name: string, from = "."): number {
    const file = locate(name, locate(from, this.cwd));
    const count =
      this.counts.get(file) ?? this.withFile(file, (...source) => this.redactor.learn(...source)) ?? 0;
    this.counts.set(file, count);
    return count;
  }

  /** In a large project: the files on its list, those that a walk finds `afresh`, or only those `near` its root. */
  learnProject(which: "listed" | "afresh" | "near"): this {
    const { project, policy } = this;
    const near = nearRoot(project, NEAR_ENTRIES, isSourceFile);
    const hasSecret = (path: string): boolean =>
      Boolean(
        this.withFile(
          resolve(project.root, path),
          (name, bytes) => lessonOf(policy, new Source(bytes, name)).count,
        ),
      );
    const listed =
      near.isWhole || which === "near"
        ? []
        : ((which === "afresh" ? undefined : readList(project)) ??
          writeList(project, everywhere(project), hasSecret));
    const files = [...near.paths, ...listed].map((path) => resolve(project.root, path));
    for (const file of new Set([...files, ...credentialFiles()]))
      this.withFile(file, (...source) => this.redactor.offer(...source));
    return this;
  }

  private withFile<T>(file: string, teach: Teach<T>): T | undefined {
    const bytes = readSource(file);
    if (bytes === undefined) return undefined;
    const path = relativeTo(this.project.root, file);
    // Outside the project, nothing is a fixture.
    return teach(judgedPath(this.project.root, file), bytes, path === undefined || undefined);
  }
}
