/** ProxyAI's two kinds of rule. Each is given a path that is relative, or absolute with a leading slash. */
import { nameOf } from "../project/paths.js";
import { anyRule, type Dialect, type PathTest, PatternError } from "./dialect.js";
import { formsFor } from "./intent.js";
import { assertShort, boundedRegex, escapeRegex } from "./regex.js";

const TRANSLATIONS: Readonly<Record<string, string>> = {
  "**": ".*",
  "*": "[^/]*",
  "?": ".",
  "{": "(",
  "}": ")",
  ",": "|",
};

/** Letters that Java refuses after a backslash, or that need more syntax; JavaScript would take them literally. */
const BAD_JAVA_ESCAPE =
  /(?<!\\)(?:\\\\)*\\(?:[gijlmoqyCEFIJKLMNOPTUYkp]|u(?![0-9a-fA-F]{4})|x(?![0-9a-fA-F]{2}))/;

function regexTest(entry: string): PathTest {
  const isFolder = /\/(?:\*\*)?$/.test(entry);
  const body = entry.replace(/\/\*\*$/, "").replace(/\/+$/, "");
  if (BAD_JAVA_ESCAPE.test(body) || /(?<!\\)\[[^\]]*\[/.test(body))
    throw new PatternError("it does not make a valid regex");
  const source = body.replace(/\*\*|[*?{},.()+|^$@%]/g, (token) => TRANSLATIONS[token] ?? `\\${token}`);
  return boundedRegex(`^(?:${entry.startsWith("/") ? "" : "(?:.*/)?"}${source}${isFolder ? "(/.*)?" : ""})$`);
}

function literalTest(entry: string): PathTest {
  const text = entry.replaceAll("\\", "/");
  const folder = /^(.+?)\/(?:\*\*)?$/.exec(text)?.[1];
  return (given) => {
    const path = given.replace(/^\/+/, "");
    if (folder !== undefined && (path === folder || `/${path}`.includes(`/${folder}/`))) return true;
    return path === text || (text.startsWith(".") && nameOf(path) === text);
  };
}

export const PROXYAI_IGNORE: Dialect = {
  floats: true,
  compile: anyRule((pattern) => {
    assertShort(pattern);
    const entry = pattern.trim();
    const tests = entry === "" ? [] : [regexTest(entry), literalTest(entry)];
    return (path) => tests.some((test) => test(path));
  }),
  literals: (path) => [path.replace(/[{},*\\\p{Cs}]|^\s|\s$/gu, "?").replace(/[[\]]/g, "\\$&")],
  express: (intent) => formsFor(intent, [intent.glob], [`${intent.glob}/`]),
  quirk(pattern) {
    if (pattern.startsWith("/")) return "for ProxyAI, a leading / is the root of the disk";
    if (pattern.includes("/**/")) return "ProxyAI's /**/ needs at least one folder";
    return pattern.includes("*") ? undefined : "ProxyAI needs a trailing / to cover a folder's files";
  },
};

/** `Read(…)` entries: `*` crosses slashes, and nothing else is special. */
export const PROXYAI_PERMISSION: Dialect = {
  floats: true,
  unwrap: (rule) => /^\s*Read\s*\((.*)\)/s.exec(rule)?.[1]?.trim(),
  compile: anyRule((rule) => {
    assertShort(rule);
    const pattern = rule.trim() === "Read" ? "" : PROXYAI_PERMISSION.unwrap?.(rule);
    if (pattern === undefined) return () => false;
    const test = boundedRegex(`^${(pattern || "*").split(/\*+/).map(escapeRegex).join(".*")}$`);
    return (path) => test(path) || test(nameOf(path)) || (!path.startsWith("/") && test(`./${path}`));
  }),
  literals: (path) => [`Read(./${path})`],
  express: ({ glob, isAnchored, target }) => [
    `Read(${isAnchored ? "./" : "*/"}${glob}${target === "folder" ? "/*" : ""})`,
  ],
  quirk: () => "ProxyAI's Read() takes only * as a wildcard, and no folder names",
};
