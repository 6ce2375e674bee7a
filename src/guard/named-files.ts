/** The files that a tool call or a prompt may name. */
import { stringsIn } from "./strings.js";

/** A longer string is a file's new content, not a command. */
const LONGEST = 4096;
const MOST = 60;

const WORD = /"([^"\n]+)"|'([^'\n]+)'|[^\s"'`=<>|;&():,@]+/g;

export function namesIn(input: unknown): string[] {
  const texts = stringsIn(input).filter(({ length }) => length <= LONGEST);
  const words = texts.flatMap((text) => [
    text,
    ...Array.from(text.matchAll(WORD), (match) => match[1] ?? match[2] ?? match[0]),
  ]);
  return [...new Set(words.filter((word) => word !== "" && !/^-|[\n\0]/.test(word)))].slice(0, MOST);
}

/** `@path`, `@"a path"` and `@path#L1-9`, with and without the mark that ends the sentence. */
export const mentionsIn = (prompt: string): string[] =>
  Array.from(prompt.matchAll(/(?<=^|\s)@(?:"([^"\n]+)"|((?:\\ |\S)+))/g)).flatMap(([, quoted, bare = ""]) => {
    const path = (quoted ?? bare.replaceAll("\\ ", " ")).replace(/#L?\d+(?:-L?\d+)?$/, "");
    return [path, path.replace(/[).,;:!?]+$/, "")];
  });
