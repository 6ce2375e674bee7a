/** What `fix` and the caveats say of a start in a subfolder, of ripgrep and of the ways round is so. */
import { fileURLToPath } from "node:url";
import { fix } from "ctxguard";
import { expect, test, vi } from "vitest";
import { folder, repository } from "../support/project.js";
import { codexProfile, readRules } from "../support/rule-files.js";
import { tokenLine } from "../support/secrets.js";
import { onWire, plantedIn, promisedSafe, reads, run, searches } from "./probe.js";

const FILES = ["app/k.cfg", "app/open.cfg"];
const [SECRET, OPEN] = FILES;

async function fixed(tool, files) {
  const project = repository({ ...plantedIn([OPEN]), ...plantedIn([SECRET], tokenLine), ...files });
  expect((await fix({ cwd: project.root, tools: [tool] })).failed).toBe(false);
  return project;
}

test.each([
  ["codex", codexProfile([])],
  ["opencode", {}],
  ["kilo", {}],
])("%s obeys the rules of fix from a subfolder too", async (tool, files) => {
  const result = await run({ tool }, await fixed(tool, files), {
    cwd: "app",
    steps: [...reads(FILES), ...searches([SECRET]).slice(1)],
  });
  expect(onWire(result, FILES)).toEqual([OPEN]);
});

test("Codex still starts after fix, where the secret is in its instructions or in a denied folder, and in a fresh clone", async () => {
  const project = repository({
    ...codexProfile(["vault"]),
    ...plantedIn(["AGENTS.md", "vault/k.pem", "a/k.pem", "local/b/k.cfg"], tokenLine),
    "k.cfg": "",
    ".ctxguard.yml": 'protect: ["*.md", "*.pem"]\n',
  });
  await fix({ cwd: project.root, tools: ["codex"] });
  const closed = ["vault/k.pem", "a/k.pem", "local/b/k.cfg"];
  expect(
    onWire(await run({ tool: "codex" }, project, { steps: reads(closed) }), ["AGENTS.md", ...closed]),
  ).toEqual(["AGENTS.md"]);
  await run({ tool: "codex" }, repository({ ".codex/config.toml": project.read(".codex/config.toml") }));
});

test.each(["opencode", "opencode-2"])("outside git, %s obeys the rules of fix", async (tool) => {
  const project = folder({ ...plantedIn([OPEN]), ...plantedIn([SECRET], tokenLine) });
  expect((await fix({ cwd: project.root, tools: ["opencode"] })).files).toMatchObject([
    { verdict: "excluded" },
  ]);
  expect(
    onWire(await run({ tool }, project, { steps: [...reads(FILES), ...searches(FILES)] }), FILES),
  ).toEqual([OPEN]);
});

test("on a machine with Qwen Code and no ripgrep, the verdict is what its search does", async () => {
  const agent = { tool: "qwen-code", ripgrep: false };
  const project = await fixed(agent.tool);
  const isSent = onWire(await run(agent, project, { steps: searches([]) }), [SECRET]).length > 0;
  const programs = folder()
    .link("git", "/usr/bin/git")
    .link("qwen", fileURLToPath(new URL("node_modules/.bin/qwen", import.meta.url)));
  vi.stubEnv("PATH", programs.root);
  expect(await promisedSafe(agent, project, [SECRET])).toEqual(isSent ? [] : [SECRET]);
});

const closed = { ".ignore": "k.cfg", "opencode.json": readRules([SECRET]), ".gitignore": "k.cfg" };

test.each([
  ["opencode", "--file", { args: [`--file=${SECRET}`] }],
  [
    "opencode",
    "an include glob",
    { steps: [{ tool: "grep", args: { pattern: "needle", include: "*.cfg" } }] },
  ],
  ["opencode-2", "a start in a subfolder", { cwd: "app", steps: reads([SECRET]) }],
  ["kilo", "a search that names the file", { steps: [{ grep: "needle", path: SECRET }] }],
])("%s gets round its rules by %s, as its caveat says", async (tool, _, options) => {
  const project = repository({ ...plantedIn(FILES), ...closed });
  expect(onWire(await run({ tool }, project, options), [SECRET])).toEqual([SECRET]);
});
