import { basename } from "node:path";
import { COPILOT_GLOB } from "../../patterns/copilot-glob.js";
import { OLD_NPM_IGNORE } from "../../patterns/gitignore.js";
import type { ToolContext } from "../kit/context.js";
import { anyOf, type Gate, OPEN, onlyIf } from "../kit/gates.js";
import { HOMES } from "../kit/homes.js";
import { ignoreFile, lineFile, rulesGate } from "../kit/ignore-file.js";
import { innerRepository } from "../kit/ignore-tree.js";
import { AT_IMPORTS } from "../kit/imports.js";
import { loaded, loadedUnasked, skillsIn } from "../kit/unasked.js";
import type { Tool } from "../tool.js";
import { namesRepository, OTHER_REPOSITORY, whyNotNamed } from "./repository.js";

export const DEFAULT_EXCLUSION_COPY = ".github/copilot-content-exclusions.yml";

const FORMAT = { dialect: OLD_NPM_IGNORE };

const UNASKED = [
  loaded("**/AGENTS.md **/CLAUDE.md **/.github/copilot-instructions.md", AT_IMPORTS),
  loaded(
    "**/GEMINI.md CLAUDE.local.md **/.github/{instructions,agents,chatmodes,prompts}/** **/.claude/{rules,agents,commands}/**",
  ),
  skillsIn(".{github,claude,agents}/skills"),
];

function contentExclusions(context: ToolContext): Gate {
  const { project, settings } = context;
  const groups = settings.exclusions.filter(({ repository, rules: [first], line }) => {
    if (repository === "*") return true;
    const remotes =
      project.repository?.remotes().flatMap(({ url, isFetched }) => (isFetched ? url : [])) ?? [];
    const isNamed = remotes.some((remote) => namesRepository(repository, remote));
    if (isNamed || first === undefined) return isNamed;
    const { cause, isNear } = whyNotNamed(repository, remotes, basename(project.root));
    const message = `this entry does not apply here: ${cause}`;
    // An organization's copy has entries for many other repositories.
    (isNear ? context.warnings : context.notes).push({
      code: OTHER_REPOSITORY,
      file: first.file,
      line,
      message,
    });
    return false;
  });
  for (const { rules } of groups)
    context.lists.push({ file: rules[0]?.file ?? "", dialect: COPILOT_GLOB, rules });
  if (groups.length === 0) return OPEN;

  const covers = rulesGate(
    context,
    COPILOT_GLOB,
    groups.flatMap(({ rules }) => rules),
  );
  const root = context.locations().project.slice(1);
  // A file in a submodule is matched by its path in that repository.
  const inOwnRepository = (path: string): string => {
    const submodule = innerRepository(context, path);
    return submodule === undefined ? path : path.slice(submodule.length + 1);
  };
  return anyOf(
    (path) => covers(inOwnRepository(path)),
    (path) => covers(`${root}/${path}`),
    onlyIf("it is in a submodule, where this repository's paths may not apply", covers),
  );
}

/** Copilot's real exclusions live in GitHub's settings; .copilotignore works in one client, for some accounts. */
export const copilot: Tool = {
  id: "copilot",
  name: "Copilot",
  markers: [
    ".copilotignore",
    ".github/copilot-instructions.md",
    DEFAULT_EXCLUSION_COPY,
    ".github/copilot/",
    ".github/hooks/",
    ".github/instructions/",
    ".github/agents/",
    ".github/chatmodes/",
    ".github/prompts/",
    ".github/skills/",
    ".github/workflows/copilot-setup-steps.yml",
    ".vscode/mcp.json",
  ],
  ruleFiles: [
    ".copilotignore",
    DEFAULT_EXCLUSION_COPY,
    "**/AGENTS.md",
    "**/CLAUDE.md",
    "**/copilot-instructions.md",
  ],
  unreadFiles: { "*/.copilotignore": "Copilot loads only the .copilotignore at the root" },
  evidence: "wire",
  checkedAgainst:
    "Copilot CLI 1.0.102; content exclusion needs an account, and is from microsoft/vscode-copilot-chat 31acd00 and GitHub's docs of December 2026",
  caveat:
    "Edit and agent modes, the cloud agent and shell commands do not honour content exclusion, GitHub's docs disagree on whether the CLI does, and a failed fetch of the rules allows every file. ctxguard reads your copy of the settings, not GitHub.",
  links: "unconfirmed",
  remedy: "Add the path to the content exclusions in GitHub's settings.",
  hooks: {
    files: [".github/hooks/ctxguard.json"],
    forUser: [HOMES.copilot, "hooks/ctxguard.json"],
    events: ["userPromptSubmitted", "preToolUse", "postToolUse"],
  },
  load(context) {
    const own = ignoreFile(context, ".copilotignore", FORMAT);
    const condition =
      "only VS Code reads .copilotignore, and only for accounts with content exclusion turned on";
    return {
      read: anyOf(contentExclusions(context), onlyIf(condition, own)),
      unasked: loadedUnasked(context, ...UNASKED),
    };
  },
  fixIn: () => lineFile(".copilotignore", FORMAT),
};
