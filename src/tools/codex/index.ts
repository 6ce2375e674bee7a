import { posix } from "node:path";
import { dig } from "../../support/data.js";
import { onlyIf, sends } from "../kit/gates.js";
import { HOMES } from "../kit/homes.js";
import { loaded, loadedUnasked, namedBy, skillsIn } from "../kit/unasked.js";
import type { Tool } from "../tool.js";
import { CONFIG, configsOf, settingIn } from "./config.js";
import { INSTRUCTIONS, profileFile, profileGate, profileIn, REMEDY } from "./profile.js";

const CONDITION =
  "the profile holds only in a trusted project, and if no config or flag of the user's sets a sandbox mode";

/** Codex reads through shell commands, so only its sandbox's permission profile can stop it. */
export const codex: Tool = {
  id: "codex",
  name: "Codex",
  markers: [".codex/", ".codexignore", "AGENTS.override.md"],
  ruleFiles: [CONFIG, ...INSTRUCTIONS],
  unreadFiles: { ".codexignore": "Codex has no ignore file" },
  evidence: "wire",
  checkedAgainst: "Codex 0.177.3",
  caveat:
    "Permission profiles are in beta, and do not stop git show. Their paths start at the folder that Codex was started in, so from a subfolder only **/NAME holds.",
  links: "target",
  remedy: REMEDY,
  hooks: {
    files: [".codex/hooks.json"],
    forUser: [HOMES.codex, "hooks.json"],
    events: ["UserPromptSubmit", "PreToolUse", "PostToolUse"],
    unseen: [skillsIn(".{agents,codex}/skills")],
    offSwitch: (context) =>
      ["hooks", "codex_hooks"].some((key) => settingIn(configsOf(context), "features", key) === false)
        ? "features.hooks in its config"
        : undefined,
  },
  load(context) {
    const configs = configsOf(context);
    const gate = profileGate(context, profileIn(configs));
    const overriding = configs.find(
      ({ values }) =>
        dig(values, "sandbox_mode") ?? dig(values, "profiles", dig(values, "profile"), "sandbox_mode"),
    );
    const systemPrompt = settingIn(configs, "model_instructions_file");
    return {
      read: overriding
        ? sends(`sandbox_mode in ${overriding.file} turns permission profiles off`)
        : onlyIf(CONDITION, gate),
      unasked: loadedUnasked(
        context,
        loaded("**/AGENTS.md **/AGENTS.override.md .codex/agents/**"),
        namedBy(
          context,
          "model_instructions_file",
          systemPrompt ? [posix.join(".codex", String(systemPrompt))] : [],
        ),
        namedBy(
          context,
          "project_doc_fallback_filenames",
          [settingIn(configs, "project_doc_fallback_filenames")].flat(),
        ),
      ),
    };
  },
  fixIn: (context) => profileFile(context, profileIn(configsOf(context))),
};
