/** The launcher in a clone where ctxguard is not installed. */
import { describe, expect, test } from "vitest";
import { RECORDED } from "../guard/recorded.js";
import { bareEnvironment, guarded, hook, withoutCtxguard } from "../support/guard.js";
import { repository } from "../support/project.js";
import { token } from "../support/secrets.js";

const DEPENDENT = { "package.json": '{"devDependencies": {"ctxguard": "file:ctxguard.tgz"}}' };
const clone = (tool, files = DEPENDENT) => withoutCtxguard(guarded(repository(files), tool));
const saying = (words) => expect.stringContaining(words);

describe.each(Object.entries(RECORDED))(
  "%s",
  (tool, { prompt, command, output, passed = "", refused, replaced }) => {
    test("a prompt passes with a warning, an install runs, and other calls are refused", () => {
      const project = clone(tool);
      const input = JSON.stringify(prompt("Set it up."));
      const warned = project.exec("node", [".ctxguard/guard.cjs", tool], { input, env: bareEnvironment() });
      expect(warned).toMatchObject({ status: 0, output: saying("not checked for secrets") });
      expect(warned.stdout).not.toMatch(/"(?:decision|permission|refusal)"|false/);
      expect(hook(project, tool, command("npm ci"))).toEqual(passed);
      const advice = saying("npm install");
      expect(hook(project, tool, command("cat .env"))).toEqual(
        /^(?:copilot|cursor)$/.test(tool) ? refused(advice) : advice,
      );
    });

    test.runIf(output)("an install's output is shown, and any other is withheld", () => {
      const project = clone(tool);
      expect(hook(project, tool, output("npm ci", "npm error"))).toBe("");
      const reply = hook(project, tool, output("npm prune --omit=dev; cat .env", token()));
      expect(reply).toMatchObject(replaced(saying("withheld")));
      expect(JSON.stringify(reply)).not.toContain("ghp_");
    });
  },
);

test("only a plain install runs, and none that would fetch ctxguard by its name", () => {
  const project = clone("codex");
  const runs = (line) => hook(project, "codex", RECORDED.codex.command(line)) === "";
  const plain = [
    "yarn",
    "pnpm install --frozen-lockfile",
    'cd "my web" && npm i 2>&1',
    "npm install --global ../ctxguard-0.2.0.tgz",
  ];
  const others = [
    "npm install ctxguard",
    "npm i -g ctxguard",
    "npx ctxguard",
    "npm ci; cat .env",
    "npm ci\ncat .env",
    "yarn dev",
    "",
  ];
  expect([...plain, ...others].filter(runs)).toEqual(plain);
});

test.each([
  [{ "go.mod": "" }, "npm pack"],
  [{ "web/package.json": DEPENDENT["package.json"], "web/pnpm-lock.yaml": "" }, 'cd "web" && pnpm install'],
  [
    { "package.json": '{"devDependencies": {"ctxguard": "git+https://example.com/a.git"}}' },
    "npm install --allow-git=root",
  ],
])("in %j the refusal says to run %s", (files, advice) => {
  expect(hook(clone("codex", files), "codex", RECORDED.codex.command("ls"))).toContain(advice);
});

test("Cursor gets its own replies from Claude Code's hooks", () => {
  const { prompt, command } = RECORDED.cursor;
  const project = clone("claude-code");
  expect([prompt("Hello."), command("ls")].map((event) => hook(project, "claude-code", event))).toMatchObject(
    [{ continue: true }, { permission: "deny" }],
  );
});
