/** The files whose secrets are followed into other files and into output: env, key and settings files. */
import { join } from "node:path";
import { allowTest } from "../config/allow.js";
import type { Config } from "../config/config.js";
import { mayBeForeign } from "../project/dependencies.js";
import { roleOf } from "../project/file-roles.js";
import { joinPath, nameOf } from "../project/paths.js";
import { entriesIfPossible, type Project } from "../project/project.js";
import { isFile, readDiskFile } from "../project/working-tree.js";
import type { Policy } from "../secrets/known/sources.js";
import { createDetector } from "../secrets/search/create-detector.js";
import { LIMITS } from "../support/limits.js";
import { decodeText, sniffEncoding } from "../text/encoding.js";
import { privateTest } from "./quiet.js";

/** A quick test that few paths pass. */
const MAY_HOLD_SECRETS =
  /env|secret|cred|account|key|pem|id_|\.p\d|pfx|jks|ppk|\.tf|rc$|pass|vars|kubeconfig/i;
const SETTINGS_ENDING = /\.(?:ya?ml|json|toml|ini|cfg|c(?:o)?nf|config|properties|xml)$/;
const NAMED_FOR_SETTINGS =
  /(?:^|\/)(?:config|conf|settings)\/[^/]*$|(?:config|settings|application|database|compose|mcp|gradle|local)[^/]*$/;
const SETTINGS_OF_A_TOOL =
  /(?:^|\/)(?:[jt]sconfig|\.?(?:eslint|prettier|babel|vite|jest))[^/]*$|\/locales?\//;
const SETTINGS_IN_CODE = /(?:^|\/)(?:wp-config\.php|(?:local_)?settings\.py)$/;

const isSettingsFile = (path: string): boolean =>
  SETTINGS_ENDING.test(path)
    ? NAMED_FOR_SETTINGS.test(path.toLowerCase()) && !SETTINGS_OF_A_TOOL.test(path)
    : SETTINGS_IN_CODE.test(path);

export const isSourceFile = (path: string): boolean =>
  (MAY_HOLD_SECRETS.test(path) && roleOf(path) === "secrets") || isSettingsFile(path);

/** The files among so many entries nearest the root, and whether that was all of them. */
export function nearRoot(
  project: Project,
  entries: number,
  isWanted: (path: string) => boolean,
): { readonly paths: string[]; readonly isWhole: boolean } {
  const paths: string[] = [];
  const folders = [""];
  let seen = 0;
  for (const folder of folders) {
    if (seen > entries) return { paths, isWhole: false };
    for (const { name, kind } of entriesIfPossible(project, folder)) {
      const path = joinPath(folder, name);
      seen++;
      if (kind !== "folder" && isWanted(path)) paths.push(path);
      else if (kind === "folder" && name !== ".git" && !mayBeForeign(name)) folders.push(path);
    }
  }
  return { paths, isWhole: true };
}

/** Env files first, and of each sort those nearest the root. */
export const inOrderOfTrust = (paths: Iterable<string>): string[] =>
  Array.from(paths, (path) => ({
    path,
    rank: path.split("/").length + (nameOf(path).includes("env") ? 0 : LIMITS.folderDepth),
  }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ path }) => path);

function asSource(read: () => Buffer | undefined): Buffer | undefined {
  try {
    const bytes = read();
    const encoding = bytes && sniffEncoding(bytes);
    if (bytes === undefined || encoding === "binary") return undefined;
    return encoding === "bytes" ? bytes : Buffer.from(decodeText(bytes));
  } catch {
    return undefined;
  }
}

/** Nothing for what is no small text file. The name may be any word of a command. */
export const readSource = (file: string): Buffer | undefined =>
  asSource(() => (isFile(file) ? readDiskFile(file, LIMITS.knownFileBytes) : undefined));

/** The same for a project's file, which in a bare repository is not on disk. */
export const sourceIn = (project: Project, path: string): Buffer | undefined =>
  project.blobOf(path) === undefined
    ? readSource(join(project.root, path))
    : asSource(() => project.readFile(path, LIMITS.knownFileBytes));

export function policyOf(project: Project, config: Config): Policy {
  const isPrivate = privateTest(project);
  return {
    detector: createDetector(config),
    // A higher floor only quiets reports, as the baseline does.
    minSeverity: config.minSeverity === "low" ? "low" : "medium",
    valuePatterns: config.allow.flatMap(({ value }) => value ?? []),
    isListed: allowTest(config.allow),
    isPrivate: (path) => path !== "" && isPrivate(path),
  };
}
