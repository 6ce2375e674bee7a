/** What one of another scanner's files comes to, in our terms. */
import { posix } from "node:path";
import { stringify } from "yaml";
import { parseLayer } from "../config/layer.js";
import { patternFault } from "../secrets/rules/custom.js";
import type { Secret } from "../secrets/secret.js";
import { SettingsError } from "../text/yaml.js";

/** Something that was not carried over. */
export interface LeftOut {
  readonly file: string;
  /** Such as `rule acme-key` or `line 3`. */
  readonly what: string;
  readonly why: string;
}

/** An entry of `rules` or `allow`, as it is written in the config. */
export type Written = Readonly<Record<string, string | number | boolean | readonly string[] | undefined>>;

/** Findings that the other scanner has accepted. */
export interface Acceptance extends Pick<LeftOut, "file" | "what"> {
  /** Without one, the file is as git's index has it. */
  readonly commit?: string;
  /** Without one, every secret that the commit brings. */
  readonly path?: string;
  /** `lines` gives those of its file. */
  covers(secret: Secret, lines: () => readonly string[]): boolean;
}

export class Carried {
  readonly rules: Written[] = [];
  readonly allow: Written[] = [];
  readonly accepted: Acceptance[] = [];
  readonly leftOut: LeftOut[] = [];

  leave(file: string, what: string, why: string): void {
    this.leftOut.push({ file, what, why });
  }

  /** An old allowlist was written for what git sees. AI tools see more, so it holds only for tracked files. */
  allowTracked(file: string, what: string, entry: Written): void {
    const fault = faultOf({ allow: [{ ...entry, rule: undefined }] });
    if (fault === undefined) this.allow.push({ ...entry, tracked: true });
    else this.leave(file, what, fault);
  }
}

/** Why the config would refuse these settings. */
export function faultOf(settings: object): string | undefined {
  try {
    const { rules } = parseLayer("", stringify(settings));
    return rules
      .map(patternFault)
      .find(Boolean)
      ?.replace(/^rule \S+: /, "");
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    return `its ${error.reason.replace(/^rule \S+: /, "").replace(/^(?:value|match|line|pathRegex) /, "regex ")}`;
  }
}

/** One value stands for a list of one. */
export const listIn = (value: unknown): unknown[] =>
  value === undefined || value === null ? [] : [value].flat();
export const textsIn = (value: unknown): string[] =>
  listIn(value).flatMap((each) => (typeof each === "string" && each !== "" ? each : []));

/** The other scanner may have run on Windows, or on `./`. */
export const asProjectPath = (name: string): string => posix.normalize(name.replaceAll("\\", "/"));
