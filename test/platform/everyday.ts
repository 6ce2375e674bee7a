/** A day's use, which needs nothing but Node and git. `node` runs the Node under test in a project. */
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, folder, pathsOf, repository } from "../support/project.js";
import { token, tokenLine } from "../support/secrets.js";

export function everydayTests(node) {
  function json(project, ...args) {
    const { stdout, stderr } = node(project, [CLI, ...args, "--format", "json"]);
    expect(stderr).toBe("");
    return JSON.parse(stdout);
  }

  test("scan, explain, fix and baseline agree, from a subfolder with a space in its name", () => {
    const project = repository({
      "my app/.env": tokenLine().replace("\n", "\r\n"),
      "src/é.ts": tokenLine(),
      ".cursorignore": "a\r\n",
    });
    const inner = project.at("my app");
    expect(pathsOf(json(inner, "scan").findings)).toEqual(["my app/.env", "src/é.ts"]);
    expect(json(inner, "fix", ".env").edits).toMatchObject([
      { file: ".cursorignore", added: ["/my app/.env"] },
    ]);
    expect(json(inner, "explain", ".env").files).toMatchObject([
      { path: "my app/.env", verdict: "excluded" },
    ]);
    expect(json(inner, "baseline", join("..", "src")).added).toBe(1);
    expect(node(project, [CLI, "scan"]).status).toBe(0);
  });

  test("what is staged, and history, are read from git", () => {
    const project = repository()
      .commit({ "old/k": tokenLine() })
      .commit({ "old/k": "" })
      .stage({ "new/k": tokenLine() });
    expect(pathsOf(json(project, "scan", "--staged").findings)).toEqual(["new/k"]);
    expect(pathsOf(json(project, "scan", "--history").findings)).toEqual(["old/k"]);
  });

  test("two repositories are each judged at their own root", () => {
    const parent = folder({ "api/.env": tokenLine(), "web/.env": tokenLine(), ".cursorignore": ".env" });
    for (const name of ["api", "web"]) parent.git("init", "-q", name);
    expect(json(parent, "scan", "api", "web", "--tools", "cursor").findings).toMatchObject([
      { path: "api/.env", verdict: "exposed" },
      { path: "web/.env", verdict: "exposed" },
    ]);
  });

  test("the guard's launcher redacts, and its plugins pass their trial", () => {
    const project = repository();
    expect(json(project, "init", "--guard", "--tools", "codex,opencode,cline").files).toContainEqual({
      path: ".ctxguard/guard.cjs",
      action: "created",
    });
    const event = { hook_event_name: "PostToolUse", tool_input: {}, tool_response: `é ${token()}` };
    expect(
      JSON.parse(node(project, [".ctxguard/guard.cjs", "codex"], JSON.stringify(event)).stdout).reason,
    ).toContain("é [REDACTED");
    expect(json(project, "guard", "status", "--tools", "opencode,cline")).toMatchObject({ failed: false });
  });
}
