/** The variables that a project reads already. A new value under one of their names would reach that code too. */
import { join } from "node:path";
import { roleOf } from "../project/file-roles.js";
import { readSource } from "../reading/source-files.js";
import { listFiles, type Session } from "../session/session.js";
import { languageOf } from "./languages.js";

const FROM_CODE =
  /(?:\b[Ee]nv(?:iron)?|\bENV|etenv|Variable)(?:\.get|\.fetch|::var)?[.[(]["']?([A-Z][A-Z\d_]+)\b/g;
const FROM_SETTINGS = /\$\{(?:env:)?([A-Z][A-Z\d_]+)\b/g;
const SET_BY_SCRIPT = /(?:^|[\s;])(?:local +([A-Z][A-Z\d_]+)\b|([A-Z][A-Z\d_]+)=)/g;

const namesIn = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), (match) => match[1] ?? match[2] ?? "");

/** A script that sets a name twice would read its own first value, and not the variable. */
function readIn(path: string, text: string): string[] {
  const { reader } = languageOf(path, text);
  if (reader === "shell")
    return namesIn(text, SET_BY_SCRIPT).filter((name, index, all) => all.indexOf(name) < index);
  return namesIn(text, reader === "code" ? FROM_CODE : FROM_SETTINGS);
}

/** Tells in how many places a name is read. */
export function readersIn(session: Session): (name: string) => number {
  const paths = listFiles({ ...session, paths: [] }).files.map(({ path }) => path);
  const counts = new Map<string, number>();
  for (const path of paths.filter((each) => !["doc", "lock"].includes(roleOf(each))))
    for (const name of readIn(path, readSource(join(session.project.root, path))?.toString("latin1") ?? ""))
      counts.set(name, (counts.get(name) ?? 0) + 1);
  return (name) => counts.get(name) ?? 0;
}
