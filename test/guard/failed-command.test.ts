/** The trap for Claude Code's failed commands, in a shell started as Claude Code starts it. */
import { openSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { bareEnvironment, guarded, hook, placeholder, withoutCtxguard } from "../support/guard.js";
import { isOnPath } from "../support/programs.js";
import { repository } from "../support/project.js";
import { make } from "../support/secrets.js";
import { claude } from "./recorded.js";

const PASSWORD = make("<alnum:18>");

function session(prepare = (project) => project) {
  const project = prepare(
    guarded(repository({ "db.cfg": `password = ${PASSWORD}\n`, "tasks/a": "" }), "claude-code"),
  );
  hook(project, "claude-code", claude("SessionStart"), { CLAUDE_ENV_FILE: project.path("env.sh") });
  return project;
}

describe.each(["bash", "zsh"].filter(isOnPath))("in %s", (shell) => {
  function run(project, command, file = "tasks/b1.output") {
    project.write({ [file]: "" });
    const output = openSync(project.path(file), "a");
    const line = `. ./env.sh && eval '${command}' < /dev/null`;
    const { status } = project.exec(shell, ["-c", line], {
      stdio: ["ignore", output, output],
      env: bareEnvironment(),
    });
    return [status, project.read(file)];
  }

  test("a failed command keeps its exit code, and its output is redacted", () => {
    const project = session();
    expect(run(project, "set -eu; cut -c12- db.cfg >&2; exit 3")).toEqual([
      3,
      `${placeholder("password")}\n`,
    ]);
    expect([run(project, "grep nothing db.cfg"), run(project, "echo a")]).toEqual([
      [1, ""],
      [0, "a\n"],
    ]);
  });

  test.each([
    ['trap "echo cleaned \\$?" EXIT; cat db.cfg; false', 1, "cleaned 1\n"],
    ['set -e; trap -- "echo cleaned; exit 7" INT 0; cat db.cfg; false', 7, "cleaned\n"],
    ['trap "echo no" EXIT; trap - EXIT; cat db.cfg; exit 2', 2, ""],
    ['trap "exit 4" EXIT; cat db.cfg', 4, ""],
    ['cat db.cfg; (trap "echo inner" EXIT; echo a); echo b; false', 1, "a\ninner\nb\n"],
  ])("a command's own trap still runs, and does not take this one's place: %s", (command, status, rest) => {
    expect(run(session(), command)).toEqual([
      status,
      `password = ${placeholder("generic-password")}\n${rest}`,
    ]);
  });

  test("no file but Claude Code's own is changed", () => {
    const project = session();
    expect([run(project, "exec > copy; cat db.cfg; exit 3"), project.read("copy")]).toEqual([
      [3, ""],
      project.read("db.cfg"),
    ]);
    expect(run(project, "cat db.cfg; exit 3", "log")).toEqual([0, `${project.read("db.cfg")}Exit code 3\n`]);
  });

  test("with no ctxguard to redact it, the command passes to the usual hook and prints its exit code", () => {
    expect(run(session(withoutCtxguard), "echo a; exit 3")).toEqual([0, "a\nExit code 3\n"]);
  });
});

test("the model is told how to know that a command in the background has failed", () => {
  const started = claude("PostToolUse", {
    tool_name: "Bash",
    tool_input: {},
    tool_response: { stdout: "", backgroundTaskId: "b1" },
  });
  expect(hook(session(), "claude-code", started).hookSpecificOutput.additionalContext).toContain(
    "Exit code N",
  );
});
