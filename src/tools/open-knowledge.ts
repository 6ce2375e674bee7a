import { posix } from "node:path";
import { moveToRoot, OLD_NPM_IGNORE } from "../patterns/gitignore.js";
import { isWithin } from "../project/paths.js";
import type { ToolContext } from "./kit/context.js";
import { anyOf, builtIn, type Gate, namesIn, OPEN, sends } from "./kit/gates.js";
import { lineFile, trim } from "./kit/ignore-file.js";
import { globalExcludes, ignoreTree, infoExclude } from "./kit/ignore-tree.js";
import { yamlSettings } from "./kit/settings-file.js";
import type { Tool } from "./tool.js";

const CONFIG = ".ok/config.yml";
const FORMAT = { dialect: OLD_NPM_IGNORE, clean: trim };

const SKIPPED_FOLDERS =
  namesIn(`node_modules .venv venv env __pycache__ vendor dist build out output .next .nuxt
  .svelte-kit .astro .turbo .cache .parcel-cache coverage .git .ok .open-knowledge .openknowledge .claude .cursor .codex
  .agents .opencode .pi Library Applications .Trash`);

const SECRET_FOLDER = /(?:^|\/)\.(?:ssh|aws|gnupg|kube|docker)\//i;
const SECRET_NAME =
  /(?:^|\/)(?:\.env(?:\.[^/]*)?|credentials|\.netrc|\.npmrc|\.pgpass|\.git-credentials|id_(?:rsa|ed25519|ecdsa|dsa)[^/]*)$|\.(?:pem|key|p12|pfx|keystore|jks|ppk)$/i;
const RESERVED =
  /^(?:(?:__system__|__config__\/(?:project|okignore)|__local__\/project|__user__\/config\.yml)\.mdx?$|__(?:skill|template|extskill)__\/)/;
const ALWAYS_INDEXED = /^\.ok\/skills\/|(?:^|\/)\.ok\/templates\/[^/]+\.md$/;
const EDITOR_SKILL = /^\.(?:claude|cursor|codex|agents|opencode|pi)\/skills\/[^/]+\//;

const hasSkippedFolder = (folders: readonly string[]): boolean =>
  folders.some((name) => SKIPPED_FOLDERS.has(name) || name.toLowerCase() === ".ok");

function ignoreFiles(context: ToolContext): Gate {
  return ignoreTree(context, {
    ...FORMAT,
    names: [".gitignore", ".okignore"],
    after: [...infoExclude(context, FORMAT), ...globalExcludes(context, FORMAT)],
    // The folder's name is not escaped, so a file in `app/[id]/` has no effect there.
    move: moveToRoot,
    enters: (folder) => !hasSkippedFolder(folder.split("/")),
  });
}

/** Open Knowledge indexes Markdown, less its built-in lists and one list made of all ignore files. */
export const openKnowledge: Tool = {
  id: "open-knowledge",
  name: "Open Knowledge",
  markers: [".okignore", CONFIG, ".open-knowledge/", ".openknowledge/"],
  ruleFiles: ["**/.okignore", "**/.gitignore", CONFIG],
  evidence: "source",
  checkedAgainst: "inkeep/open-knowledge 0.58.9",
  caveat: "Its MCP exec tool (cat, grep, find) checks no rule, and can read any file.",
  remedy: "Move it out of the skills or templates folder, or remove the nested negation that reopens it.",
  load(context) {
    const { dir } = Object(yamlSettings(context, CONFIG, context.read(CONFIG)).content);
    const content = posix.relative(
      "/project",
      posix.resolve("/project", typeof dir === "string" ? dir : "."),
    );
    const isElsewhere = isWithin("..", content);
    const ignored = isElsewhere ? OPEN : ignoreFiles(context);
    const secret = builtIn(
      "it never indexes files named like secrets",
      (path) => SECRET_FOLDER.test(path) || SECRET_NAME.test(path),
    );
    const inContent = (path: string): string =>
      isElsewhere || content === "" ? path : path.slice(content.length + 1);
    const documents = anyOf(
      builtIn("it indexes only .md and .mdx documents", (path) => !/\.mdx?$/i.test(path)),
      builtIn(`it is outside content.dir in ${CONFIG}`, (path) => !isElsewhere && !isWithin(content, path)),
      builtIn("it skips this folder", (path) => hasSkippedFolder(inContent(path).split("/").slice(0, -1))),
      builtIn("the name is reserved", (path) => RESERVED.test(inContent(path))),
      ignored,
    );
    const always = sends("skills and templates are indexed whatever the ignore files say");
    const gateFor = (path: string): Gate => {
      if (ALWAYS_INDEXED.test(path) || ALWAYS_INDEXED.test(inContent(path))) return always;
      return EDITOR_SKILL.test(path) ? ignored : documents;
    };
    return { index: anyOf(secret, (path) => gateFor(path)(path)) };
  },
  fixIn: () => lineFile(".okignore", FORMAT),
};
