import { endsInBackslash, PATHSPEC } from "../patterns/pathspec.js";
import { onlyIf, rulesIn, sends } from "./kit/gates.js";
import { type LineFormat, lineFile, readLines, rulesGate } from "./kit/ignore-file.js";
import type { Tool } from "./tool.js";

const FILE = ".contextignore";

const FORMAT: LineFormat = {
  dialect: PATHSPEC,
  splitsOnReturn: true,
  isStrictUtf8: true,
  clean(line) {
    const pattern = (line.split(" #")[0] as string).trimEnd();
    return pattern === "!" ? "" : pattern;
  },
};

const DEFAULTS =
  rulesIn(`.git/ .svn/ .hg/ node_modules/ vendor/ .venv/ venv/ __pycache__/ *.pyc *.pyo dist/ build/
  .next/ .nuxt/ out/ target/ .pytest_cache/ .mypy_cache/ .ruff_cache/ .cache/ .parcel-cache/ .idea/ .vscode/ *.swp *.swo
  *.log logs/ tmp/ temp/ coverage/ .coverage htmlcov/ .DS_Store Thumbs.db package-lock.json yarn.lock pnpm-lock.yaml
  poetry.lock uv.lock Cargo.lock Gemfile.lock composer.lock`);

/** ContextHarness only asks the model to respect its defaults and .contextignore. */
export const contextHarness: Tool = {
  id: "context-harness",
  name: "ContextHarness",
  markers: [".context-harness/", ".opencode/agent/baseline-discovery.md"],
  ruleFiles: [FILE],
  unreadFiles: { "*/.contextignore": "only the .contextignore at the root is read" },
  evidence: "source",
  checkedAgainst: "co-labs-co/context-harness 4.3.0 with pathspec 1.0.3",
  caveat:
    "No command enforces .contextignore: a prompt asks the model to respect it, and the host agent can read anything.",
  remedy: "Exclude it in the host agent's own settings as well.",
  load(context) {
    const rules = readLines(context, FILE, FORMAT);
    const gate = rulesGate(context, PATHSPEC, [...DEFAULTS, ...rules]);
    // One such line makes every match raise an error.
    const isBroken = rules.some(({ pattern }) => endsInBackslash(pattern));
    if (isBroken) return { read: sends(`a trailing backslash in ${FILE} breaks all matching`) };
    return { read: onlyIf("ContextHarness only asks the model to leave it alone", gate) };
  },
  fixIn: () => lineFile(FILE, FORMAT),
};
