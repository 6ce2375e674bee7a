/** The commands that agents give PowerShell on Windows, under PowerShell 7. */
import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { AGENTS } from "../../src/guard/agents/index.js";
import { bareEnvironment, guarded } from "../support/guard.js";
import { condaPrograms } from "../support/programs.js";
import { repository } from "../support/project.js";
import { token } from "../support/secrets.js";

const programs = condaPrograms("powershell");

function powerShell(project, command, input) {
  const env = bareEnvironment({ POWERSHELL_TELEMETRY_OPTOUT: "1", POWERSHELL_UPDATECHECK: "Off" });
  env.PATH += `:${programs}`;
  return project.exec("pwsh", ["-NoProfile", "-NonInteractive", "-Command", command], { input, env });
}

const HOOKS = AGENTS.flatMap(({ tool, setup: { commands, onWindows = "powershell" }, samples }) =>
  commands?.[onWindows] ? { tool, command: commands[onWindows], samples } : [],
);

test("every hook has such a command, but for one that asks for bash", () => {
  const others = AGENTS.filter(
    ({ tool, setup }) => setup.commands && !HOOKS.some((each) => each.tool === tool),
  );
  expect(others.map(({ tool, setup }) => [tool, setup.options.shell])).toEqual([["qwen-code", "bash"]]);
});

describe.each(HOOKS)("$tool", ({ tool, command, samples }) => {
  test.each([
    ["on its standard input", (project, event) => powerShell(project, command, event)],
    [
      "through a pipe of PowerShell's",
      (project, event) => powerShell(project, `@'\n${event}\n'@ | ${command}`),
    ],
  ])("given an event %s, it passes a harmless one and catches a secret", (_, start) => {
    const project = guarded(repository(), tool);
    const value = token();
    for (const event of samples("Hello."))
      expect(start(project, JSON.stringify(event))).toMatchObject({
        status: 0,
        output: expect.stringMatching(/^(?:\{\}\n)?$/),
      });
    for (const event of samples(value)) {
      const { status, output } = start(project, JSON.stringify(event));
      expect([status, /holds a secret|REDACTED/.test(output), output.includes(value)]).toEqual([
        tool === "windsurf" ? 2 : 0,
        true,
        false,
      ]);
    }
  });

  test("it fails if the launcher cannot start, and has no operator that Windows PowerShell 5.1 lacks", () => {
    const project = guarded(repository(), tool).write({ "command.txt": command });
    rmSync(project.path(".ctxguard"), { recursive: true });
    expect(powerShell(project, command, "{}").status).toBe(command.endsWith("{ exit 2 }") ? 2 : 1);
    const parse =
      "[System.Management.Automation.Language.Parser]::ParseFile('command.txt', [ref]$tokens, [ref]$null)";
    const kinds = powerShell(project, `$tokens = $null; $null = ${parse}; $tokens.Kind`).stdout;
    expect([/EndOfInput/.test(kinds), /OrOr|AndAnd|Question/.test(kinds)]).toEqual([true, false]);
  });
});

test("Codex's command finds the launcher from a subfolder", () => {
  const { command, samples } = HOOKS.find(({ tool }) => tool === "codex");
  const inner = guarded(repository({ "app/a": "" }), "codex").at("app");
  expect(powerShell(inner, command, JSON.stringify(samples(token())[0])).stdout).toContain("holds a secret");
});
