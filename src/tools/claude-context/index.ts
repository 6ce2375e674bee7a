import { posix } from "node:path";
import type { PathRule } from "../../patterns/dialect.js";
import { NPM_IGNORE } from "../../patterns/gitignore.js";
import { compareText, foldersAbove } from "../../project/paths.js";
import type { ToolContext } from "../kit/context.js";
import { anyOf, builtIn, type Gate, isHidden, namesIn, rulesIn, stops } from "../kit/gates.js";
import { lineFile, readLines, readUserLines, rulesGate, trim } from "../kit/ignore-file.js";
import type { Tool } from "../tool.js";
import { configWithServer, MCP_CONFIGS, type Variable, variableValues } from "./environment.js";

const OWN = ".contextignore";
const FORMAT = { dialect: NPM_IGNORE, clean: trim };

const EXTENSIONS =
  namesIn(`.ts .tsx .js .jsx .py .java .cpp .c .h .hpp .cs .go .rs .php .rb .swift .kt .scala .m .mm
  .dart .sol .md .markdown .ipynb`);

const DEFAULTS =
  rulesIn(`node_modules/** dist/** build/** out/** target/** coverage/** .nyc_output/** .vscode/**
  .idea/** *.swp *.swo .git/** .svn/** .hg/** .cache/** __pycache__/** .pytest_cache/** logs/** tmp/** temp/** *.log
  .env .env.* *.local *.min.js *.min.css *.min.map *.bundle.js *.bundle.css *.chunk.js *.vendor.js *.polyfills.js
  *.runtime.js *.map node_modules .git .svn .hg build dist out target .vscode .idea __pycache__ .pytest_cache coverage
  .nyc_output logs tmp temp`);

const itemsOf = ({ value }: Variable): string[] => value.split(",").map(trim).filter(Boolean);

function rootIgnoreFiles(context: ToolContext): PathRule[] {
  const files = context.project
    .entries("")
    .filter(({ name, kind }) => kind === "file" && /^\..*ignore$/.test(name));
  const names = files.map(({ name }) => name).sort(compareText);
  return names.flatMap((name) => readLines(context, name, FORMAT, { isBorrowed: name !== OWN }));
}

function patternGate(context: ToolContext, all: readonly PathRule[]): Gate {
  const firstCopies = new Map(all.toReversed().map((rule) => [rule.pattern, rule]));
  const gate = rulesGate(
    context,
    NPM_IGNORE,
    all.filter((rule) => firstCopies.get(rule.pattern) === rule),
  );
  // A folder is tested without its slash first, so `!build/` cannot reopen what `build` closed.
  return (path) => foldersAbove(path).map(gate).find(stops) ?? gate(path);
}

/** Claude Context indexes known extensions, less one list made of its defaults and every root ignore file. */
export const claudeContext: Tool = {
  id: "claude-context",
  name: "Claude Context",
  markers: [OWN],
  signIn: (project, find) => (find(".context-harness/") ? undefined : find(OWN)) ?? configWithServer(project),
  ruleFiles: [".*ignore", ...MCP_CONFIGS],
  unreadFiles: { "*/.contextignore": "only the .contextignore at the root is read" },
  evidence: "code",
  checkedAgainst: "@zilliz/claude-context-core 0.1.15",
  caveat:
    "The model can pass extra extensions and patterns when it indexes, and releases before 0.1.15 match differently. It is an index: the agent that uses it reads files by its own rules.",
  remedy: "Remove the negation that reopens it: a later ignore file beats .contextignore.",
  load(context) {
    const { customExtensions, ignorePatterns } = context.settings.claudeContext;
    const added = [...customExtensions, ...variableValues(context, "CUSTOM_EXTENSIONS").flatMap(itemsOf)];
    const extensions = new Set([...EXTENSIONS, ...added.map((extension) => extension.replace(/^\.?/, "."))]);
    const later = [
      ...ignorePatterns,
      ...rootIgnoreFiles(context),
      ...readUserLines(context, `~/.context/${OWN}`, FORMAT),
    ];

    // Each client starts the server with its own environment, and the most open one counts.
    const variables = variableValues(context, "CUSTOM_IGNORE_PATTERNS");
    const gates = variables.map((variable) => {
      const custom = itemsOf(variable).map((pattern) => ({
        pattern,
        file: variable.file,
        line: variable.line,
      }));
      return patternGate(context, [...DEFAULTS, ...custom, ...later]);
    });
    const patterns: Gate = (path) => {
      const decisions = gates.map((gate) => gate(path));
      return decisions[
        Math.max(
          0,
          decisions.findIndex((decision) => !stops(decision)),
        )
      ];
    };
    const index = anyOf(
      builtIn("it does not index this file extension", (path) => !extensions.has(posix.extname(path))),
      builtIn("it skips hidden paths", isHidden),
      patterns,
    );
    return { index: (path) => index(path.replaceAll("\\", "/").replace(/^\/+/, "")) };
  },
  fixIn: () => lineFile(OWN, FORMAT),
};
