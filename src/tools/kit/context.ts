/** What a tool may look at while it loads its rules, and where it reports what it finds there. */
import { homedir } from "node:os";
import type { Dialect, OnFault, PathRule } from "../../patterns/dialect.js";
import { withSlashes } from "../../project/paths.js";
import { type Project, readIfPossible, readSettingsFile } from "../../project/project.js";
import { readDiskFileIfPresent } from "../../project/working-tree.js";
import { causeOf, GitError } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";
import type { Warning } from "../verdict.js";

/** A copy of Copilot's content exclusions: the patterns under one repository key. */
export interface ExclusionGroup {
  readonly repository: string;
  /** Of that key. */
  readonly line?: number;
  readonly rules: readonly PathRule[];
}

/** What ctxguard's own config tells about tools. */
export interface ToolSettings {
  readonly exclusions: readonly ExclusionGroup[];
  readonly claudeContext: {
    readonly customExtensions: readonly string[];
    readonly ignorePatterns: readonly PathRule[];
  };
}

export const NO_SETTINGS: ToolSettings = {
  exclusions: [],
  claudeContext: { customExtensions: [], ignorePatterns: [] },
};

/** The rules of one file, kept for near misses and for lint. */
export interface RuleList {
  readonly file: string;
  readonly dialect: Dialect;
  readonly rules: readonly PathRule[];
  /** The folder that the patterns start from, if not the root. */
  readonly folder?: string;
  /** Why the tool takes no rule from this file. */
  readonly voidBecause?: string;
  /** The file is there for another program, as `.gitignore` is, so its rules were not meant for this tool. */
  readonly isBorrowed?: boolean;
}

/** Stand-ins for the folders of somebody else's machine. */
const OTHER_ROOT = "/\x01checkout";
const OTHER_HOME = "/\x01home";

export class ToolContext {
  readonly lists: RuleList[] = [];
  readonly warnings: Warning[] = [];
  /** What only `lint` tells. */
  readonly notes: Warning[] = [];
  /** The project's files that were asked for, whether or not they exist. */
  readonly requested = new Set<string>();
  /** Whether anything that only this machine has could have changed a verdict. */
  dependsOnMachine = false;

  /** With `seesMachine` off, the tool is loaded as on a teammate's fresh clone. */
  constructor(
    readonly toolName: string,
    readonly project: Project,
    readonly settings: ToolSettings,
    private readonly seesMachine: boolean,
    private readonly isUnshared: (file: string) => boolean = () => false,
  ) {}

  /** A file that git ignores is in no teammate's clone, so it counts as this machine's. */
  read(file: string): Buffer | undefined {
    this.requested.add(file);
    const bytes = this.guarded(file, () => readSettingsFile(this.project, file));
    return bytes !== undefined && this.isUnshared(file) ? this.fromMachine(() => bytes) : bytes;
  }

  /** For a file that holds no rules, so that one which cannot be read is worth no warning. */
  peek(file: string): Buffer | undefined {
    this.requested.add(file);
    return readIfPossible(this.project, file);
  }

  /** A file in the project that is not shared with the team. */
  readPrivate(file: string): Buffer | undefined {
    return this.fromMachine(() => this.read(file));
  }

  /** A file outside the project: `location` is absolute, or starts with `~/`. */
  readOutside(location: string, shownAs: string = location): Buffer | undefined {
    const path = location.startsWith("~/") ? homedir() + location.slice(1) : location;
    return this.fromMachine(() =>
      this.guarded(shownAs, () => readDiskFileIfPresent(path, LIMITS.settingsBytes)),
    );
  }

  variable(name: string): string | undefined {
    return this.fromMachine(() => process.env[name] || undefined);
  }

  /** Where the project and the home folder are, with `/` and a leading one. */
  locations(): { readonly project: string; readonly home: string } {
    const absolute = (path: string): string => withSlashes(path).replace(/^\/?/, "/").replace(/\/$/, "");
    const here = this.fromMachine(() => ({
      project: absolute(this.project.root),
      home: absolute(homedir()),
    }));
    return here ?? { project: OTHER_ROOT, home: OTHER_HOME };
  }

  /** `~/.config`, or what stands in its place. */
  configHome(): string {
    return process.env.XDG_CONFIG_HOME || "~/.config";
  }

  warn(warning: Warning): void {
    this.warnings.push(warning);
  }

  readonly onFault: OnFault = ({ file, line }, cause) => {
    this.warn({ code: "invalid-pattern", file, line, message: `this rule counts for nothing: ${cause}` });
  };

  private fromMachine<T>(look: () => T | undefined): T | undefined {
    const found = this.seesMachine ? look() : undefined;
    if (found !== undefined) this.dependsOnMachine = true;
    return found;
  }

  private guarded(file: string, read: () => Buffer | undefined): Buffer | undefined {
    try {
      return read();
    } catch (error) {
      if (error instanceof GitError) throw error;
      this.warn({ code: "unreadable", file, message: `taken as empty: ${causeOf(error)}` });
      return undefined;
    }
  }
}
