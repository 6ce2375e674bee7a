import { posix } from "node:path";
import { ANCESTOR_GLOB } from "../../patterns/ancestor-glob.js";
import { anyRule, type Dialect } from "../../patterns/dialect.js";
import { moveToRoot, NPM_IGNORE } from "../../patterns/gitignore.js";
import { globTest } from "../../patterns/glob.js";
import { foldersAbove } from "../../project/paths.js";
import type { ToolContext } from "../kit/context.js";
import { anyOf, builtIn, type Gate, onlyIf, rulesIn } from "../kit/gates.js";
import { lineFile, rulesGate, trim } from "../kit/ignore-file.js";
import { ignoreTree, infoExclude } from "../kit/ignore-tree.js";
import type { JsonSettings } from "../kit/settings-file.js";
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

/** The globs of its defaults and its config, where a trailing slash or a leading `./` or `!` is dropped. */
const GLOBS: Dialect = {
  ...ANCESTOR_GLOB,
  quirk: (pattern) =>
    hasRegexSyntax(pattern)
      ? 'Repomix does not read ( | and " as part of a name'
      : ANCESTOR_GLOB.quirk?.(pattern),
  compile: anyRule((pattern) => {
    const glob = pattern.replace(/^!?(?:\.\/)?|\/$/g, "");
    if (hasRegexSyntax(glob)) return () => false;
    const test = globTest(glob);
    // A glob that ends in a wildcard does not prune folders, unless it starts at any depth.
    const coversFolders =
      /^\*\*\/(?!.*\/\*\*)/.test(glob) || !/[*?[{]/.test(glob.slice(glob.lastIndexOf("/") + 1));
    return (path) => test(path) || (coversFolders && foldersAbove(path).some(test));
  }),
};

function selection(context: ToolContext, config: JsonSettings): Gate {
  const isOn = (key: string): boolean => config.get("ignore", key) !== false;
  const usesGit = isOn("useGitignore");
  const globs = [
    ...(isOn("useDefaultPatterns") ? DEFAULTS : []),
    ...(config.rules(["ignore", "customPatterns"], GLOBS) ?? []),
    ...(usesGit ? infoExclude(context, { dialect: GLOBS, clean: trim }) : []),
  ];
  const include = config.strings("include").filter((pattern) => !pattern.startsWith("!"));
  const included = ANCESTOR_GLOB.compile(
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
  checkedAgainst: "repomix 1.14.0",
  caveat:
    "Flags such as --no-gitignore turn rules off. Its own content scan, which may drop a file, is not counted on.",
  links: "unlisted",
  remedy: "Remove the nested negation that reopens it.",
  load(context) {
    const { settings, isUnknown } = readRepomixConfig(context);
    const gate = selection(context, settings);
    if (!isUnknown) return { index: gate };
    const unsure = onlyIf(`${settings.file} could turn this rule off, and ctxguard cannot tell`, gate);
    return { index: (path) => (gate(path)?.source?.file.endsWith(OWN) ? gate(path) : unsure(path)) };
  },
  fixIn: () => lineFile(OWN, FORMAT),
};
