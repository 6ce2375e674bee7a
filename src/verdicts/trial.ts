/** A tool as it would be with rules added to its file. `fix` plans by this, and a report asks it whether to offer `fix`. */
import { isUtf8 } from "node:buffer";
import { WithEdits } from "../project/overlay.js";
import { readSettingsFile } from "../project/project.js";
import { contentPath, type ProjectFile } from "../project/walk.js";
import { writablePath } from "../project/write.js";
import { CtxguardError } from "../support/errors.js";
import type { RuleFile } from "../tools/kit/rule-file.js";
import { isBetter, ToolJudge } from "./judge.js";

export type Candidate = readonly [pattern: string, file: ProjectFile];

const FILE_FAULTS: ReadonlySet<string> = new Set([
  "unparsable",
  "unreadable",
  "utf-16",
  "not-utf-8",
  "line-ends",
]);

export class Trial {
  readonly file: string;
  /** Nothing if the file is new. */
  readonly original: Buffer | undefined;

  /** Throws if the file cannot be edited. */
  constructor(
    private readonly judge: ToolJudge,
    private readonly ruleFile: RuleFile,
  ) {
    const { project } = judge.context;
    const fault = judge.context.warnings.find(
      ({ code, file }) => file === ruleFile.path && FILE_FAULTS.has(code),
    );
    this.file = writablePath(project, ruleFile.path);
    this.original = readSettingsFile(project, this.file);
    // An empty file is no valid JSON, but has nothing to lose.
    if (fault && this.original?.toString().trim() !== "") throw new CtxguardError(fault.message);
  }

  /** A tool that resolves links must be given the file's own path. */
  pathOf(file: ProjectFile): string {
    return this.judge.tool.links === "target" ? contentPath(file) : file.path;
  }

  /** A rule for each file alone, in one of the dialect's spellings. */
  literalsFor(files: readonly ProjectFile[], spelling = 0): Candidate[] {
    return files.flatMap((file) => {
      const pattern = this.ruleFile.dialect.literals(this.pathOf(file))[spelling];
      return pattern === undefined ? [] : [[pattern, file] as const];
    });
  }

  /** Tries the candidates together, after the rules that gave `current`. Returns those whose file is then better off. */
  helpfulAmong(
    candidates: readonly Candidate[],
    added: readonly string[] = [],
    current: ToolJudge = this.judge,
  ): Candidate[] {
    const open = candidates.filter(
      ([pattern, file]) =>
        current.verdict(file).verdict !== "excluded" && !this.ruleFile.isBrokenBy?.(pattern),
    );
    if (open.length === 0) return [];
    const edited = this.judgeWith([...added, ...open.map(([pattern]) => pattern)]);
    return open.filter(([, file]) => isBetter(edited.verdict(file), current.verdict(file)));
  }

  /** Bytes that are not UTF-8 must come through unchanged, so such a file is edited as Latin-1. */
  contentWith(patterns: readonly string[]): Buffer {
    const bytes = this.original ?? Buffer.alloc(0);
    const encoding = isUtf8(bytes) ? "utf8" : "latin1";
    const encoded = [...new Set(patterns)].map((pattern) => Buffer.from(pattern).toString(encoding));
    return Buffer.from(this.ruleFile.add(bytes.toString(encoding), encoded), encoding);
  }

  judgeWith(patterns: readonly string[]): ToolJudge {
    const { project, settings } = this.judge.context;
    return new ToolJudge(
      this.judge.tool,
      new WithEdits(project, new Map([[this.file, this.contentWith(patterns)]])),
      settings,
    );
  }
}
