/** What `audit` knows of an agent: where it keeps its conversations, and which parts of them it sent. */
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { readSource } from "../../reading/source-files.js";
import type { Conversation } from "../conversation.js";

/** A record is a line of JSONL, a whole JSON or text file, or a database's row with its `table`. */
export type Reader = (record: unknown, conversation: Conversation) => void;

export interface StoreFile {
  readonly path: string;
  /** From its place's folder, with `/`. */
  readonly name: string;
  /** The start of its text. */
  head(): string;
}

/** For a conversation whose folder is not known, but is not the project's. */
export const ELSEWHERE = "\0";

export interface Place {
  readonly folder: string;
  /** Tried on each file's name. The ending says how it is read. */
  readonly files: RegExp;
  /** How many folders down to look. Default: 5. */
  readonly depth?: number;
  /** Without one, all that the files hold is only stored. */
  readonly read?: Reader;
  /** Its files are beside the conversations, and may hold those of any project. */
  readonly isCopy?: boolean;
  /** They say which project a conversation is of, so they are read for every project. */
  readonly isIndex?: boolean;
  /** Of a database: those to read first, in order, and those never to read. */
  readonly tables?: { readonly first: readonly string[]; readonly never: RegExp };
  /** The folder that a file's conversation ran in. `root` is the project's, to compare with a name that was made from one. */
  folderOf?(file: StoreFile, root: string): string | undefined;
  sessionOf?(file: StoreFile): string | undefined;
}

export interface Store {
  readonly tool: string;
  /** If the tool's own name does not say which of its programs this is. */
  readonly name?: string;
  /** `wire`: what it sent was compared with its store. `docs`: it has not been run. */
  readonly evidence: "wire" | "docs";
  /** What its store does not show. */
  readonly misses?: string;
  /** Each project has a store of its own. */
  readonly isInProject?: boolean;
  places(root: string): readonly Place[];
  /** The files that hold its own login. */
  logins?(): readonly string[];
  /** Those that hold it among other things, under one of the `loginNames`. */
  settings?(): readonly string[];
  /** The variables and keys that hold it. */
  readonly loginNames?: RegExp;
}

/** The first string that a file's start has under this key. */
export function fieldIn(text: string, key: string): string | undefined {
  const quoted = new RegExp(`[{,]\\s*"${key}"\\s*:\\s*("(?:[^"\\\\\\0-\\x1f]|\\\\["\\\\/])*")`).exec(
    text,
  )?.[1];
  return quoted && JSON.parse(quoted);
}

const SLUG_LENGTH = 200;
const slugOf = (text: string): string =>
  text
    .replace(/[^a-z\d]/gi, "-")
    .replace(/^-+/, "")
    .slice(0, SLUG_LENGTH)
    .toLowerCase();

/** For a store whose first folder is a project's path, with dashes for its marks. */
export const folderBySlug = ({ name }: StoreFile, root: string): string =>
  slugOf(name.split("/")[0] ?? "") === slugOf(root) ? root : ELSEWHERE;

export const uuidInName = ({ name }: StoreFile): string | undefined =>
  /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/.exec(name)?.[0];

export const VS_CODES: readonly string[] = ["Code", "Code - Insiders", "VSCodium"];

/** Where an editor keeps a user's data. */
export function editorFolder(editor: string): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  const byPlatform: Partial<Record<NodeJS.Platform, string>> = {
    darwin: join(homedir(), "Library/Application Support"),
    win32: APPDATA || join(homedir(), "AppData/Roaming"),
  };
  return join(
    byPlatform[process.platform] ?? (XDG_CONFIG_HOME || join(homedir(), ".config")),
    editor,
    "User",
  );
}

/** An editor names a file or a folder by its URL. One on another machine has the same path there. */
export function pathAt(location: unknown): string | undefined {
  if (typeof location !== "string" || location === "") return undefined;
  try {
    return /^[\w-]{2,}:\/\//.test(location)
      ? fileURLToPath(location.replace(/^[\w-]+:\/\/[^/]*/, "file://"))
      : location;
  } catch {
    return undefined;
  }
}

/** For a file under an editor's `workspaceStorage`, whose first folder has a note of the project. */
export function workspaceOf({ path, name }: StoreFile): string | undefined {
  const note = String(
    readSource(join(path.slice(0, -name.length), name.split("/")[0] ?? "", "workspace.json")),
  );
  const workspaceFile = pathAt(fieldIn(note, "workspace"));
  return pathAt(fieldIn(note, "folder")) ?? (workspaceFile && dirname(workspaceFile));
}
