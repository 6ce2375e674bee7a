import { posix } from "node:path";
import { anyRule, type Dialect, type PathTest } from "../../patterns/dialect.js";
import { moveToRoot, NPM_IGNORE } from "../../patterns/gitignore.js";
import { escapeGlob, globTest } from "../../patterns/glob.js";
import { fromRoot } from "../../patterns/intent.js";
import { foldersAbove } from "../../project/paths.js";
import type { ToolContext } from "../kit/context.js";
import { anyOf, builtIn, type Gate, onlyIf, rulesIn, sends } from "../kit/gates.js";
import { lineFile, rulesGate, trim } from "../kit/ignore-file.js";
import { ignoreTree, infoExclude } from "../kit/ignore-tree.js";
import type { JsonSettings } from "../kit/settings-file.js";
import { loadedUnasked, namedBy } from "../kit/unasked.js";
import type { Tool } from "../tool.js";
import { readRepomixConfig } from "./config.js";

const OWN = ".repomixignore";
const FORMAT = {
  dialect: NPM_IGNORE,
  clean: (line: string): string => (line.endsWith("\\ ") ? line : line.trimEnd()),
};

const DEFAULTS =
  rulesIn(`.git/** .hg/** .hgignore .svn/** **/node_modules/** **/bower_components/** **/jspm_packages/**
  vendor/** **/.bundle/** **/.gradle/** logs/** **/*.log **/npm-debug.log* **/yarn-debug.log* **/yarn-error.log*
  pids/** *.pid *.seed *.pid.lock lib-cov/** coverage/** .nyc_output/** .grunt/** .lock-wscript typings/** **/.npm/**
  .eslintcache .rollup.cache/** .webpack.cache/** .parcel-cache/** .sass-cache/** *.cache .node_repl_history *.tgz
  **/.yarn/** **/.yarn-integrity .env .next/** .nuxt/** .vuepress/dist/** .serverless/** .fusebox/** .dynamodb/** dist/**
  **/.DS_Store **/Thumbs.db .idea/** .vscode/** **/*.swp **/*.swo **/*.swn **/*.bak build/** out/** tmp/** temp/**
  **/repomix-output.* **/repopack-output.* **/package-lock.json **/yarn.lock **/pnpm-lock.yaml **/bun.lockb **/bun.lock
  **/__pycache__/** **/*.py[cod] **/venv/** **/.venv/** **/.pytest_cache/** **/.mypy_cache/** **/.ipynb_checkpoints/**
  **/Pipfile.lock **/poetry.lock **/uv.lock **/Cargo.lock **/Cargo.toml.orig **/target/** **/*.rs.bk **/composer.lock
  **/Gemfile.lock **/go.sum **/mix.lock **/stack.yaml.lock **/cabal.project.freeze`);

/** Its glob library reads these as groups and quotes, so `(auth)` misses the folder of that name. */
const hasRegexSyntax = (glob: string): boolean => /[(|"]/.test(glob.replace(/\\.|\[[^\]]+\]/g, ""));

/** A trailing slash or a leading `./` is dropped, and a negation is skipped. */
function globRuleTest(pattern: string): PathTest {
  const glob = pattern.replace(/^\.\/|\/$/g, "");
  if (hasRegexSyntax(glob) || pattern.startsWith("!")) return () => false;
  const test = globTest(glob);
  // A glob that ends in a wildcard does not prune folders, unless it starts at any depth.
  const coversFolders =
    /^\*\*\/(?!.*\/\*\*)/.test(glob) || !/[*?[{]/.test(glob.slice(glob.lastIndexOf("/") + 1));
  return (path) => test(path) || (coversFolders && foldersAbove(path).some(test));
}

/** The globs of its defaults and its config. */
const GLOBS: Dialect = {
  compile: anyRule(globRuleTest),
  literals: (path) => [escapeGlob(path)],
  express: (intent) => [fromRoot(intent)],
  quirk(pattern) {
    if (hasRegexSyntax(pattern)) return 'Repomix does not read ( | and " as part of a name';
    if (pattern.startsWith("/")) return "these are globs, which take no leading /";
    return pattern.includes("/") ? undefined : "only a glob that starts with **/ reaches into folders";
  },
};

/** Repomix makes a glob of each line of git's own exclude file. */
const EXCLUDES: Dialect = {
  ...GLOBS,
  compile: anyRule((line) =>
    globRuleTest(line.replace(/^\/|^(?=[^!/][^/]*\/?$)/, (slash) => (slash ? "" : "**/"))),
  ),
};

function withAllBelow(glob: string): PathTest {
  const test = globTest(glob);
  return (path) => test(path) || foldersAbove(path).some(test);
}

function selection(context: ToolContext, config: JsonSettings): Gate {
  const isOn = (key: string): boolean => config.get("ignore", key) !== false;
  const usesGit = isOn("useGitignore");
  const globs = [
    ...(isOn("useDefaultPatterns") ? DEFAULTS : []),
    ...(config.rules(["ignore", "customPatterns"], GLOBS) ?? []),
  ];
  const include = config.strings("include").filter((pattern) => !pattern.startsWith("!"));
  const included = anyRule(withAllBelow)(
    include.map((pattern) => ({
      pattern: pattern
        .replace(/^\.\/|\/$/g, "")
        .replace(/^\.$/, "**")
        .replace(/[[\]]/g, "?"),
    })),
    () => include.splice(0),
  );
  return anyOf(
    ignoreTree(context, {
      ...FORMAT,
      names: [...(usesGit ? [".gitignore"] : []), ...(isOn("useDotIgnore") ? [".ignore"] : []), OWN],
      move: (folder, pattern) =>
        folder === "" ? pattern : posix.normalize(moveToRoot(folder, pattern)).replace(/^\.$/, ""),
      enters: (folder) => !/(?:^|\/)(?:node_modules|flow-typed|coverage)(?:\/|$)/.test(folder),
    }),
    rulesGate(context, GLOBS, globs),
    rulesGate(context, EXCLUDES, usesGit ? infoExclude(context, { dialect: EXCLUDES, clean: trim }) : []),
    builtIn(
      `no include pattern in ${config.file} names it`,
      (path) => include.length > 0 && included(path) === undefined,
    ),
  );
}

/** Repomix packs all that its defaults, its config and three kinds of nested ignore file leave. */
export const repomix: Tool = {
  id: "repomix",
  name: "Repomix",
  markers: [OWN, "repomix.config.*", "repomix-output.*"],
  ruleFiles: [`**/${OWN}`, "**/.ignore", "**/.gitignore", "repomix.config.*"],
  evidence: "code",
  checkedAgainst: "repomix 1.19.0",
  caveat:
    "Flags such as --no-gitignore turn rules off. Its own content scan, which may drop a file, is not counted on.",
  links: "unlisted",
  remedy: "Remove the nested negation or the setting that brings it in.",
  load(context) {
    const { settings, isUnknown } = readRepomixConfig(context);
    const gate = selection(context, settings);
    const unsure = onlyIf(`${settings.file} could turn this rule off, and ctxguard cannot tell`, gate);
    const selected: Gate = (path) =>
      !isUnknown || gate(path)?.source?.file.endsWith(OWN) ? gate(path) : unsure(path);
    const hasDiffs = settings.get("output", "git", "includeDiffs") === true;
    const inDiff = sends(
      `includeDiffs in ${settings.file} packs any edit of a tracked file, whatever the rules say`,
    );
    const instructions = [settings.get("output", "instructionFilePath")];
    return {
      index: (path) => (hasDiffs && context.project.isTracked(path) ? inDiff(path) : selected(path)),
      unasked: loadedUnasked(
        context,
        namedBy(context, `instructionFilePath in ${settings.file}`, instructions),
      ),
    };
  },
  fixIn: () => lineFile(OWN, FORMAT),
};
