/** The files that a tool call or a prompt may name. */
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { stringsIn } from "../support/data.js";

/** A longer string is a file's new content, not a command. */
const LONGEST = 4096;
const MOST = 60;

const HOME = /^(?:~|\$HOME|\$\{HOME\})(?=\/)/;

/** The absolute path of a file that is named as a command would name it. */
export const locate = (name: string, from: string): string => resolve(from, name.replace(HOME, homedir));

/** Where the agents' tools take the file that they work on. */
export const PATH_KEYS: readonly string[] = [
  "file_path",
  "filePath",
  "filepath",
  "path",
  "target_file",
  "absolute_path",
];

const WORD = /"([^"\n]+)"|'([^'\n]+)'|[^\s"'`=<>|;&():,@]+/g;

export function namesIn(input: unknown): string[] {
  const texts = stringsIn(input).filter(({ length }) => length <= LONGEST);
  const words = texts.flatMap((text) => [
    text,
    ...Array.from(text.matchAll(WORD), (match) => match[1] ?? match[2] ?? match[0]),
  ]);
  return [...new Set(words.filter((word) => word !== "" && !/^-|[\n\0]/.test(word)))].slice(0, MOST);
}

const CHANGE_OF_FOLDER = /(?:^|[\s;&|(])(?:cd|pushd|Set-Location) +(?:"([^"\n]+)"|'([^'\n]+)'|([^\s;&|)]+))/g;
const ANCHORED = /^(?:[/~$]|\w:)/;
const MOST_FOLDERS = 4;

/** The folders that a command may move to, each from the one before. It takes any shell's words, as a wrong guess costs nothing. */
export function foldersIn(input: unknown): string[] {
  const steps = stringsIn(input)
    .filter(({ length }) => length <= LONGEST)
    .flatMap((text) => [...text.matchAll(CHANGE_OF_FOLDER)]);
  const folders: string[] = [];
  for (const step of steps.slice(0, MOST_FOLDERS)) {
    const folder = step[1] ?? step[2] ?? (step[3] as string);
    folders.push(ANCHORED.test(folder) ? folder : join(folders.at(-1) ?? ".", folder));
  }
  return folders;
}

/** `@path`, `@"a path"` and `@path#L1-9`, with and without the mark that ends the sentence. */
export const mentionsIn = (prompt: string): string[] =>
  Array.from(prompt.matchAll(/(?<=^|\s)@(?:"([^"\n]+)"|((?:\\ |\S)+))/g)).flatMap(([, quoted, bare = ""]) => {
    const path = (quoted ?? bare.replaceAll("\\ ", " ")).replace(/#L?\d+(?:-L?\d+)?$/, "");
    return [path, path.replace(/[).,;:!?]+$/, "")];
  });
