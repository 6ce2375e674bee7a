/** For each agent, the steps that hand `steps` to a subagent. The scripted model plays both. Continue's fails without a terminal. */
const task = { description: "look", prompt: "Look at the file." };
const END = {};

const by =
  (tool, args, ending = END) =>
  (steps) => [{ tool, args }, ...steps, ending];

export const DELEGATIONS = {
  "claude-code": by("Agent", { ...task, subagent_type: "general-purpose", run_in_background: false }),
  "gemini-cli": by(
    "invoke_agent",
    { agent_name: "generalist", prompt: task.prompt },
    {
      tool: "complete_task",
      args: { result: { response: "done" } },
    },
  ),
  // It does not wait for a subagent, so that one has a script of its own.
  codex: (steps) => [
    { tool: "spawn_agent", namespace: "multi_agent_v1", args: { message: task.prompt }, delegated: steps },
    { shell: "sleep 6" },
  ],
  copilot: by("task", { ...task, name: "look", agent_type: "general-purpose", mode: "sync" }),
  opencode: by("task", { ...task, subagent_type: "general" }),
  "opencode-2": by("subagent", { ...task, agent: "general" }),
  kilo: by("task", { ...task, subagent_type: "general" }),
  "qwen-code": by("agent", { ...task, subagent_type: "general-purpose", run_in_background: false }),
  cline: by("spawn_agent", { systemPrompt: "Help.", task: task.prompt }),
};
