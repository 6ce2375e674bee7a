/** The ways in which an instruction file pulls in another file. Where agents differ, the widest reading is taken. */

export interface ImportSyntax {
  pathsIn(text: string): string[];
  /** The paths start at the project's root, and not at the file that holds them. */
  readonly fromRoot?: boolean;
}

const CODE = /^```.*\n[\s\S]*?^```|`[^`\n]*`/gm;
const MENTION = /(?<=^|[\s(])@(\S{1,1024})/g;

/** Some agents take a sentence's last mark for part of the name, and some drop it. */
const mentionsIn = (text: string): string[] =>
  Array.from(text.matchAll(MENTION)).flatMap(([, path = ""]) => [path, path.replace(/[).,;:!?]+$/, "")]);

/** `@docs/notes.md`, outside code. */
export const AT_IMPORTS: ImportSyntax = { pathsIn: (text) => mentionsIn(text.replace(CODE, "")) };

/** `@docs/notes.md` in a command's template. */
export const AT_MENTIONS: ImportSyntax = { pathsIn: mentionsIn, fromRoot: true };

export const importsLike = (pattern: RegExp): ImportSyntax => ({
  pathsIn: (text) => Array.from(text.matchAll(pattern), ([, path = ""]) => path.trim()),
  fromRoot: true,
});
